package org.muster.solver.cdcl;

import org.muster.solver.work.Meter;

/**
 * Gives each stable period new phases to start from, so that the search is not tied to one part of the space: in turn
 * those of a local search, the last ones, and all false or all true. Forced phases stay as they are.
 */
final class Rephasing {
    /** A walk that makes no progress ends after this fraction of a period. */
    private static final int WALK_DIVISOR = 20;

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
        if (constraints.areOnlyClauses() && !constraints.phases.anyForced())
            new Walk(constraints, seed, meter).run(patience);
    }

    private void setAll(boolean value) {
        for (int variable = 0; variable < constraints.order.variables(); variable++) {
            constraints.phases.save(value ? Literals.positive(variable) : Literals.negative(variable));
        }
    }
}
