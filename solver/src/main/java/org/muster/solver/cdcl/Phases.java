package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * The sign with which each variable is decided: the forced one, or else its last. In stable mode the target comes
 * between the two: the longest assignment without a conflict, which the search tries to extend (Biere and Fleury 2020).
 */
final class Phases {
    private static final int[] NO_TARGET = {};

    private int[] saved = {};
    private boolean[] forced = {};
    private boolean anyForced;
    private int[] target = NO_TARGET;
    private int targetSize;

    void grow(int variables) {
        int old = saved.length;
        saved = Arrays.copyOf(saved, variables);
        forced = Arrays.copyOf(forced, variables);
        for (int variable = old; variable < variables; variable++) saved[variable] = Literals.negative(variable);
    }

    int of(int variable) {
        return variable < target.length && !forced[variable] ? target[variable] : saved[variable];
    }

    void save(int literal) {
        if (!forced[variable(literal)]) saved[variable(literal)] = literal;
    }

    void force(int literal) {
        saved[variable(literal)] = literal;
        forced[variable(literal)] = true;
        anyForced = true;
    }

    boolean isForced(int literal) {
        return forced[variable(literal)] && saved[variable(literal)] == literal;
    }

    boolean anyForced() {
        return anyForced;
    }

    /** Takes the start of the trail as the target, if it is the longest yet. Returns the work done. */
    int offerTarget(Trail trail, int size) {
        if (size <= targetSize) return 0;
        if (target.length < saved.length) target = saved.clone();
        for (int i = 0; i < size; i++) target[variable(trail.literals[i])] = trail.literals[i];
        targetSize = size;
        return size / 4;
    }

    /** Ends the pursuit of a target, and goes on from its phases. */
    void settleOnTarget() {
        for (int literal : target) save(literal);
        target = NO_TARGET;
        targetSize = 0;
    }
}
