package org.muster.solver;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** Numbers the atoms of a file from 0, in the order of their first mention, however large the file's own numbers are. */
final class AtomNumbers {
    /** A grounder's numbers are dense, and an array is far quicker than a map. This bounds what sparse ones can waste. */
    private static final int LONGEST_ARRAY = 1 << 22;

    /** One more than the index, or 0. */
    private int[] small = {};

    private final Int2IntOpenHashMap large = new Int2IntOpenHashMap();
    private int count;

    int indexOf(int number) {
        if (number >= LONGEST_ARRAY) return large.computeIfAbsent(number, key -> fresh());
        if (number >= small.length) small = Arrays.copyOf(small, 2 * Integer.highestOneBit(number));
        if (small[number] == 0) small[number] = fresh() + 1;
        return small[number] - 1;
    }

    /** An atom that the file does not have. */
    int fresh() {
        return count++;
    }

    int count() {
        return count;
    }
}
