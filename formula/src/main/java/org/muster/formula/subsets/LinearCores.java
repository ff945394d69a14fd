package org.muster.formula.subsets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplex.Farkas;
import org.muster.solver.simplex.Simplex;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Finds groups that add up to something impossible as they are written, and of which no fewer do. Such a set is mostly a
 * MUS already, and then that sum is its reason.
 */
public final class LinearCores {
    private LinearCores() {}

    /** Within the given groups, ascending. Empty if their linear relaxation holds, or is not refuted within the budget. */
    public static Optional<int[]> within(GroupedCnf formula, int[] groups, long budget, Meter meter) {
        GroupedCnf part = groups.length == formula.groups() ? formula : formula.restrictedTo(groups, meter);
        List<Inequality> rows = IntStream.range(0, part.clauses().length)
                .mapToObj(part::inequality)
                .toList();
        return Farkas.factors(part.variables(), rows, budget, meter)
                .map(factors -> select(groups, support(part, factors)))
                .map(core -> select(core, irreducible(formula.restrictedTo(core, meter), budget, meter)));
    }

    private static int[] select(int[] groups, int[] places) {
        return Arrays.stream(places).map(place -> groups[place]).toArray();
    }

    private static int[] support(GroupedCnf formula, long[] factors) {
        int[] owners = IntStream.range(0, factors.length)
                .filter(clause -> factors[clause] > 0)
                .map(formula::owner)
                .toArray();
        return SortedInts.without(SortedInts.of(owners), GroupedCnf.HARD);
    }

    /** Deletion, from a warm basis. A group is switched by the bounds of its guard, and goes only by exact factors. */
    private static int[] irreducible(GroupedCnf core, long budget, Meter meter) {
        long end = meter.after(budget);
        Simplex simplex = new Simplex(core.variables() + core.groups(), meter);
        List<Inequality> rows = IntStream.range(0, core.clauses().length)
                .mapToObj(core::inequality)
                .toList();
        for (int clause = 0; clause < rows.size(); clause++) {
            int owner = core.owner(clause);
            simplex.add(Inequalities.guarded(
                    core,
                    clause,
                    owner == GroupedCnf.HARD ? Literals.NONE : Literals.positive(core.variables() + owner)));
        }
        int[] kept = SortedInts.range(core.groups());
        for (int candidate = core.groups() - 1; candidate >= 0 && !meter.reached(end); candidate--) {
            if (!SortedInts.contains(kept, candidate)) continue;
            for (int group = 0; group < core.groups(); group++) {
                int dropped = group != candidate && SortedInts.contains(kept, group) ? 0 : 1;
                simplex.setBounds(core.variables() + group, dropped, dropped);
            }
            meter.spend(4L * core.groups());
            if (simplex.solve(meter.until(end)) != Outcome.NONE) continue;
            int[] others = SortedInts.without(kept, candidate);
            kept = Farkas.exact(simplex.ray(), rows, meter)
                    .map(factors -> support(core, factors))
                    .filter(smaller -> SortedInts.containsAll(others, smaller))
                    .orElse(kept);
        }
        return kept;
    }
}
