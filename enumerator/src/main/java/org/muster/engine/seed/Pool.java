package org.muster.engine.seed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.RepeatedDeletion;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Some groups as a formula of their own, with one solver for all seeds and shrinks among them. With sums that pays twice: each
 * call costs a pass over all that is loaded, and a sum that was learned for one set refutes many others at once. Groups are
 * numbered as in the whole formula.
 */
final class Pool {
    private final int[] groups;
    private final SubsetSolver solver;
    private final RepeatedDeletion deletion;

    /** The groups are ascending. The listener is told of the groups of the pool that each model violates. */
    Pool(GroupedCnf whole, int[] groups, Consumer<int[]> listener, Meter meter) {
        this.groups = groups;
        GroupedCnf formula = whole.restrictedTo(groups, meter);
        solver = new SubsetSolver(formula, meter);
        deletion = new RepeatedDeletion(formula, solver, places -> listener.accept(named(places)), meter);
    }

    /** A MUS within a seed, ascending, unless it is satisfiable or the budget runs out. */
    Optional<int[]> musWithin(IntList seed, long budget) {
        Outcome outcome = solver.solve(
                IntArrayList.toList(seed.intStream().map(group -> Arrays.binarySearch(groups, group))), budget);
        if (outcome == Outcome.FOUND) deletion.remember(solver.violated());
        return outcome == Outcome.NONE ? deletion.shrink(solver.core(), budget).map(this::named) : Optional.empty();
    }

    private int[] named(int[] places) {
        return Arrays.stream(places).map(place -> groups[place]).toArray();
    }
}
