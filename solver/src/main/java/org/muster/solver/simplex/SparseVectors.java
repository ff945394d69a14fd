package org.muster.solver.simplex;

import java.util.Arrays;

/** A list of sparse vectors in shared arrays, of which only the last can grow. */
final class SparseVectors {
    private int[] starts = new int[16];
    private int[] indices = new int[64];
    private double[] values = new double[64];
    private int count;
    private int entries;

    void clear() {
        count = 0;
        entries = 0;
    }

    /** Extends the vector that the next {@link #endVector} will end. */
    void add(int index, double value) {
        if (entries == indices.length) reserve(2 * entries);
        indices[entries] = index;
        values[entries++] = value;
    }

    private void reserve(int capacity) {
        indices = Arrays.copyOf(indices, capacity);
        values = Arrays.copyOf(values, capacity);
    }

    void endVector() {
        if (++count == starts.length) starts = Arrays.copyOf(starts, 2 * count);
        starts[count] = entries;
    }

    int entries() {
        return entries;
    }

    int start(int vector) {
        return starts[vector];
    }

    int end(int vector) {
        return starts[vector + 1];
    }

    int index(int entry) {
        return indices[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    /** Adds a multiple of a vector to a dense one, and returns its length. */
    int addTo(double[] dense, int vector, double factor) {
        int end = starts[vector + 1];
        for (int entry = starts[vector]; entry < end; entry++) dense[indices[entry]] += factor * values[entry];
        return end - starts[vector];
    }

    double dot(int vector, double[] dense) {
        double sum = 0;
        int end = starts[vector + 1];
        for (int entry = starts[vector]; entry < end; entry++) sum += dense[indices[entry]] * values[entry];
        return sum;
    }

    void renumber(int[] newIndices) {
        for (int entry = 0; entry < entries; entry++) indices[entry] = newIndices[indices[entry]];
    }

    /** Becomes the transpose of a square matrix. */
    void transpose(SparseVectors other) {
        count = other.count;
        entries = other.entries;
        if (indices.length < entries) reserve(other.indices.length);
        if (starts.length < count + 2) starts = new int[2 * count + 2];
        Arrays.fill(starts, 0, count + 2, 0);
        for (int entry = 0; entry < entries; entry++) starts[other.indices[entry] + 2]++;
        for (int vector = 2; vector <= count; vector++) starts[vector] += starts[vector - 1];
        for (int vector = 0; vector < count; vector++) {
            for (int entry = other.start(vector); entry < other.end(vector); entry++) {
                int place = starts[other.indices[entry] + 1]++;
                indices[place] = vector;
                values[place] = other.values[entry];
            }
        }
    }
}
