package org.muster.solver.simplify;

import java.util.BitSet;
import java.util.function.Consumer;

/** What the {@link Simplifier} leaves, and the way back from its models to those of the input. */
public final class Simplified {
    private final int[][] clauses;
    private final Removals removals;

    Simplified(int[][] clauses, Removals removals) {
        this.clauses = clauses;
        this.removals = removals;
    }

    /**
     * Sorted clauses over the input's own variables, none a tautology, each implied by the input. A frozen variable that
     * is fixed has its unit clause. Shared, and not to be changed.
     */
    public int[][] clauses() {
        return clauses;
    }

    /** Whether the input was found unsatisfiable. The empty clause is then the only one. */
    public boolean isContradictory() {
        return clauses.length == 1 && clauses[0].length == 0;
    }

    /** Turns a model of the result, by variable, into one of the input. Frozen variables keep their values. */
    public void extend(boolean[] values) {
        removals.repair(values);
    }

    /** Does what {@link #extend} does, without holding on to the clauses. */
    Consumer<boolean[]> extension() {
        return removals::repair;
    }

    /** The variables that {@link #extend} sets. No clause has them. */
    BitSet eliminated() {
        return removals.variables();
    }
}
