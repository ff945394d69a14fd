package org.muster.solver.work;

import java.util.Arrays;

/** Sets of ints as ascending arrays. */
public final class SortedInts {
    private SortedInts() {}

    /** A sorted copy without repeats. */
    public static int[] of(int... values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int value : sorted) {
            if (size == 0 || sorted[size - 1] != value) sorted[size++] = value;
        }
        return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
    }

    /** As {@link #of}, but the array itself if it is such a set already. */
    public static int[] sharing(int[] values) {
        for (int i = 1; i < values.length; i++) {
            if (values[i - 1] >= values[i]) return of(values);
        }
        return values;
    }

    /** The numbers from 0 to {@code size - 1}. */
    public static int[] range(int size) {
        int[] values = new int[size];
        for (int i = 0; i < size; i++) values[i] = i;
        return values;
    }

    public static boolean contains(int[] sorted, int value) {
        return Arrays.binarySearch(sorted, value) >= 0;
    }

    public static boolean containsAll(int[] sorted, int[] values) {
        for (int value : values) {
            if (!contains(sorted, value)) return false;
        }
        return true;
    }

    public static int[] without(int[] sorted, int value) {
        int at = Arrays.binarySearch(sorted, value);
        if (at < 0) return sorted;
        int[] rest = Arrays.copyOf(sorted, sorted.length - 1);
        System.arraycopy(sorted, at + 1, rest, at, rest.length - at);
        return rest;
    }

    public static int[] union(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return of(both);
    }
}
