package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.WALK_DIVISOR;

import org.muster.solver.work.Meter;

/**
 * Gives each stable period new phases to start from, so that the search is not tied to one part of the space: in turn
 * those of a local search, the last ones, and all false or all true. Forced phases stay as they are.
 */
final class Rephasing {
    private final Constraints constraints;
    private final Meter meter;

    Rephasing(Constraints constraints, Meter meter) {
        this.constraints = constraints;
        this.meter = meter;
    }

    void rephase(int round, long period) {
        switch (round % 6) {
            case 0, 3 -> walk(round, period / WALK_DIVISOR);
            case 2 -> setAll(true);
            case 5 -> setAll(false);
            default -> {}
        }
    }

    /** A walk sees clauses alone, and its result is of no use if decisions cannot follow it. */
    private void walk(int seed, long patience) {
        if (!constraints.areOnlyClauses() || constraints.phases.anyForced()) return;
        boolean[] values = new boolean[constraints.order.variables()];
        for (int variable = 0; variable < values.length; variable++)
            values[variable] = Literals.isPositive(constraints.phases.of(variable));
        Walk walk = new Walk(OpenClauses.of(constraints, meter), values, seed, meter);
        boolean improves = true;
        while (improves) improves = walk.run(patience);
        for (int variable = 0; variable < values.length; variable++) save(variable, values[variable]);
    }

    private void setAll(boolean value) {
        for (int variable = 0; variable < constraints.order.variables(); variable++) save(variable, value);
    }

    private void save(int variable, boolean value) {
        constraints.phases.save(value ? Literals.positive(variable) : Literals.negative(variable));
    }
}
