package org.muster.query;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.MusExtractor;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Implicit hitting sets (Ignatiev, Previti, Liffiton and Marques-Silva 2015). Every MUS hits every MCS, so a cheap
 * hitting set of the known MCSes is either a core or shows a new MCS; and if there is none, there is no cheap MUS.
 */
final class CheaperCores {
    private final GroupedCnf formula;
    private final int[] costs;
    private final Meter meter;
    private final Solver hitter;
    private final Solver corrector;
    private final BitSet usedByDisjoint = new BitSet();

    /** Disjoint MCSes need a member each, which a clause learner is slow to see. */
    private long disjointCost;

    private int bound = Integer.MAX_VALUE;
    private int[] candidate = {};

    CheaperCores(GroupedCnf formula, int[] costs, Meter meter) {
        this.formula = formula;
        this.costs = costs;
        this.meter = meter;
        hitter = new Solver(costs.length, meter);
        corrector = CorrectionSets.relaxed(formula, meter);
        for (int group = 0; group < costs.length; group++) {
            hitter.prefer(negative(group), 1);
            corrector.prefer(keeps(group), 1);
        }
    }

    private int keeps(int group) {
        return negative(formula.variables() + group);
    }

    /** Looks for a core that costs less than the bound, which must never rise. */
    Outcome next(int costBound, long budget) {
        if (costBound < bound) tighten(costBound);
        long end = meter.after(budget);
        while (disjointCost < bound) {
            Outcome outcome = hitter.solve(IntList.of(), meter.until(end));
            if (outcome != Outcome.FOUND) return outcome;
            candidate = select(group -> hitter.trail().isTrue(positive(group)));
            outcome = corrector.solve(
                    IntList.of(Arrays.stream(candidate).map(this::keeps).toArray()), Meter.UNLIMITED);
            if (outcome == Outcome.NONE) return Outcome.FOUND;
            addCorrection(select(group -> corrector.trail().isFalse(keeps(group))));
            if (meter.reached(end)) return Outcome.PAUSED;
        }
        return Outcome.NONE;
    }

    /** A MUS within the core just found. */
    int[] mus() {
        return MusExtractor.shrink(formula, candidate, new BitSet(), meter);
    }

    private int[] select(IntPredicate test) {
        meter.spend(costs.length);
        return IntStream.range(0, costs.length).filter(test).toArray();
    }

    private void tighten(int costBound) {
        bound = costBound;
        long[] weights = Arrays.stream(costs).asLongStream().toArray();
        int[] unselected =
                IntStream.range(0, costs.length).map(Literals::negative).toArray();
        hitter.addAtLeast(unselected, weights, Arrays.stream(weights).sum() - bound + 1);
    }

    private void addCorrection(int[] correction) {
        hitter.addClause(Arrays.stream(correction).map(Literals::positive).toArray());
        if (Arrays.stream(correction).anyMatch(usedByDisjoint::get)) return;
        Arrays.stream(correction).forEach(usedByDisjoint::set);
        disjointCost +=
                Arrays.stream(correction).map(group -> costs[group]).min().orElse(0);
    }
}
