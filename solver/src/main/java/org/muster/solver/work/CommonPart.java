package org.muster.solver.work;

import static org.muster.solver.work.SolverTuning.COMMON_PART_SETTLED_AFTER;
import static org.muster.solver.work.SolverTuning.LEAST_COMMON_PART;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What the latest sets of a sequence all hold. Neighbouring models have most of their literals in common, and one
 * variable that stands for those makes every clause about them short (after Lagniez and Biere 2013).
 */
public final class CommonPart {
    private final IntArrayList members = new IntArrayList();
    private int unchanged;

    /** Takes the next set, which must be ascending. Returns whether the common part has just settled. */
    public boolean observe(IntArrayList set) {
        int kept = 0;
        for (int i = 0, at = 0; i < members.size(); i++) {
            while (at < set.size() && set.getInt(at) < members.getInt(i)) at++;
            if (at < set.size() && set.getInt(at) == members.getInt(i)) members.set(kept++, members.getInt(i));
        }
        unchanged = kept == members.size() ? unchanged + 1 : 0;
        members.size(kept);
        if (3 * kept < set.size()) {
            members.clear();
            members.addAll(set);
            unchanged = 0;
        }
        return isSettled() && unchanged == COMMON_PART_SETTLED_AFTER;
    }

    /** Whether it is worth a variable, and lies in the last set as it did when it settled. */
    public boolean isSettled() {
        return unchanged >= COMMON_PART_SETTLED_AFTER && members.size() >= LEAST_COMMON_PART;
    }

    /** Ascending. */
    public IntList members() {
        return members;
    }
}
