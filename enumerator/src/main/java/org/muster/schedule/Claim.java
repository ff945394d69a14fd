package org.muster.schedule;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.SortedInts;

/**
 * Groups whose MUSes have all been delivered: one MUS, or a region.
 *
 * @param groups ascending
 * @param corrections all MCSes of a region; none for a single MUS
 */
public record Claim(int[] groups, List<int[]> corrections) {
    boolean isRegion() {
        return !corrections.isEmpty();
    }

    boolean holds(int[] others) {
        return SortedInts.containsAll(groups, others);
    }

    /**
     * Excludes the supersets of these MUSes from a solver whose variable g selects group g. A set holds no MUS of a
     * region exactly when it misses one of its MCSes. What remains is closed under subsets, so minimal stays minimal.
     */
    void blockIn(Solver solver) {
        IntArrayList ways = new IntArrayList();
        if (!isRegion()) {
            for (int group : groups) ways.add(negative(group));
        }
        for (int[] correction : corrections) {
            if (correction.length == 1) {
                ways.add(negative(correction[0]));
                continue;
            }
            int misses = solver.addVariable();
            for (int group : correction) solver.addClause(negative(misses), negative(group));
            ways.add(positive(misses));
        }
        solver.addClause(ways);
    }
}
