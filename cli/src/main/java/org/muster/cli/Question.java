package org.muster.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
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
    final Call call;
    final Printer printer;
    // At least one of the two is given, and the other is made from it when it is needed.
    private @Nullable Formula<Integer> formula;
    private @Nullable PreparedModel<Integer> model;
    /** Why the steps of some result are missing. */
    private @Nullable Status lostSteps;

    /** A question that stands alone. */
    Question(Call call, Printer printer, Formula<Integer> formula) {
        this.call = call;
        this.printer = printer;
        this.formula = formula;
    }

    /** One of many on a model, which pays for a formula of its own only if it needs one. */
    Question(Call call, Printer printer, PreparedModel<Integer> model) {
        this.call = call;
        this.printer = printer;
        this.model = model;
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
        Muster<Integer> timed = (model == null ? call.configured(formula()) : model.muster()).timeout(call.timeLeft());
        return required().map(timed::containing).orElse(timed);
    }

    Optional<Integer> required() {
        if (!has(Option.WITH)) return Optional.empty();
        int id = call.arguments.requiredGroup();
        if (!formula().contains(id)) throw new Refusal("--with: there is no soft group " + id);
        return Optional.of(id);
    }

    /** With the time that is left. */
    PreparedModel<Integer> model() {
        if (model == null) model = call.configured(formula()).prepare();
        return model.timeout(call.timeLeft());
    }

    /** Whether solvers that are warm already can give its one MUS. */
    boolean isPrepared() {
        return model != null && !has(Option.WITH);
    }

    Printer.Detail detail() {
        return detail(Optional.empty());
    }

    Printer.Detail detail(Optional<Explanation<Integer>> steps) {
        return new Printer.Detail(has(Option.EXPLAIN) ? formula() : null, steps);
    }

    /** With the steps if they are asked for and there is time to find them. */
    Printer.Detail detailWithSteps(Supplier<Result<Optional<Explanation<Integer>>>> search) {
        if (!has(Option.STEPS)) return detail();
        Result<Optional<Explanation<Integer>>> steps = search.get();
        if (steps.status().isCutShort()) lostSteps = steps.status();
        return detail(steps.value());
    }

    void printMus(List<Integer> ids) {
        printer.set(Printer.Kind.MUS, ids, detailWithSteps(() -> model().explain(ids)));
    }

    /** Returns the exit code. */
    int conclude(Status status, long results, String achieved, Map<String, Long> statistics) {
        if (lostSteps != null && !status.isCutShort()) {
            printer.summary(lostSteps, results);
            return call.conclude(lostSteps, "some steps are missing", statistics);
        }
        printer.summary(status, results);
        return call.conclude(status, achieved, statistics);
    }

    int conclude(Result<?> result, long results, String achieved) {
        return conclude(result.status(), results, achieved, result.statistics());
    }
}
