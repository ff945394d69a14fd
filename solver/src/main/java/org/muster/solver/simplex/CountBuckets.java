package org.muster.solver.simplex;

import java.util.Arrays;

/** Items in linked lists by a count of theirs, so that those with the least count are found at once. */
final class CountBuckets {
    static final int NONE = -1;

    private int[] firsts = {};
    private int[] nexts = {};
    private int[] previous = {};
    private int[] counts = {};

    /** Holds no item. Items lie below the size, and counts go up to it. */
    void reset(int size) {
        if (firsts.length <= size + 1) {
            firsts = new int[2 * size + 2];
            nexts = new int[2 * size];
            previous = new int[2 * size];
            counts = new int[2 * size];
        }
        Arrays.fill(firsts, 0, size + 2, NONE);
    }

    void add(int item, int count) {
        counts[item] = count;
        previous[item] = NONE;
        nexts[item] = firsts[count];
        if (firsts[count] != NONE) previous[firsts[count]] = item;
        firsts[count] = item;
    }

    void remove(int item) {
        if (previous[item] == NONE) firsts[counts[item]] = nexts[item];
        else nexts[previous[item]] = nexts[item];
        if (nexts[item] != NONE) previous[nexts[item]] = previous[item];
    }

    void change(int item, int by) {
        remove(item);
        add(item, counts[item] + by);
    }

    int count(int item) {
        return counts[item];
    }

    int first(int count) {
        return firsts[count];
    }

    int next(int item) {
        return nexts[item];
    }
}
