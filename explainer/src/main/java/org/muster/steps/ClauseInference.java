package org.muster.steps;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;

/** For a rule that is one clause, unit propagation says it all. */
final class ClauseInference implements Inference {
    private final Interval[] literals;

    /** No literal may repeat. */
    ClauseInference(List<Interval> literals) {
        this.literals = literals.toArray(Interval[]::new);
    }

    @Override
    public @Nullable List<Interval> consequences(Function<Unknown, Interval> known) {
        Interval open = null;
        for (Interval literal : literals) {
            Interval range = known.apply(literal.unknown());
            if (range.isValue() && range.least() != literal.least()) continue;
            if (open != null || range.isValue()) return List.of();
            open = literal;
        }
        return open == null ? null : List.of(open);
    }

    @Override
    public List<Interval> premises(@Nullable Interval conclusion, List<Interval> known) {
        return known;
    }
}
