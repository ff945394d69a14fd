package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** The distinct functions at one cut of a {@link Sweep}, numbered in the order of their coming. */
final class States {
    static final int UNSATISFIABLE = 0;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final long UPPER_HALF = -1L << Integer.SIZE;

    /** The {@link PrimeImplicates} of all states, one after another. */
    private long[] clauses = new long[16];

    private int[] starts = new int[16];
    private int count;

    /** Open addressing. An entry has the hash in its upper half, so a probe seldom reads another state's clauses. */
    private long[] table = {};

    States() {
        clear(1);
    }

    /** Leaves only the unsatisfiable state, which is the empty clause. */
    void clear(int expected) {
        int capacity = HashCommon.nextPowerOfTwo(2 * expected + 2);
        if (capacity == table.length) Arrays.fill(table, 0);
        else table = new long[capacity];
        count = 0;
        numberOf(new long[] {0}, 1);
    }

    int count() {
        return count;
    }

    long bytes() {
        return (long) Long.BYTES * (clauses.length + table.length) + (long) Integer.BYTES * starts.length;
    }

    void load(int state, long forgotten, PrimeImplicates into) {
        into.load(clauses, starts[state], starts[state + 1], forgotten);
    }

    /** Adds the function if it is new. */
    int numberOf(PrimeImplicates function) {
        return numberOf(function.clauses, function.size);
    }

    private int numberOf(long[] function, int size) {
        long hash = GOLDEN;
        for (int i = 0; i < size; i++) hash = Long.rotateLeft((hash + function[i]) * GOLDEN, 29);
        hash = hash * GOLDEN & UPPER_HALF;
        int slot = home(hash);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int state = (int) table[slot] - 1;
            if ((table[slot] & UPPER_HALF) == hash && is(state, function, size)) return state;
        }
        append(function, size);
        table[slot] = hash | count;
        if (2 * count > table.length) rehash();
        return count - 1;
    }

    private int home(long entry) {
        return (int) (entry >>> Long.numberOfLeadingZeros(table.length - 1));
    }

    private boolean is(int state, long[] function, int size) {
        int start = starts[state];
        if (starts[state + 1] - start != size) return false;
        long difference = 0;
        for (int i = 0; i < size; i++) difference |= clauses[start + i] ^ function[i];
        return difference == 0;
    }

    private void append(long[] function, int size) {
        int start = starts[count];
        if (start + size > clauses.length) clauses = LongArrays.grow(clauses, start + size);
        if (count + 2 > starts.length) starts = IntArrays.grow(starts, count + 2);
        System.arraycopy(function, 0, clauses, start, size);
        starts[++count] = start + size;
    }

    private void rehash() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            if (entry == 0) continue;
            int slot = home(entry);
            while (table[slot] != 0) slot = (slot + 1) & (table.length - 1);
            table[slot] = entry;
        }
    }
}
