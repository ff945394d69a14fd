package org.muster.solver.asp;

import static org.muster.solver.work.SolverTuning.FAVOURED_TURN_FACTOR;
import static org.muster.solver.work.SolverTuning.FIRST_TURN;
import static org.muster.solver.work.SolverTuning.LEAST_DESCENT_SWEEP_INTERVAL;
import static org.muster.solver.work.SolverTuning.WORK_BETWEEN_DESCENT_SWEEPS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Minimises the cost at one priority, by cores from below and by a bound from above.
 *
 * <p>Cores prove an optimum where a bound on the sum needs a pigeonhole argument. A bound wins where many different
 * weights splinter the cores, and it gives good answer sets early. So they take turns on the one solver, the likelier
 * winner the longer ones. Turns grow, since each washes out much of what the other has learned.
 */
final class Descent {
    private final Generator generator;
    private final Solver solver;
    private final boolean byBound;
    private final boolean favoursCores;
    private final Meter meter;
    private final CostBound plain;
    private final CostBound reduced;
    private final long least;
    private final @Nullable Optimiser cores;
    private boolean isTurnOfCores;
    private long sweepAfter = FIRST_TURN;
    private long turn = FIRST_TURN;
    private long left = FAVOURED_TURN_FACTOR * FIRST_TURN;

    /** An answer set of the given cost is known. At least one of the two ways must be taken. */
    Descent(Generator generator, CostSum sum, long cost, boolean byCores, boolean byBound, Meter meter) {
        this.generator = generator;
        this.byBound = byBound;
        this.meter = meter;
        solver = generator.solver();
        int[] literals = Arrays.stream(sum.literals()).map(generator::literalOf).toArray();
        CostSum whole = new CostSum(sum.constant(), literals, sum.weights());
        CostSum rest = whole.reducedBy(generator.demands(), meter);
        least = rest.constant();
        plain = new CostBound(solver, whole, cost);
        reduced = least > whole.constant() ? new CostBound(solver, rest, cost) : plain;
        cores = byCores ? new Optimiser(solver, literals, sum.weights(), meter) : null;
        long distinct = Arrays.stream(sum.weights()).distinct().count();
        favoursCores = byCores && (!byBound || distinct * distinct <= literals.length);
        isTurnOfCores = favoursCores;
    }

    /** The atoms of a further answer set, which may be no cheaper; or null once the best known cost is proven least. */
    @Nullable
    BitSet next(long cost) {
        while (cost > least) {
            if (left <= 0) changeTurns();
            Optimiser optimiser = isTurnOfCores ? cores : null;
            long start = meter.spent();
            Outcome outcome = optimiser != null ? optimiser.improve(turn) : searchBelow(cost);
            left -= meter.spent() - start;
            if (outcome == Outcome.NONE) break;
            if (outcome == Outcome.FOUND) {
                return optimiser != null ? generator.trueAtoms(optimiser::isTrue) : generator.trueAtoms();
            }
        }
        return null;
    }

    /** What is learned from a long sum is long itself, and soon of no use. */
    private Outcome searchBelow(long cost) {
        Outcome outcome = solver.solve(atMost(cost - 1), sweepAfter);
        if (outcome == Outcome.PAUSED) {
            long start = meter.spent();
            solver.forgetUnused();
            sweepAfter = LEAST_DESCENT_SWEEP_INTERVAL + WORK_BETWEEN_DESCENT_SWEEPS * (meter.spent() - start);
        }
        return outcome;
    }

    private void changeTurns() {
        if (cores != null && byBound) isTurnOfCores = !isTurnOfCores;
        if (isTurnOfCores == favoursCores) turn += turn / 2;
        left = isTurnOfCores == favoursCores ? FAVOURED_TURN_FACTOR * turn : turn;
    }

    private IntArrayList atMost(long cost) {
        IntArrayList assumptions = plain.atMost(cost);
        assumptions.addAll(0, reduced.atMost(cost));
        return assumptions;
    }

    /** Keeps the answer sets of the least cost alone. The bound would do, but would prove again what the cores have. */
    void fix(long cost) {
        if (cores != null) cores.harden();
        for (int digit : atMost(cost).toIntArray()) solver.addClause(digit);
    }
}
