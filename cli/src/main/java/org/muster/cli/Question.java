package org.muster.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.Explanation;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.PreparedModel;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.Printer;

/** A formula with its wishes, about to be asked of: what the commands on formulas share. */
final class Question {
    static final String HARD_CLAUSES_FAIL = "the hard clauses are unsatisfiable by themselves";

    private static final Duration TIME_FOR_UNASKED_STEPS = Duration.ofSeconds(5);

    final Call call;
    final Printer printer;
    // At least one of the two is given, and the other is made from it when it is needed.
    private @Nullable Formula<Integer> formula;
    private @Nullable PreparedModel<Integer> model;
    private final boolean standsAlone;
    /** Why the steps of some result are missing. */
    private @Nullable Status lostSteps;

    private boolean hasSlowSteps;

    /** A question that stands alone. */
    Question(Call call, Printer printer, Formula<Integer> formula) {
        this.call = call;
        this.printer = printer;
        this.formula = formula;
        standsAlone = true;
    }

    /** One of many on a model, which pays for a formula of its own only if it needs one. */
    Question(Call call, Printer printer, PreparedModel<Integer> model) {
        this.call = call;
        this.printer = printer;
        this.model = model;
        standsAlone = false;
    }

    boolean has(Option option) {
        return call.arguments.has(option);
    }

    Formula<Integer> formula() {
        if (formula == null) formula = Objects.requireNonNull(model).formula();
        return formula;
    }

    /** With the time that is left. */
    Muster<Integer> muster() {
        Muster<Integer> timed = (standsAlone ? call.configured(formula()) : model().muster()).timeout(call.timeLeft());
        return required().map(timed::containing).orElse(timed);
    }

    Optional<Integer> required() {
        return has(Option.WITH)
                ? Optional.of(call.arguments.groups(Option.WITH).theOneAmong(formula()))
                : Optional.empty();
    }

    /** With the time that is left. */
    PreparedModel<Integer> model() {
        if (model == null) model = call.configured(formula()).prepare();
        return model.timeout(call.timeLeft());
    }

    /** Any one MUS, from solvers that are warm already if there are some. When cut short it may be a mere core. */
    Result<Optional<List<Integer>>> conflict() {
        return standsAlone || has(Option.WITH) ? muster().core() : model().conflict();
    }

    Printer.Detail detail() {
        return detail(Optional.empty());
    }

    Printer.Detail detail(Optional<Explanation<Integer>> steps) {
        return new Printer.Detail(this::formula, has(Option.EXPLAIN), steps);
    }

    /**
     * With the steps if they are asked for and there is time to find them.
     *
     * @param areOffered whether a person gets them unasked, if they come quickly
     */
    Printer.Detail detailWithSteps(
            Function<PreparedModel<Integer>, Result<Optional<Explanation<Integer>>>> search, boolean areOffered) {
        boolean areAsked = has(Option.STEPS);
        if (!areAsked && !(areOffered && call.inWords())) return detail();
        Duration time = areAsked ? call.timeLeft() : Collections.min(List.of(call.timeLeft(), TIME_FOR_UNASKED_STEPS));
        Result<Optional<Explanation<Integer>>> steps = search.apply(model().timeout(time));
        call.clearProgress(true);
        if (steps.status().isCutShort() && areAsked) lostSteps = steps.status();
        else if (steps.status() == Status.TIMED_OUT) hasSlowSteps = true;
        return detail(steps.value());
    }

    Printer.Detail detailOfMus(List<Integer> ids, boolean offersSteps) {
        return detailWithSteps(model -> model.explain(ids), offersSteps);
    }

    /** Returns the exit code. */
    int conclude(Status status, long results, String achieved, Map<String, Long> statistics) {
        if (lostSteps != null && !status.isCutShort()) {
            printer.summary(lostSteps, results);
            return call.conclude(lostSteps, "some steps are missing", statistics);
        }
        if (hasSlowSteps) printer.hint("The reasoning takes longer to find; --steps waits for it.");
        if (status == Status.SATISFIABLE && call.arguments.command.seeksConflicts())
            printer.remark("The rules can all hold.");
        else if (status == Status.COMPLETE && results == 0 && has(Option.WITH) && call.arguments.samples() > 0)
            printer.remark("There is none with that rule.");
        printer.summary(status, results);
        return call.conclude(status, achieved, statistics);
    }

    int conclude(Result<?> result, long results, String achieved) {
        return conclude(result.status(), results, achieved, result.statistics());
    }
}
