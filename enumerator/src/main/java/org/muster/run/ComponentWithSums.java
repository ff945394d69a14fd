package org.muster.run;

import static org.muster.enumerator.EnumeratorTuning.GLANCE_WORK_PER_SIZE;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Part;
import org.muster.formula.subsets.LinearCores;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Outcome;

/**
 * Where the linear relaxation fails, this prefers a MUS that a sum refutes, as that is a reason which one can read. So the
 * relaxation comes after just a glance by the solver, which settles easy cases, and before the real search.
 */
final class ComponentWithSums extends Component {
    /** Each call goes on from the last, and its core saves the shrink a second proof. */
    private @Nullable SubsetSolver solver;

    private boolean hasTriedRelaxation;
    private int[] core = {};

    ComponentWithSums(Part part, Run run) {
        super(part, run);
    }

    @Override
    Outcome decide(long budget) {
        Outcome outcome = hasTriedRelaxation ? Outcome.PAUSED : solve(GLANCE_WORK_PER_SIZE * formula.size());
        if (outcome != Outcome.PAUSED) return outcome;
        Optional<int[]> linear = hasTriedRelaxation ? Optional.empty() : linearCore(allGroups());
        hasTriedRelaxation = true;
        core = linear.orElse(core);
        return linear.isPresent() ? Outcome.NONE : solve(budget);
    }

    private Outcome solve(long budget) {
        if (solver == null) solver = new SubsetSolver(formula, meter);
        Outcome outcome = solver.solve(IntList.of(allGroups()), budget);
        if (outcome == Outcome.NONE) core = solver.core();
        if (outcome != Outcome.PAUSED) solver = null;
        return outcome;
    }

    private Optional<int[]> linearCore(int[] groups) {
        return LinearCores.within(formula, groups, LinearCores.budgetFor(formula), meter);
    }

    /** A stop in the search for a better MUS leaves the first as the core. */
    @Override
    int[] findMus() {
        int[] mus = shrink(core);
        if (hasTriedRelaxation) return mus;
        if (linearCore(mus).isPresent()) return mus;
        return linearCore(allGroups()).filter(this::isMus).orElse(mus);
    }

    private boolean isMus(int[] groups) {
        return MusExtractor.shrink(formula, groups, new BitSet(), meter).length == groups.length;
    }
}
