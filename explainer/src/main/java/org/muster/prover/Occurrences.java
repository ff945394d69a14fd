package org.muster.prover;

import java.util.Arrays;

/** A stack of ints for each literal. The hot loops read the arrays in place. */
final class Occurrences {
    private static final int[] EMPTY = {};

    int[][] lists = {};
    int[] sizes = EMPTY;

    /** It can grow on its own, but shares the stacks, so neither may be pushed to any more. */
    Occurrences view() {
        Occurrences view = new Occurrences();
        view.lists = lists;
        view.sizes = sizes;
        return view;
    }

    Occurrences copy() {
        Occurrences copy = new Occurrences();
        copy.sizes = sizes.clone();
        copy.lists = new int[lists.length][];
        Arrays.setAll(copy.lists, literal -> sizes[literal] == 0 ? EMPTY : lists[literal].clone());
        return copy;
    }

    void grow(int variables) {
        int old = sizes.length;
        lists = Arrays.copyOf(lists, 2 * variables);
        sizes = Arrays.copyOf(sizes, 2 * variables);
        Arrays.fill(lists, old, lists.length, EMPTY);
    }

    void push(int literal, int value) {
        int size = sizes[literal]++;
        if (size == lists[literal].length) lists[literal] = Arrays.copyOf(lists[literal], 2 * size + 2);
        lists[literal][size] = value;
    }
}
