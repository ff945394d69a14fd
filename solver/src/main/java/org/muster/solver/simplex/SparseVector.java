package org.muster.solver.simplex;

import java.util.Arrays;

/** Pairs of an index and a value, in no order. */
final class SparseVector {
    int[] indices = new int[4];
    double[] values = new double[4];
    int size;

    void add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
    }

    /** The place of an index, or -1. */
    int find(int index) {
        int place = size - 1;
        while (place >= 0 && indices[place] != index) place--;
        return place;
    }

    /** Returns the value, whose place the last pair takes. */
    double removeAt(int place) {
        double value = values[place];
        indices[place] = indices[--size];
        values[place] = values[size];
        return value;
    }

    double greatestMagnitude() {
        double greatest = 0;
        for (int i = 0; i < size; i++) greatest = Math.max(greatest, Math.abs(values[i]));
        return greatest;
    }
}
