package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * The sign with which each variable is decided: the forced one, or else its last. In stable mode the target comes
 * between the two: the longest assignment without a conflict, which the search tries to extend (Biere and Fleury 2020).
 * On request, the signs in learned clauses take the place of the last.
 */
final class Phases {
    private static final int[] NO_TARGET = {};
    private static final long[] NOT_COUNTED = {};

    private int[] saved = {};
    private boolean[] forced = {};
    private boolean anyForced;
    private int[] target = NO_TARGET;
    private int targetSize;
    /** By variable: twice the learned clauses that have it positive, less twice the others, and one for a tie. */
    private long[] balances = NOT_COUNTED;

    void grow(int variables) {
        int old = saved.length;
        saved = Arrays.copyOf(saved, variables);
        forced = Arrays.copyOf(forced, variables);
        for (int variable = old; variable < variables; variable++) saved[variable] = Literals.negative(variable);
    }

    int of(int variable) {
        if (forced[variable]) return saved[variable];
        if (variable < target.length) return target[variable];
        if (variable >= balances.length) return saved[variable];
        return balances[variable] > 0 ? Literals.positive(variable) : Literals.negative(variable);
    }

    /** From now on a variable takes the sign that most learned clauses give it, and on a tie its present phase. */
    void startCounting(int variables) {
        balances = new long[variables];
        for (int variable = 0; variable < variables; variable++)
            balances[variable] = isPositive(saved[variable]) ? 1 : -1;
    }

    void onLearned(int[] clause, int size) {
        for (int i = 0; i < size && balances.length > 0; i++) {
            if (variable(clause[i]) < balances.length) balances[variable(clause[i])] += isPositive(clause[i]) ? 2 : -2;
        }
    }

    void stopCounting() {
        balances = NOT_COUNTED;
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
