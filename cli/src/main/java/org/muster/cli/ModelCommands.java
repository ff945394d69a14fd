package org.muster.cli;

import java.util.Optional;
import org.muster.Explanation;
import org.muster.Result;
import org.muster.Status;
import org.muster.Values;
import org.muster.Why;
import org.muster.cli.print.Columns;
import org.muster.cli.print.JsonPrinter;
import org.muster.cli.print.Phrases;

/** The commands for a model that is satisfiable. Each returns its exit code. */
final class ModelCommands {
    private static final int MOST_LETTERS_OF_IDS = 200;

    private ModelCommands() {}

    static int why(Question question) {
        String claim = question.call.arguments.claim();
        Result<Why<Integer>> why =
                Refusal.ifIllegal("'" + claim + "'", () -> question.model().why(claim));
        if (why.status() == Status.SATISFIABLE) return refute(question, claim);
        Optional<Explanation<Integer>> reason = why.value().reason();
        question.call.clearProgress(true);
        reason.ifPresent(steps -> question.printer.reason(claim, steps.groups(), question.detail(reason)));
        return question.conclude(why, reason.isPresent() ? 1 : 0, "there is no answer");
    }

    private static int refute(Question question, String claim) {
        Result<Optional<Values>> example = question.model().counterExample(claim);
        question.call.clearProgress(true);
        example.value().ifPresent(values -> question.printer.counterExample(claim, values));
        return question.conclude(
                example, example.value().isPresent() ? 1 : 0, "it does not follow, but there is no counter-example");
    }

    static int solve(Question question) {
        Result<Optional<Values>> solution = question.model().solve();
        if (solution.status() == Status.COMPLETE) return new SingleMusCommands(question).one();
        question.call.clearProgress(true);
        solution.value().ifPresent(question.printer::solution);
        return question.conclude(solution, solution.value().isPresent() ? 1 : 0, "no solution was found");
    }

    static int forced(Question question) {
        Result<Values> forced = question.model().forcedValues();
        Values values = forced.value();
        question.call.clearProgress(true);
        if (forced.status() == Status.COMPLETE) sayWhyNothingIsForced(question);
        else question.printer.forced(values, forced.status().isComplete());
        return question.conclude(
                forced, values.booleans().size() + values.numbers().size(), "more may be forced");
    }

    /** A program that sends queries in JSON has the status, and may not be reading standard error. */
    private static void sayWhyNothingIsForced(Question question) {
        if (question.has(Option.QUIET) || (question.has(Option.QUERIES) && question.printer instanceof JsonPrinter))
            return;
        String conflict = question.conflict()
                .value()
                .filter(ids -> !ids.isEmpty())
                .map(ids -> "; one conflict has the ids " + Columns.cut(Phrases.ranges(ids), MOST_LETTERS_OF_IDS))
                .orElse("");
        question.call.note("the rules cannot all hold, so there is no solution" + conflict + " (see 'muster one')");
    }
}
