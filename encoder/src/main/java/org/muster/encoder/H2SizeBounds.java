package org.muster.encoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * H2: bounds the number of selectors. A MUS hits every MCS, so it is no smaller than their least hitting set; and less
 * any one group it is satisfiable, so it is no larger than the MaxSAT optimum plus one. Both optima are approached from
 * the proven side, so running out of budget only loosens a bound.
 */
final class H2SizeBounds {
    private H2SizeBounds() {}

    static void add(SaturationProgram program, GroupedCnf formula, List<int[]> corrections, long budget, Meter meter) {
        int[] selectors = program.selectors();
        int least = leastHittingSet(corrections, formula.groups(), budget, meter);
        int most = Math.max(0, selectors.length - leastDropped(formula, selectors, budget, meter) + 1);
        if (least > 0) {
            int[] unselected = Arrays.stream(selectors).map(Literals::negative).toArray();
            program.add(GroundRule.fewerThan(selectors.length - least + 1, unselected));
        }
        if (most < selectors.length) {
            program.add(GroundRule.fewerThan(
                    most + 1, Arrays.stream(selectors).map(Literals::positive).toArray()));
        }
    }

    /** Disjoint sets need a member each. */
    private static int leastHittingSet(List<int[]> sets, int groups, long budget, Meter meter) {
        Solver solver = new Solver(groups, meter);
        BitSet used = new BitSet();
        int disjoint = 0;
        for (int[] set : sets.stream()
                .sorted(Comparator.comparingInt(each -> each.length))
                .toList()) {
            solver.addClause(Arrays.stream(set).map(Literals::positive).toArray());
            if (set.length == 0 || Arrays.stream(set).anyMatch(used::get)) continue;
            Arrays.stream(set).forEach(used::set);
            disjoint++;
        }
        return raise(disjoint, solver, 0, groups, budget, meter);
    }

    /** Disjoint cores lose a group each. */
    private static int leastDropped(GroupedCnf formula, int[] groups, long budget, Meter meter) {
        if (formula.size() > budget) return 0;
        long end = meter.after(budget);
        SubsetSolver subsets = new SubsetSolver(formula, meter);
        IntArrayList rest = new IntArrayList(groups);
        int disjoint = 0;
        while (!meter.reached(end) && subsets.solve(rest, meter.until(end)) == Outcome.NONE) {
            int[] core = subsets.core();
            if (core.length == 0) return 0;
            rest.removeIf(group -> SortedInts.contains(core, group));
            disjoint++;
        }
        return raise(
                disjoint,
                FormulaSolver.relaxed(formula, meter).solver,
                formula.variables(),
                formula.groups(),
                budget,
                meter);
    }

    /** Raises a lower bound on the true variables among {@code count} from {@code first}, for as long as it is refuted. */
    private static int raise(int proven, Solver solver, int first, int count, long budget, Meter meter) {
        long end = meter.after(budget);
        int bound = proven;
        for (; bound < count && !meter.reached(end); bound++) {
            int guard = solver.addVariable();
            int[] literals = new int[count + 1];
            long[] weights = new long[count + 1];
            Arrays.setAll(literals, i -> Literals.negative(i < count ? first + i : guard));
            Arrays.setAll(weights, i -> i < count ? 1 : count);
            solver.addAtLeast(literals, weights, count - bound);
            Outcome outcome = solver.solve(IntList.of(Literals.positive(guard)), meter.until(end));
            // With an empty core there is no model of any size, and so nothing to bound.
            if (outcome != Outcome.NONE || solver.core().isEmpty()) break;
        }
        return bound;
    }
}
