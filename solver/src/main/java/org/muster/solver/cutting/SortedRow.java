package org.muster.solver.cutting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.SortedInts;

/** An inequality in the search. Its heaviest literals come first, so that propagation stops at the first that can be spared. */
final class SortedRow {
    final int[] literals;
    final long[] weights;
    final long degree;
    final boolean isLearned;
    /** The conflict in which it last took part. */
    long lastUse;
    /** The literals before this one are assigned for the whole call. */
    int firstOpen;

    SortedRow(Inequality inequality, boolean isLearned) {
        long[] given = inequality.weights();
        int[] order = SortedInts.range(given.length);
        IntArrays.stableSort(order, (a, b) -> Long.compare(given[b], given[a]));
        literals = new int[order.length];
        weights = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            literals[i] = inequality.literals()[order[i]];
            weights[i] = given[order[i]];
        }
        degree = inequality.degree();
        this.isLearned = isLearned;
    }

    /** The row propagates nothing while its slack is at least this. */
    long heaviestOpen() {
        return firstOpen < weights.length ? weights[firstOpen] : 0;
    }
}
