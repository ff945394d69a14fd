package org.muster.formula.expression;

import static org.muster.formula.FormulaTuning.LONGEST_REPEATED_GUARD;

import java.util.Arrays;

/** Literals that join each clause of a constraint, so that it need hold only where they are all false. */
final class Guard {
    static final Guard NONE = new Guard(new int[0]);

    private final int[] literals;

    private Guard(int[] literals) {
        this.literals = literals;
    }

    Guard or(int... more) {
        return new Guard(clause(more));
    }

    int[] clause(int... rest) {
        int[] clause = Arrays.copyOf(literals, literals.length + rest.length);
        System.arraycopy(rest, 0, clause, literals.length, rest.length);
        return clause;
    }

    /** A guard to the same effect that is fit to join many clauses. */
    Guard shortened(ClauseSink sink) {
        if (literals.length <= LONGEST_REPEATED_GUARD) return this;
        int helper = sink.helper();
        sink.add(clause(helper));
        return NONE.or(-helper);
    }
}
