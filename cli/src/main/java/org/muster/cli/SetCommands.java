package org.muster.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.Listing;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.IdLines;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Printer;
import org.muster.cli.print.TextPrinter;

/** The commands that print MUSes or repairs. Each returns its exit code. */
final class SetCommands {
    private static final String HARD_CLAUSES_FAIL = "the hard clauses are unsatisfiable by themselves";

    private final Question question;
    private final Call call;
    private final Printer printer;

    SetCommands(Question question) {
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
            if (listing.size() == 0 && printed == 0) call.note(HARD_CLAUSES_FAIL);
        }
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
            call.note(HARD_CLAUSES_FAIL + ", so there is no repair");
    }

    int menus() {
        Result<List<Listing<Integer>>> menus = question.muster().repairMenus();
        Status status = menus.status();
        int count = menus.value().size();
        long printed = 0;
        for (int i = 0; i < count; i++) {
            Listing<Integer> menu = menus.value().get(i);
            call.clearProgress(true);
            printer.menu(i + 1, count);
            printed += print(Printer.Kind.MCS, menu);
            if (!status.isCutShort() && !menu.status().isComplete()) status = menu.status();
        }
        if (count == 0) noteIfNoRepair(status);
        else sayWhetherThatIsAll(status);
        return question.conclude(status, count + printed, "the menus are partial", menus.statistics());
    }

    int one() {
        return one(question.conflict());
    }

    int one(Result<Optional<List<Integer>>> found) {
        Optional<CertificateFiles> certificate = call.arguments.certificate();
        if (certificate.isPresent()
                && found.status() == Status.COMPLETE
                && found.value().isPresent()) return certified(found, certificate.get());
        if (certificate.isPresent()) call.note("there is no MUS to certify, so nothing is written");
        if (found.status().isComplete() || found.value().isEmpty()) return single("Conflict", found);
        call.clearProgress(true);
        printer.set(Printer.Kind.CORE, found.value().get(), question.detail());
        return question.conclude(
                found, 1, (call.inWords() ? "the set" : "the K line") + " is unsatisfiable, but may not be minimal");
    }

    private int certified(Result<Optional<List<Integer>>> found, CertificateFiles certificate) {
        List<Integer> mus = found.value().orElseThrow();
        printOnlyMus("Conflict", mus);
        Status status = certificate.write(question.muster(), mus);
        call.clearProgress(true);
        if (status.isComplete()) printer.remark("The certificate is " + Phrases.listed(certificate.names()) + ".");
        return question.conclude(status, 1, "there is no certificate", found.statistics());
    }

    int smallest() {
        Result<Optional<List<Integer>>> mus = question.muster().smallest();
        if (mus.status().isComplete() || mus.value().isEmpty()) return single("Smallest conflict", mus);
        int least = mus.lowerBound().orElse(0);
        int most = mus.value().get().size();
        printOnlyMus("Smallest conflict so far", mus.value().get());
        printer.bounds(least, most);
        return question.conclude(mus, 2, "there may be a smaller MUS; the least size is from " + least + " to " + most);
    }

    private int single(String title, Result<Optional<List<Integer>>> mus) {
        call.clearProgress(true);
        mus.value().ifPresent(ids -> printOnlyMus(title, ids));
        return question.conclude(mus, mus.value().isPresent() ? 1 : 0, "no MUS was found");
    }

    private void printOnlyMus(String title, List<Integer> ids) {
        call.clearProgress(true);
        printer.conflict(title, ids, question.detailOfMus(ids, true));
        if (ids.isEmpty() && !call.inWords()) call.note(HARD_CLAUSES_FAIL);
    }

    int competition() {
        Result<Optional<List<Integer>>> mus = question.muster().one();
        call.clearProgress(true);
        boolean satisfiable = mus.status() == Status.SATISFIABLE;
        call.out.line(satisfiable ? "s SATISFIABLE" : mus.status().isComplete() ? "s UNSATISFIABLE" : "s UNKNOWN");
        mus.value().ifPresent(ids -> call.out.line("v" + TextPrinter.spaced(ids) + " 0"));
        int code = call.conclude(mus.status(), "no MUS was found", mus.statistics());
        return code != Exit.DONE ? code : satisfiable ? Exit.SATISFIABLE : Exit.UNSATISFIABLE;
    }
}
