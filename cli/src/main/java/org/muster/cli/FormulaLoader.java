package org.muster.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.muster.Formula;
import org.muster.Order;

/** Reads the formula of a call, adds its wishes, and makes hard, leaves out or merges the groups that it names. */
final class FormulaLoader {
    /** The commands whose figures equal groups multiply. */
    private static final Set<Command> COUNTING = EnumSet.of(Command.COUNT, Command.BLAME, Command.ESTIMATE);

    private FormulaLoader() {}

    /** Throws {@link Call.CutShort}. */
    static Formula<Integer> load(Call call) {
        Arguments arguments = call.arguments;
        Formula<Integer> file = Input.read(call, (in, name) -> Formula.read(in, name, Input.imports(call)));
        for (Formula.Warning warning : file.warnings()) {
            String doubt = Input.name(call) + ": line " + warning.line() + ": " + warning.cause();
            if (arguments.has(Option.STRICT)) throw new Refusal(doubt + " (refused by --strict)");
            call.note("warning: " + doubt);
        }
        List<String> notes = new ArrayList<>(file.notes());
        if (file.hadWeights() && arguments.order() != Order.WEIGHT && arguments.command != Command.REPORT)
            notes.add("weights only tell hard clauses from soft ones, except under --order weight");
        Formula<Integer> formula = call.awaitWork(() -> {
            Formula<Integer> asked = asAsked(file, arguments);
            if (!arguments.has(Option.QUERIES)) asked.whyNothingIsSoft().ifPresent(notes::add);
            if (COUNTING.contains(arguments.command) && !arguments.has(Option.MERGE_EQUAL) && asked.hasEqualGroups())
                notes.add("some groups are equal, which multiplies the MUSes; --merge-equal counts them as one");
            return asked;
        });
        for (String note : notes) call.note(Input.name(call) + ": " + note);
        return formula;
    }

    private static Formula<Integer> asAsked(Formula<Integer> file, Arguments arguments) {
        Formula<Integer> formula = withWishes(file, file.largestId(), arguments.wishes());
        List<Integer> hard = arguments.ids(Option.HARD).among(formula.groups(), file.largestId());
        List<Integer> absent = arguments.ids(Option.WITHOUT).among(formula.groups(), file.largestId());
        if (!absent.isEmpty()) formula = formula.without(absent);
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
