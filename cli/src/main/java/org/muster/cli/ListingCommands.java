package org.muster.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.muster.Listing;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.IdLines;
import org.muster.cli.print.Printer;

/** The commands that list MUSes or repairs. Each returns its exit code. */
final class ListingCommands {
    private final Question question;
    private final Call call;
    private final Printer printer;

    ListingCommands(Question question) {
        this.question = question;
        call = question.call;
        printer = question.printer;
    }

    int list() {
        return list(Printer.Kind.MUS, question.muster().muses(), "");
    }

    int sample() {
        long count = call.arguments.samples();
        if (!question.has(Option.APPROXIMATE))
            return list(Printer.Kind.MUS, question.muster().sample(count), ", as a uniform sample needs all MUSes");
        call.note("the draws are only approximately uniform and independent");
        printer.approximate();
        return list(Printer.Kind.MUS, question.muster().sampleApproximately(count), "");
    }

    int repairs() {
        return list(Printer.Kind.MCS, question.muster().repairs(), "");
    }

    private int list(Printer.Kind kind, Listing<Integer> listing, String whyNone) {
        long printed = print(kind, listing);
        if (kind == Printer.Kind.MCS && printed == 0) noteIfNoRepair(listing.status());
        if (printed > 0 && call.arguments.command != Command.SAMPLE) sayWhetherThatIsAll(listing.status());
        String achieved = printed + " printed" + (printed == 0 ? whyNone : "");
        if (printed == 1 && question.has(Option.ORDER)) achieved += ", the best that was found";
        if (!listing.isProvenMinimal()) achieved += "; it may not be minimal";
        return question.conclude(listing.status(), printed, achieved, listing.statistics());
    }

    private void sayWhetherThatIsAll(Status status) {
        if (status == Status.COMPLETE) printer.remark("There is no other.");
        else if (status == Status.LIMIT_REACHED) printer.remark("That is the limit; there may be others.");
    }

    private long print(Printer.Kind kind, Listing<Integer> listing) {
        List<Integer> groups = question.formula().groups();
        boolean plain = !question.has(Option.EXPLAIN) && !question.has(Option.STEPS);
        IdLines lines = plain ? printer.lines(kind, listing, groups).orElse(null) : null;
        if (call.arguments.threads() > 1) call.out.writeOn(Background.POOL);
        long printed = 0;
        for (; listing.advance(); printed++) {
            call.clearProgress(true);
            if (lines != null) call.out.line(lines.room(), lines);
            else print(kind, current(listing, groups));
            if (listing.size() == 0 && printed == 0) call.note(Question.HARD_CLAUSES_FAIL);
        }
        if (!listing.isProvenMinimal()) printer.unprovenRepair();
        return printed;
    }

    private void print(Printer.Kind kind, List<Integer> ids) {
        printer.set(kind, ids, kind == Printer.Kind.MUS ? question.detailOfMus(ids, false) : question.detail());
    }

    private static List<Integer> current(Listing<Integer> listing, List<Integer> groups) {
        return IntStream.range(0, listing.size())
                .mapToObj(i -> groups.get(listing.position(i)))
                .toList();
    }

    private void noteIfNoRepair(Status status) {
        if (status == Status.COMPLETE && !question.has(Option.WITH))
            call.note(Question.HARD_CLAUSES_FAIL + ", so there is no repair");
    }

    int menus() {
        Result<List<Listing<Integer>>> menus = question.muster().repairMenus();
        Status status = menus.status();
        int count = menus.value().size();
        long printed = 0;
        boolean areMinimal = true;
        for (int i = 0; i < count; i++) {
            Listing<Integer> menu = menus.value().get(i);
            call.clearProgress(true);
            printer.menu(i + 1, count);
            printed += print(Printer.Kind.MCS, menu);
            areMinimal &= menu.isProvenMinimal();
            if (!status.isCutShort() && !menu.status().isComplete()) status = menu.status();
        }
        if (count == 0) noteIfNoRepair(status);
        else sayWhetherThatIsAll(status);
        String achieved = "the menus are partial" + (areMinimal ? "" : ", and a repair may not be minimal");
        return question.conclude(status, count + printed, achieved, menus.statistics());
    }
}
