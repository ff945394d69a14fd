package org.muster.formula.subsets;

import java.math.BigInteger;
import java.util.BitSet;
import org.muster.solver.work.Outcome;

/** A search for a model that drops groups of the least total weight. What it drops need not be a minimal set. */
public interface Minimiser {
    /** FOUND as soon as there is a better model than before, NONE once it is proven that there is none. */
    Outcome improve(long budget);

    boolean isOptimal();

    /** No model drops less. */
    BigInteger lowerBound();

    /** The groups that the best model drops, ascending. */
    int[] dropped();

    /** The formula's variables that are true in the best model. */
    BitSet model();

    /** Excludes the models that drop all of these groups, and forgets the best. */
    void block(int[] groups);
}
