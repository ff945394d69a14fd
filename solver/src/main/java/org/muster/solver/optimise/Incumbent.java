package org.muster.solver.optimise;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/** The cheapest model seen, by the objective as the caller gave it. */
final class Incumbent {
    private final Solver solver;
    private final int[] literals;
    private final long[] weights;
    private final Meter meter;
    private final boolean[] values;
    private @Nullable BigInteger cost;

    Incumbent(Solver solver, int[] literals, long[] weights, Meter meter) {
        this.solver = solver;
        this.literals = literals;
        this.weights = weights;
        this.meter = meter;
        values = new boolean[solver.variables()];
    }

    /** Takes the solver's model if it is cheaper. */
    void offer() {
        meter.spend((literals.length + values.length) / 4);
        BigInteger offered = costOfModel();
        if (cost != null && offered.compareTo(cost) >= 0) return;
        cost = offered;
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = solver.trail().isTrue(Literals.positive(variable));
        }
    }

    /** The halves of the weights are summed apart, so that neither sum overflows. */
    private BigInteger costOfModel() {
        long high = 0;
        long low = 0;
        for (int i = 0; i < literals.length; i++) {
            if (solver.trail().isTrue(Literals.positive(Literals.variable(literals[i])))
                    != Literals.isPositive(literals[i])) continue;
            high += weights[i] >>> Integer.SIZE;
            low += weights[i] & 0xFFFF_FFFFL;
        }
        return BigInteger.valueOf(high).shiftLeft(Integer.SIZE).add(BigInteger.valueOf(low));
    }

    @Nullable
    BigInteger cost() {
        return cost;
    }

    boolean isTrue(int literal) {
        return values[Literals.variable(literal)] == Literals.isPositive(literal);
    }

    void forget() {
        cost = null;
    }
}
