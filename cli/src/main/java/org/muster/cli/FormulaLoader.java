package org.muster.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.muster.Configuration;
import org.muster.Formula;
import org.muster.Order;
import org.muster.cli.print.Printer;
import org.muster.cli.print.SkippedRules;

/** Reads the formula of a call, adds its wishes, and makes hard, leaves out or merges the groups that it names. */
final class FormulaLoader {
    /** The commands whose figures equal groups multiply. */
    private static final Set<Command> COUNTING = EnumSet.of(Command.COUNT, Command.BLAME, Command.ESTIMATE);

    private FormulaLoader() {}

    /** @param lastId that of the last wish, or else the file's largest */
    record Loaded(Formula<Integer> formula, int lastId) {}

    /** Throws {@link Call.CutShort}. */
    static Loaded load(Call call, Printer printer) {
        Arguments arguments = call.arguments;
        Formula<Integer> file =
                Input.read(call, (in, name) -> arguments.reader().read(in, name, Input.imports(call)));
        for (Formula.Warning warning : file.warnings())
            warn(call, Input.name(call) + ": line " + warning.line() + ": " + warning.cause());
        nameSkipped(call, printer, file.skipped());
        Loaded wished = withAllWishes(call, file);
        List<String> notes = new ArrayList<>(file.notes());
        if (file.hadWeights() && arguments.order() != Order.WEIGHT && arguments.command != Command.REPORT)
            notes.add("weights only tell hard clauses from soft ones, except under --order weight");
        Formula<Integer> formula = call.awaitWork(() -> {
            Formula<Integer> asked = asAsked(wished.formula(), arguments);
            if (!arguments.has(Option.QUERIES)) asked.whyNothingIsSoft().ifPresent(notes::add);
            if (COUNTING.contains(arguments.command) && !arguments.has(Option.MERGE_EQUAL) && asked.hasEqualGroups())
                notes.add("some groups are equal, which multiplies the MUSes; --merge-equal counts them as one");
            return asked;
        });
        for (Option option : Option.OF_GROUPS)
            arguments.groups(option).doubts(file).forEach(doubt -> warn(call, doubt));
        for (String note : notes) call.note(Input.name(call) + ": " + note);
        return new Loaded(formula, wished.lastId());
    }

    private static Loaded withAllWishes(Call call, Formula<Integer> model) {
        List<String> assumed = call.arguments.texts(Option.ASSUME);
        Formula<Integer> formula =
                assumed.isEmpty() ? model : call.awaitWork(() -> withWishes(model, model.largestId(), assumed));
        AtomicInteger wishes = new AtomicInteger(assumed.size());
        for (String file : call.arguments.texts(Option.WISHES)) {
            Configuration saved = Input.read(call, file, (in, name) -> Configuration.read(in, model));
            for (String note : saved.notes()) call.note(Input.name(file) + ": " + note);
            formula = saved.addTo(formula, choice -> wishId(model.largestId(), wishes.getAndIncrement()));
        }
        return new Loaded(formula, model.largestId() + wishes.get());
    }

    private static void warn(Call call, String doubt) {
        if (call.arguments.has(Option.STRICT)) throw new Refusal(doubt + " (refused by --strict)");
        call.note("warning: " + doubt);
    }

    private static void nameSkipped(Call call, Printer printer, List<Formula.Skipped> skipped) {
        if (skipped.isEmpty()) return;
        for (Formula.Skipped rule : skipped) call.note(Input.name(call) + ": skipped " + SkippedRules.describe(rule));
        if (!call.inWords()) call.note(SkippedRules.caveat(skipped.size()));
        printer.skipped(skipped.size());
    }

    private static Formula<Integer> asAsked(Formula<Integer> whole, Arguments arguments) {
        List<Integer> hard = arguments.groups(Option.HARD).among(whole);
        List<Integer> absent = arguments.groups(Option.WITHOUT).among(whole);
        Formula<Integer> formula = absent.isEmpty() ? whole : whole.without(absent);
        if (!hard.isEmpty())
            formula = formula.hard(hard.stream().filter(formula::contains).toList());
        return arguments.has(Option.MERGE_EQUAL) ? formula.mergeEqual() : formula;
    }

    static Formula<Integer> withWishes(Formula<Integer> model, int lastId, List<String> wishes) {
        Formula<Integer> formula = model;
        for (int i = 0; i < wishes.size(); i++) {
            Formula<Integer> before = formula;
            int id = wishId(lastId, i);
            String wish = wishes.get(i);
            formula = Refusal.ifIllegal("the wish '" + wish + "'", () -> before.assume(id, wish));
        }
        return formula;
    }

    static int wishId(int lastId, int index) {
        if (index >= Integer.MAX_VALUE - lastId) throw new Refusal("no id is left for a wish after " + lastId);
        return lastId + 1 + index;
    }
}
