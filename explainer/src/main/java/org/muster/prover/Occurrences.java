package org.muster.prover;

import java.util.Arrays;

/** A stack of ints for each literal. The hot loops read the arrays in place. */
final class Occurrences {
    private static final int[] EMPTY = {};

    int[][] lists = {};
    int[] sizes = {};

    void reserve(int variables) {
        int old = sizes.length;
        lists = Arrays.copyOf(lists, 2 * variables);
        sizes = Arrays.copyOf(sizes, 2 * variables);
        Arrays.fill(lists, old, sizes.length, EMPTY);
    }

    void push(int literal, int value) {
        int size = sizes[literal]++;
        if (size == lists[literal].length) lists[literal] = Arrays.copyOf(lists[literal], 2 * size + 2);
        lists[literal][size] = value;
    }
}
