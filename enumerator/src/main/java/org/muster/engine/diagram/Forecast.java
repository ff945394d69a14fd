package org.muster.engine.diagram;

import org.muster.family.NodeAllowance;
import org.muster.solver.work.Meter;

/**
 * Foretells the states of a {@link Sweep} by a small one that keeps only the states with few clauses. Rows with equal
 * cuts differ fivefold, and their simple states tell them apart.
 */
final class Forecast {
    private static final int FEW_CLAUSES = 4;

    /** How much each open literal adds to the states for one simple state. Fitted on random formulas, like the next. */
    private static final double GROWTH_PER_LITERAL = 1.5;

    private static final int FREE_LITERALS = 2;

    private Forecast() {}

    /** Gives up once the states are more than {@code most}. */
    static double statesOf(Row row, double most, NodeAllowance nodes, Meter meter) {
        double states = 0;
        try (Frontier frontier = new Frontier(FEW_CLAUSES, nodes, meter)) {
            for (int place = 0; place < row.places().length && states <= most; place++) {
                frontier.pass(row.places()[place]);
                states += frontier.width()
                        * StrictMath.pow(GROWTH_PER_LITERAL, Math.max(0, frontier.openLiterals() - FREE_LITERALS));
            }
        }
        return states;
    }
}
