package org.muster.formula.subsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplex.Farkas;
import org.muster.solver.simplex.Ray;
import org.muster.solver.simplex.Simplex;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Finds sets of groups whose linear relaxation fails, and holds if any one group is left out. Most such sets are
 * MUSes already, and rotation shows it. Groups are switched by the bounds of their guards, so each call starts from the last
 * basis, and the last set counts as refuted only by exact factors. Sets are ascending.
 */
public final class LinearCores {
    private final GroupedCnf formula;
    private final Meter meter;
    private final Simplex simplex;
    private final List<Inequality> rows = new ArrayList<>();

    private LinearCores(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        simplex = new Simplex(formula.variables() + formula.groups(), meter);
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            Inequality row = formula.inequality(clause);
            int owner = formula.owner(clause);
            rows.add(row);
            simplex.add(owner == GroupedCnf.HARD ? row : row.or(Literals.positive(formula.variables() + owner)));
        }
    }

    /** What the relaxation of a formula is worth. */
    public static long budgetFor(GroupedCnf formula) {
        return Math.min(FormulaTuning.RELAXATION_WORK_PER_SIZE * formula.size(), FormulaTuning.MOST_RELAXATION_WORK);
    }

    /**
     * Some of the given groups that add up to something impossible as they are written, so that this sum can be their reason.
     * Empty if there are none, or the budget does not suffice.
     */
    public static Optional<int[]> within(GroupedCnf formula, int[] groups, long budget, Meter meter) {
        GroupedCnf part = groups.length == formula.groups() ? formula : formula.restrictedTo(groups, meter);
        List<Inequality> rows = IntStream.range(0, part.clauses().length)
                .mapToObj(part::inequality)
                .toList();
        return Farkas.factors(part.variables(), rows, budget, meter).map(factors -> {
            int[] core = select(groups, support(part, factors));
            return select(core, new LinearCores(formula.restrictedTo(core, meter), meter).irreducible(budget));
        });
    }

    private static int[] select(int[] groups, int[] places) {
        return Arrays.stream(places).map(place -> groups[place]).toArray();
    }

    private static int[] support(GroupedCnf formula, long[] factors) {
        return owners(formula, IntStream.range(0, factors.length).filter(clause -> factors[clause] > 0));
    }

    private static int[] owners(GroupedCnf formula, IntStream clauses) {
        return SortedInts.without(SortedInts.of(clauses.map(formula::owner).toArray()), GroupedCnf.HARD);
    }

    /** The simplex's word on some groups: a ray, if their relaxation seems to fail. */
    private Optional<Ray> ray(int[] groups, long budget) {
        for (int group = 0, next = 0; group < formula.groups(); group++) {
            int dropped = next < groups.length && groups[next] == group ? 0 : 1;
            next += 1 - dropped;
            simplex.setBounds(formula.variables() + group, dropped, dropped);
        }
        meter.spend(formula.groups());
        return simplex.solve(budget) == Outcome.NONE ? Optional.of(simplex.ray()) : Optional.empty();
    }

    /**
     * Takes from the formula what the relaxation can do without, as far as the budget goes. Rotation shows a group to be needed
     * far more cheaply than the simplex, but only once the set is nearly minimal. So it runs when deletion stops gaining.
     */
    private int[] irreducible(long budget) {
        long end = meter.after(budget);
        int[] kept = SortedInts.range(formula.groups());
        BitSet critical = new BitSet();
        Optional<Ray> last = Optional.empty();
        int failures = 0;
        for (int candidate = formula.groups() - 1; candidate >= 0 && !meter.reached(end); candidate--) {
            if (critical.get(candidate) || !SortedInts.contains(kept, candidate)) continue;
            int[] others = SortedInts.without(kept, candidate);
            Optional<Ray> ray = ray(others, meter.until(end));
            if (ray.isPresent()) {
                last = ray;
                kept = Arrays.stream(owners(formula, Arrays.stream(ray.get().rows())))
                        .filter(group -> SortedInts.contains(others, group))
                        .toArray();
                failures = 0;
            } else if (++failures == FormulaTuning.FAILURES_BEFORE_ROTATION) {
                rotate(kept, critical);
            }
        }
        return last.flatMap(ray -> Farkas.exact(ray, rows, meter))
                .map(factors -> support(formula, factors))
                .orElseGet(() -> SortedInts.range(formula.groups()));
    }

    private void rotate(int[] groups, BitSet critical) {
        GroupedCnf set = formula.restrictedTo(groups, meter);
        if (set.hasSums())
            new ModelRotation(set, new boolean[groups.length], meter).rotate(place -> critical.set(groups[place]));
    }
}
