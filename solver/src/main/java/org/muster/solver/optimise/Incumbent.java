package org.muster.solver.optimise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/** The cheapest model seen, by the objective as the caller gave it. */
final class Incumbent {
    private final Solver solver;
    private final Meter meter;
    private final IntArrayList literals = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private boolean[] values = {};
    private @Nullable BigInteger cost;

    Incumbent(Solver solver, Meter meter) {
        this.solver = solver;
        this.meter = meter;
    }

    void add(int literal, long weight) {
        literals.add(literal);
        weights.add(weight);
    }

    /** Takes the solver's model if it is cheaper. */
    void offer() {
        meter.spend((literals.size() + solver.variables()) / 4);
        BigInteger offered = costOfModel();
        if (cost != null && offered.compareTo(cost) >= 0) return;
        cost = offered;
        values = solver.model();
    }

    /** A selector that the model leaves open counts as false. */
    private boolean valueOf(int variable) {
        return solver.trail().isTrue(Literals.positive(variable));
    }

    /** The halves of the weights are summed apart, so that neither sum overflows. */
    private BigInteger costOfModel() {
        long high = 0;
        long low = 0;
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.getInt(i);
            if (valueOf(Literals.variable(literal)) != Literals.isPositive(literal)) continue;
            high += weights.getLong(i) >>> Integer.SIZE;
            low += weights.getLong(i) & 0xFFFF_FFFFL;
        }
        return BigInteger.valueOf(high).shiftLeft(Integer.SIZE).add(BigInteger.valueOf(low));
    }

    @Nullable
    BigInteger cost() {
        return cost;
    }

    /** Excludes all models that cost as much or more. Returns false if there is no cost, or it cannot be expressed. */
    boolean requireBetter() {
        return cost != null && Bounds.requireBelow(solver, literals, weights, cost);
    }

    boolean isTrue(int literal) {
        return values[Literals.variable(literal)] == Literals.isPositive(literal);
    }

    void forget() {
        cost = null;
    }
}
