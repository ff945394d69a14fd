package org.muster.steps;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.reason.Interval;
import org.muster.reason.WrittenRule;

/**
 * A step of reasoning. With a rule, it is an inference. Without, it opens a case if it cites nothing, and otherwise
 * closes one: it then cites the case and its contradiction, and concludes the opposite of the case.
 */
public final class ProofStep {
    /** One bound or one value, or null for a contradiction. */
    public final @Nullable Interval conclusion;

    public final @Nullable WrittenRule rule;

    /** The number of cases that are open, counting one that it opens, among those of the finished proof. */
    int depth;

    /** Steps only ever cite those of an earlier time. */
    final long time;

    private final @Nullable Inference inference;
    private final Supplier<List<ProofStep>> search;
    private @Nullable List<ProofStep> premises;

    /** The premises are sought only when asked for, since most steps lead nowhere. */
    ProofStep(
            @Nullable Interval conclusion,
            @Nullable WrittenRule rule,
            @Nullable Inference inference,
            long time,
            Supplier<List<ProofStep>> premises) {
        this.conclusion = conclusion;
        this.rule = rule;
        this.inference = inference;
        this.time = time;
        search = premises;
    }

    public int depth() {
        return depth;
    }

    /** In order. */
    public List<ProofStep> premises() {
        if (premises == null) premises = search.get();
        return premises;
    }

    /** What its premises conclude. */
    public List<Interval> given() {
        return conclusions(premises());
    }

    public static List<Interval> conclusions(List<ProofStep> steps) {
        return steps.stream()
                .<Interval>mapMulti((step, found) -> {
                    if (step.conclusion != null) found.accept(step.conclusion);
                })
                .toList();
    }

    /** The ends of declared ranges that it needs besides its premises, each as a range that is open on the other side. */
    public List<Interval> declaredBounds() {
        return inference instanceof BoundsInference bounds ? bounds.declaredBounds(conclusion, given()) : List.of();
    }

    public boolean opensCase() {
        return rule == null && premises().isEmpty();
    }

    public boolean closesCase() {
        return rule == null && !premises().isEmpty();
    }
}
