package org.muster.solver.asp;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Finds ever cheaper answer sets, one priority after the other, and leaves the generator with the optimal ones.
 *
 * <p>Cores prove an optimum that few costs decide, where a bound on the sum needs a pigeonhole argument. A bound wins
 * where many different weights splinter the cores, and it gives good answer sets early. Which is which cannot be seen
 * beforehand, so they take turns on the one solver.
 */
public final class Optimisation {
    /** Long enough for a search to get under way after the other has moved the phases. */
    private static final long TURN = 2_000_000;

    private final Generator generator;
    private final Solver solver;
    private final List<CostSum> objectives;
    private final boolean byCores;
    private final boolean byBound;
    private final Meter meter;
    private int settled;
    private @Nullable Priority current;

    /** Of the best answer set, if there is one yet. */
    private long[] costs = {};

    /** At least one of the two ways must be taken. */
    public Optimisation(Generator generator, List<CostSum> objectives, boolean byCores, boolean byBound, Meter meter) {
        this.generator = generator;
        this.objectives = objectives;
        this.byCores = byCores;
        this.byBound = byBound;
        this.meter = meter;
        solver = generator.solver();
    }

    /** The atoms of an answer set that is cheaper than all before it, or null if there is none. */
    public @Nullable BitSet improve() {
        if (costs.length == 0) return first();
        while (settled < objectives.size()) {
            if (current == null) current = new Priority(objectives.get(settled));
            BitSet better = current.improve();
            if (better != null) return better;
            current.fix();
            current = null;
            settled++;
        }
        return null;
    }

    private @Nullable BitSet first() {
        for (int i = objectives.size() - 1; i >= 0; i--) {
            for (int literal : objectives.get(i).literals())
                solver.setPhase(Literals.not(generator.literalOf(literal)));
        }
        return solver.isSatisfiable() ? offer(generator.trueAtoms()) : null;
    }

    private @Nullable BitSet offer(BitSet atoms) {
        long[] offered = new long[objectives.size()];
        for (int i = 0; i < offered.length; i++) {
            meter.spend(objectives.get(i).literals().length);
            offered[i] = objectives.get(i).of(atoms);
        }
        if (costs.length > 0 && Arrays.compare(offered, costs) >= 0) return null;
        costs = offered;
        return atoms;
    }

    /** The search at the highest priority that is not yet settled. */
    private final class Priority {
        private final CostSum sum;
        private final CostBound bound;
        private final @Nullable Optimiser cores;

        /** How much more work the cores have had than the bound. */
        private long lead;

        private boolean isTurnOfCores = byCores;

        Priority(CostSum sum) {
            this.sum = sum;
            int[] literals =
                    Arrays.stream(sum.literals()).map(generator::literalOf).toArray();
            bound = new CostBound(solver, literals, sum.weights(), paid());
            cores = byCores ? new Optimiser(solver, literals, sum.weights(), meter) : null;
        }

        private long paid() {
            return costs[settled] - sum.constant();
        }

        @Nullable
        BitSet improve() {
            BitSet better = null;
            while (better == null && paid() > 0) {
                if (byCores && byBound && Math.abs(lead) >= TURN) isTurnOfCores = lead < 0;
                Optimiser optimiser = isTurnOfCores ? cores : null;
                long start = meter.spent();
                Outcome outcome =
                        optimiser != null ? optimiser.improve(TURN) : solver.solve(bound.atMost(paid() - 1), TURN);
                lead += isTurnOfCores ? meter.spent() - start : start - meter.spent();
                if (outcome == Outcome.NONE) break;
                if (outcome == Outcome.PAUSED) continue;
                better = offer(optimiser != null ? generator.trueAtoms(optimiser::isTrue) : generator.trueAtoms());
            }
            return better;
        }

        /** The bound alone would do, but it would have to prove again what the cores have. */
        void fix() {
            if (cores != null) cores.harden();
            IntList digits = bound.atMost(paid());
            for (int i = 0; i < digits.size(); i++) solver.addClause(digits.getInt(i));
        }
    }
}
