package org.muster.prover;

import java.util.Arrays;

/** Clauses that leave in the reverse order of their coming, each known by its height, and where each literal occurs. */
final class ClauseStack {
    private static final int[] EMPTY = {};

    private int[][] clauses = new int[16][];
    private int size;

    /** By literal; only the first {@link #counts} entries of a list are in use. */
    int[][] occurrences = {};

    int[] counts = {};

    void reserve(int variables) {
        int old = counts.length;
        occurrences = Arrays.copyOf(occurrences, 2 * variables);
        counts = Arrays.copyOf(counts, 2 * variables);
        Arrays.fill(occurrences, old, counts.length, EMPTY);
    }

    int push(int[] clause) {
        if (size == clauses.length) clauses = Arrays.copyOf(clauses, 2 * size);
        for (int literal : clause) {
            int count = counts[literal]++;
            if (count == occurrences[literal].length) {
                occurrences[literal] = Arrays.copyOf(occurrences[literal], 2 * count + 2);
            }
            occurrences[literal][count] = size;
        }
        clauses[size] = clause;
        return size++;
    }

    void truncate(int height) {
        while (size > height) {
            for (int literal : clauses[--size]) counts[literal]--;
            clauses[size] = EMPTY;
        }
    }

    int[] get(int clause) {
        return clauses[clause];
    }

    int size() {
        return size;
    }
}
