package org.muster.family;

/** The nodes that all diagrams of one run may hold together. Safe to share among threads. */
public final class NodeAllowance {
    /** A node with its share of the hash table and the cache, and the copy that growing makes. */
    public static final int BYTES_PER_NODE = 40;

    private static final long MOST_NODES = 1 << 26;

    private long free;

    public NodeAllowance(long nodes) {
        free = nodes;
    }

    /** The usual number of nodes. */
    public static long halfOfHeap() {
        return Math.min(MOST_NODES, Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_NODE);
    }

    public synchronized boolean take(int nodes) {
        if (nodes > free) return false;
        free -= nodes;
        return true;
    }

    public synchronized void giveBack(int nodes) {
        free += nodes;
    }
}
