package org.muster.family;

import static org.muster.enumerator.EnumeratorTuning.HASH_WINDOW_BITS;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * The shared nodes of BDDs and ZDDs. Level 0 is on top. A node is always younger than its children, so passes over a
 * diagram are loops over ints and need no stack.
 */
public final class NodeTable {
    /** False, or the family without sets. */
    public static final int ZERO = 0;

    /** True, or the family that holds only the empty set. */
    public static final int ONE = 1;

    private static final int FIRST_CAPACITY = 1 << 6;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final NodeAllowance allowance;
    private final Meter meter;

    /** Four ints each: level, low, high, and the next node in the hash chain. */
    private int[] nodes = new int[4 * FIRST_CAPACITY];

    private int[] chains = new int[FIRST_CAPACITY];
    private int size = 2;
    private int borrowed;

    NodeTable(NodeAllowance allowance, Meter meter) {
        this.meter = meter;
        this.allowance = allowance;
        nodes[4 * ZERO] = Integer.MAX_VALUE;
        nodes[4 * ONE] = Integer.MAX_VALUE;
    }

    public int level(int node) {
        return nodes[4 * node];
    }

    public int low(int node) {
        return nodes[4 * node + 1];
    }

    public int high(int node) {
        return nodes[4 * node + 2];
    }

    public int size() {
        return size;
    }

    int capacity() {
        return chains.length;
    }

    public int bdd(int level, int low, int high) {
        return low == high ? low : unique(level, low, high);
    }

    public int zdd(int level, int low, int high) {
        return high == ZERO ? low : unique(level, low, high);
    }

    private int unique(int level, int low, int high) {
        int hash = hash(level, low, high);
        for (int node = chains[hash & (chains.length - 1)]; node != ZERO; node = nodes[4 * node + 3]) {
            if (is(node, level, low, high)) return node;
        }
        if (size == chains.length) grow();
        put(size, level, low, high);
        return size++;
    }

    boolean is(int node, int level, int low, int high) {
        return low(node) == low && high(node) == high && level(node) == level;
    }

    private void put(int node, int level, int low, int high) {
        meter.spend(1);
        int chain = hash(level, low, high) & (chains.length - 1);
        nodes[4 * node] = level;
        nodes[4 * node + 1] = low;
        nodes[4 * node + 2] = high;
        nodes[4 * node + 3] = chains[chain];
        chains[chain] = node;
    }

    /**
     * Nodes that were made together are used together. So this scatters only within a window that fits the processor's
     * caches, and lets the window move on with the age of the nodes.
     */
    public static int hash(int tag, int first, int second) {
        long mixed = ((tag * GOLDEN + first) * GOLDEN + second) * GOLDEN;
        return first + second + (int) (mixed >>> (Long.SIZE - HASH_WINDOW_BITS));
    }

    /** Takes room from the allowance, until the table is released. */
    public void borrow(int count) {
        if (!allowance.take(count)) throw new OutOfNodes();
        borrowed += count;
    }

    private void grow() {
        borrow(size);
        nodes = Arrays.copyOf(nodes, 8 * size);
        chains = new int[2 * size];
        for (int node = 2; node < size; node++) put(node, level(node), low(node), high(node));
    }

    /** Marks the nodes that the roots reach with a value other than 0. */
    int[] mark(IntList roots) {
        int[] marks = new int[size];
        for (int i = 0; i < roots.size(); i++) marks[roots.getInt(i)] = 1;
        for (int node = size - 1; node > ONE; node--) {
            if (marks[node] != 0) marks[low(node)] = marks[high(node)] = 1;
        }
        marks[ZERO] = ZERO;
        marks[ONE] = ONE;
        return marks;
    }

    /** Drops all nodes that the roots do not reach, and renumbers the rest, in the list too. */
    void collect(IntList roots) {
        int[] moved = mark(roots);
        Arrays.fill(chains, ZERO);
        size = 2;
        for (int node = 2; node < moved.length; node++) {
            if (moved[node] == 0) continue;
            put(size, level(node), moved[low(node)], moved[high(node)]);
            moved[node] = size++;
        }
        for (int i = 0; i < roots.size(); i++) roots.set(i, moved[roots.getInt(i)]);
    }

    void release() {
        allowance.giveBack(borrowed);
        borrowed = 0;
    }
}
