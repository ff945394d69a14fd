package org.muster.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;

/** What one rule, taken as a whole, says about its variables. */
interface Inference {
    /** Ranges that follow from those known and are narrower; null if the known ones violate the rule. */
    @Nullable
    List<Interval> consequences(Function<Unknown, Interval> known);

    /**
     * A minimal part of what is known from which a consequence follows.
     *
     * @param conclusion null for a violation
     * @param known in the order in which they became known; early ones are preferred
     */
    List<Interval> premises(@Nullable Interval conclusion, List<Interval> known);

    /** Leaves out each range that is not needed, starting from the last. */
    static List<Interval> minimal(List<Interval> ranges, Predicate<List<Interval>> suffice) {
        List<Interval> kept = new ArrayList<>(ranges);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Interval doubted = kept.remove(i);
            if (!suffice.test(kept)) kept.add(i, doubted);
        }
        return kept;
    }
}
