package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The current assignment, in the order in which it was made. Outside this package it can only be read. */
public final class Trail {
    static final byte TRUE = 1;
    static final byte FALSE = -1;

    /** By literal, so that a look-up needs no test of the sign. */
    byte[] values = {};

    int[] levels = {};
    int[] reasons = {};
    int[] positions = {};
    int[] literals = {};
    int size;

    private final IntArrayList levelStarts = new IntArrayList();

    Trail() {}

    void grow(int variables) {
        values = Arrays.copyOf(values, 2 * variables);
        levels = Arrays.copyOf(levels, variables);
        reasons = Arrays.copyOf(reasons, variables);
        positions = Arrays.copyOf(positions, variables);
        literals = Arrays.copyOf(literals, variables);
    }

    void assign(int literal, int reason) {
        int variable = variable(literal);
        values[literal] = TRUE;
        values[not(literal)] = FALSE;
        levels[variable] = levelStarts.size();
        reasons[variable] = reason;
        positions[variable] = size;
        literals[size++] = literal;
    }

    /** Opens a level with a literal that is not false. The level stays empty if it is true. */
    void decide(int literal) {
        levelStarts.add(size);
        if (!isTrue(literal)) assign(literal, Reasons.NONE);
    }

    /** The size that the trail had at the end of a level below the current one. */
    int endOf(int level) {
        return levelStarts.getInt(level);
    }

    void backtrack(int level) {
        int end = endOf(level);
        for (int i = size - 1; i >= end; i--) {
            int literal = literals[i];
            values[literal] = 0;
            values[not(literal)] = 0;
        }
        size = end;
        levelStarts.size(level);
    }

    /** Needs level 0. Makes it level 1, which backtracking can undo. */
    void demoteFacts() {
        levelStarts.add(0);
    }

    /** The true literal of an assigned variable. */
    int literalOf(int variable) {
        int literal = Literals.positive(variable);
        return isTrue(literal) ? literal : not(literal);
    }

    boolean isImpliedBy(int literal, int reason) {
        return isTrue(literal) && reasons[variable(literal)] == reason;
    }

    public int level() {
        return levelStarts.size();
    }

    public int size() {
        return size;
    }

    public int literalAt(int position) {
        return literals[position];
    }

    /** The literal that opened a level above those of the assumptions. */
    public int decisionAt(int level) {
        return literals[endOf(level - 1)];
    }

    /** Meaningful only while the literal is assigned. */
    public int levelOf(int literal) {
        return levels[variable(literal)];
    }

    public boolean isTrue(int literal) {
        return values[literal] > 0;
    }

    public boolean isFalse(int literal) {
        return values[literal] < 0;
    }

    /** Whether the literal is true at level 0, and so for good. */
    public boolean isFact(int literal) {
        return isTrue(literal) && levelOf(literal) == 0;
    }
}
