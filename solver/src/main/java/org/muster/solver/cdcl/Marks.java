package org.muster.solver.cdcl;

/** Marks on variables, for one walk over the implication graph at a time. */
final class Marks {
    static final byte NONE = 0;
    /** In the clause that is being learned, or implied by it. */
    static final byte SEEN = 1;
    /** Known not to follow from that clause. */
    static final byte POISON = 2;

    private byte[] marks = {};

    /** The marked variables, in the order of their first marks. */
    int[] variables = {};

    int count;

    void grow(int capacity) {
        marks = new byte[capacity];
        variables = new int[capacity];
    }

    byte of(int variable) {
        return marks[variable];
    }

    void set(int variable, byte mark) {
        if (marks[variable] == NONE) variables[count++] = variable;
        marks[variable] = mark;
    }

    void clear() {
        while (count > 0) marks[variables[--count]] = NONE;
    }
}
