package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.SAMPLED_SLICE_NODES;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_SAMPLED_ELIMINATION;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.muster.engine.diagram.Layout;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.family.OutOfNodes;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Finds all MUSes within a slice of a formula's groups: by elimination if the slice is narrow, and otherwise from its
 * MCSes. Nothing is kept from one slice to the next, not even a cache or a shared allowance of nodes, since the chain is
 * only right if success depends on the slice and on chance alone.
 */
record SliceDiagrams(GroupedCnf formula, int widest, SplittableRandom random, Meter meter) {
    SliceDiagrams(GroupedCnf formula, SplittableRandom random, Meter meter) {
        this(formula, WIDEST_SAMPLED_ELIMINATION, random, meter);
    }

    /** The slice is ascending. Gives null if the budget does not suffice. */
    @Nullable
    Muses muses(int[] slice, long budget) {
        long end = meter.after(budget);
        for (boolean sharing = true; ; sharing = false) {
            ReducedSlice reduced = new ReducedSlice(formula, slice, sharing, meter);
            Family family = familyOf(reduced.formula, end);
            if (family == null) return null;
            Lifting lifting = new Lifting(reduced, family, meter);
            if (lifting.isPossible()) return lifting.muses(end);
        }
    }

    private @Nullable Family familyOf(GroupedCnf slice, long end) {
        NodeAllowance nodes = new NodeAllowance(SAMPLED_SLICE_NODES);
        try {
            Layout layout = new Layout(slice, nodes, random, meter);
            MusDiagram muses = layout.width() <= widest
                    ? layout.construction(meter.until(end)).advance(meter.until(end))
                    : dualise(slice, new Diagrams(nodes, meter), end);
            return muses == null ? null : muses.all();
        } catch (OutOfNodes e) {
            return null;
        }
    }

    private @Nullable MusDiagram dualise(GroupedCnf slice, Diagrams diagrams, long end) {
        CorrectionSets search = new CorrectionSets(slice, meter);
        List<int[]> corrections = new ArrayList<>();
        while (!meter.reached(end)) {
            Outcome outcome = search.next(meter.until(end));
            if (outcome == Outcome.FOUND) corrections.add(search.current());
            if (outcome == Outcome.NONE)
                return HittingSets.of(corrections, SortedInts.range(slice.groups()), diagrams, meter.until(end));
        }
        return null;
    }
}
