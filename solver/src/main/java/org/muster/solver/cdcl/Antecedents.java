package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;

/** A window on the false literals of one reason, whatever its kind. Clauses are read in place. */
final class Antecedents {
    private final Trail trail;
    private final ClauseArena arena;
    private final WeightConstraints weights;
    private int[] scratch = new int[2];

    int[] literals = scratch;
    int from;
    int to;

    Antecedents(Trail trail, ClauseArena arena, WeightConstraints weights) {
        this.trail = trail;
        this.arena = arena;
        this.weights = weights;
    }

    void grow(int variables) {
        scratch = Arrays.copyOf(scratch, variables + 2);
    }

    /** Shows the literals whose falsity implied a true one. */
    void ofImplied(int literal) {
        show(trail.reasons[variable(literal)], literal);
    }

    /** Shows the literals of a conflict; a binary one is completed by the second argument. */
    void ofConflict(int reason, int binaryPartner) {
        show(reason, Literals.NONE);
        if (Reasons.isBinary(reason)) scratch[to++] = binaryPartner;
    }

    private void show(int reason, int implied) {
        if (Reasons.isClause(reason)) {
            literals = arena.words;
            from = reason + ClauseArena.LITERALS + (implied == Literals.NONE ? 0 : 1);
            to = arena.endOfLiterals(reason);
            return;
        }
        literals = scratch;
        from = 0;
        if (Reasons.isBinary(reason)) {
            scratch[0] = Reasons.payload(reason);
            to = 1;
        } else {
            to = weights.explain(Reasons.payload(reason), implied, scratch);
        }
    }
}
