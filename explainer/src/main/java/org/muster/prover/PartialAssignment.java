package org.muster.prover;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The literals that a search has assigned, each with its reason and level. The level of an implied literal is the
 * highest in its reason, so the trail is not sorted by level. The literals of lasting unit clauses are pinned: they have
 * level 0, and are not on the trail.
 */
final class PartialAssignment {
    /** The reason of a decision. */
    static final int NONE = -1;

    final IntArrayList trail = new IntArrayList();

    /** By literal. */
    boolean[] assigned = {};

    private int[] reasons = {};
    private int[] levels = {};

    /** Between searches. */
    PartialAssignment copy() {
        PartialAssignment copy = new PartialAssignment();
        copy.assigned = assigned.clone();
        copy.reasons = reasons.clone();
        copy.levels = levels.clone();
        return copy;
    }

    void grow(int variables) {
        assigned = Arrays.copyOf(assigned, 2 * variables);
        reasons = Arrays.copyOf(reasons, variables);
        levels = Arrays.copyOf(levels, variables);
    }

    int variables() {
        return levels.length;
    }

    boolean isTrue(int literal) {
        return assigned[literal];
    }

    boolean isFalse(int literal) {
        return assigned[not(literal)];
    }

    /** Of an assigned variable, given by either literal. */
    int reason(int literal) {
        return reasons[variable(literal)];
    }

    int level(int literal) {
        return levels[variable(literal)];
    }

    void assign(int literal, int reason, int level) {
        pin(literal, reason);
        levels[variable(literal)] = level;
        trail.add(literal);
    }

    void pin(int literal, int reason) {
        assigned[literal] = true;
        reasons[variable(literal)] = reason;
        levels[variable(literal)] = 0;
    }

    void unpin(int literal) {
        assigned[literal] = false;
    }

    /** Takes back the literals of a level and of all higher ones, which lie from a position on. The others move up. */
    void backtrack(int level, int from) {
        int kept = from;
        for (int i = from; i < trail.size(); i++) {
            int literal = trail.getInt(i);
            if (level(literal) < level) trail.set(kept++, literal);
            else assigned[literal] = false;
        }
        trail.size(kept);
    }
}
