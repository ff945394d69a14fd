package org.muster.engine.slice;

import static org.muster.enumerator.EnumeratorTuning.FIRST_SLICE_WIDTH;
import static org.muster.enumerator.EnumeratorTuning.SLICE_BUILDING_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.SLICE_ORDERING_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.SLICE_ORDERING_WIDTH;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_SLICE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.muster.engine.diagram.Construction;
import org.muster.engine.diagram.Layout;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.formula.Components;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.LeanKernel;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Where a part is too wide for one diagram, builds diagrams of narrow slices of it. This is for formulas with many
 * unrelated MUSes, whose correction sets multiply and so defeat regions. It never ends a search.
 */
public final class Slices implements RunningEngine {
    private final Context context;
    private final SubsetSolver solver;

    /** The groups, the most wanted first. A slice is a start of this list. */
    private int[] ranking;

    private int width = FIRST_SLICE_WIDTH;
    private int[] latest = {};
    private int successes;
    private int failures;

    public Slices(Context context) {
        this.context = context;
        solver = new SubsetSolver(context.formula(), context.meter());
        ranking = rank();
    }

    /** Short clauses make most MUSes for the least width. Chance decides the rest, so that each ranking is new. */
    private int[] rank() {
        GroupedCnf formula = context.formula();
        double[] keys = new double[formula.groups()];
        for (int clause = formula.endClause(GroupedCnf.HARD); clause < formula.clauses().length; clause++) {
            int length = formula.clauses()[clause].length;
            keys[formula.owner(clause)] +=
                    (4 + length * (length - 1)) * context.random().nextDouble();
        }
        int[] groups = SortedInts.range(keys.length);
        IntArrays.stableSort(groups, (a, b) -> Double.compare(keys[a], keys[b]));
        context.meter().spend(20L * groups.length);
        return groups;
    }

    @Override
    public double step(long budget) {
        int[] slice = widestSlice();
        boolean isSame = slice.length > 0 && Arrays.equals(slice, latest);
        double found = isSame ? 0 : list(slice);
        latest = slice;
        if (found > 0) successes++;
        if (found > 0 || (isSame && width < WIDEST_SLICE)) {
            width++;
        } else {
            failures++;
            width = Math.max(FIRST_SLICE_WIDTH, width - 1);
            ranking = rank();
        }
        return found;
    }

    private int[] widestSlice() {
        int[] slice = {};
        for (int low = 0, high = ranking.length; high - low > high / 64; ) {
            int middle = (low + high + 1) >>> 1;
            int[] groups = lean(Arrays.copyOf(ranking, middle));
            if (layoutOf(groups).width() <= width) {
                low = middle;
                slice = groups;
            } else {
                high = middle - 1;
            }
        }
        return slice;
    }

    /** Without those that have pure literals, ascending. */
    private int[] lean(int[] groups) {
        GroupedCnf formula = context.formula().restrictedTo(groups, context.meter());
        int[] live = Components.groupsOf(
                formula,
                LeanKernel.clauses(formula, 0, context.meter()).stream().toArray());
        return Arrays.stream(live).map(group -> groups[group]).sorted().toArray();
    }

    private double list(int[] groups) {
        long quantum = context.plan().quantum();
        if (solver.solve(IntList.of(groups), quantum) != Outcome.NONE) return 0;
        // MUSes grow faster with the width than work does, so each success earns a larger budget.
        long budget = (1L + successes) * SLICE_BUILDING_QUANTA * quantum;
        try (Construction construction = constructionOf(groups, budget)) {
            long end = context.meter().after(budget);
            while (!context.meter().reached(end)) {
                MusDiagram muses = construction.advance(context.meter().until(end));
                if (muses != null)
                    return context.ledger().claim(groups, List.of(), muses.within(groups), context.meter());
            }
            return 0;
        } catch (OutOfNodes e) {
            return 0;
        }
    }

    private Construction constructionOf(int[] groups, long budget) {
        Layout layout = layoutOf(groups);
        if (width >= SLICE_ORDERING_WIDTH)
            layout.improve(SLICE_ORDERING_QUANTA * context.plan().quantum());
        return layout.construction(budget);
    }

    private Layout layoutOf(int[] groups) {
        GroupedCnf slice = context.formula().restrictedTo(groups, context.meter());
        return new Layout(slice, context.plan().nodes(), context.random(), context.meter());
    }

    @Override
    public double promise() {
        return 2.0 / (1 + failures * (double) failures);
    }
}
