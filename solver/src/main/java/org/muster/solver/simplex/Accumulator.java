package org.muster.solver.simplex;

import java.util.Arrays;

/** A dense vector that lists the indices at which it was touched, so that reading and clearing it are sparse. */
final class Accumulator {
    /** Stands for an entry that has cancelled, which thus stays listed once. */
    private static final double NEARLY_ZERO = 1e-300;

    double[] values = {};
    int[] indices = {};
    int size;

    void reserve(int capacity) {
        values = Arrays.copyOf(values, capacity);
        indices = Arrays.copyOf(indices, capacity + 1);
    }

    void add(int index, double value) {
        double old = values[index];
        indices[size] = index;
        size += old == 0 ? 1 : 0;
        double sum = old + value;
        values[index] = sum == 0 ? NEARLY_ZERO : sum;
    }

    void clear() {
        for (int i = 0; i < size; i++) values[indices[i]] = 0;
        size = 0;
    }
}
