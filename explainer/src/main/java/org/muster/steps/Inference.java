package org.muster.steps;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** All that one rule, taken as a whole, says about the variables that it shares with others. */
interface Inference {
    /** The literals that follow from those known and are not yet known; null if the known ones violate the rule. */
    @Nullable
    IntList consequences(IntPredicate known);

    /**
     * A minimal part of the known literals from which a consequence follows.
     *
     * @param conclusion {@link Line#CONTRADICTION} for a violation
     * @param known in the order in which they became known; early ones are preferred
     */
    IntList premises(int conclusion, IntList known);
}
