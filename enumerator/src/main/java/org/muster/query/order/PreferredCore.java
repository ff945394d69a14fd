package org.muster.query.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.ModelRotation;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The MUS that QuickXplain finds (Junker 2004), by deletion from the last group to the first. A core may not discard
 * the earlier groups outside it, which could yet stand in for a later one; but each of them goes without a call when
 * its turn comes.
 */
final class PreferredCore {
    private PreferredCore() {}

    /** Starts from any unsatisfiable set. Both are ascending. */
    static int[] of(GroupedCnf formula, int[] anyCore, Meter meter) {
        SubsetSolver solver = new SubsetSolver(formula, meter);
        boolean[] discarded = new boolean[formula.groups()];
        boolean[] critical = new boolean[formula.groups()];
        ModelRotation rotation = new ModelRotation(formula, discarded, meter);
        IntArrayList kept = new IntArrayList();
        int[] core = anyCore;
        for (int group = formula.groups() - 1; group >= 0; group--) {
            meter.spend(4);
            if (!critical[group] && SortedInts.contains(core, group)) {
                IntArrayList others = IntArrayList.wrap(SortedInts.range(group));
                others.addAll(kept);
                meter.spend(others.size());
                if (solver.isSatisfiable(others)) rotation.rotate(solver.model(), needed -> critical[needed] = true);
                else core = solver.core();
            }
            if (critical[group]) kept.add(group);
            else discarded[group] = true;
        }
        return SortedInts.of(kept.toIntArray());
    }
}
