package org.muster.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.muster.solver.work.Meter;

/**
 * An immutable family of sets of groups, as a ZDD of its own. Every engine delivers its MUSes so, be it one or a
 * billion, and every question is a pass over the nodes. Children come before their parents.
 */
public final class Family {
    /** The node without sets. */
    public static final int NONE = NodeTable.ZERO;

    /** The node whose one set is empty. */
    public static final int END = NodeTable.ONE;

    /** Estimates stop here, so that none is ever infinite. */
    public static final double HUGE = 1e100;

    private static final int COUNTING_WORK = 12;

    /** Three ints each: group, low, high. */
    private final int[] nodes;

    private final int root;

    private Family(int[] nodes, int root) {
        this.nodes = nodes;
        this.root = root;
    }

    public static Family of(int[] set) {
        int[] nodes = new int[3 * (set.length + 2)];
        for (int node = END + 1; node < set.length + 2; node++) {
            nodes[3 * node] = set[set.length + 1 - node];
            nodes[3 * node + 2] = node - 1;
        }
        return new Family(nodes, set.length + 1);
    }

    static Family of(NodeTable table, int root, IntUnaryOperator groupAtLevel) {
        int[] moved = table.mark(IntList.of(root));
        int size = 2;
        for (int node = 2; node <= root; node++) {
            if (moved[node] != 0) moved[node] = size++;
        }
        int[] nodes = new int[3 * size];
        for (int node = 2; node <= root; node++) {
            if (moved[node] == 0) continue;
            nodes[3 * moved[node]] = groupAtLevel.applyAsInt(table.level(node));
            nodes[3 * moved[node] + 1] = moved[table.low(node)];
            nodes[3 * moved[node] + 2] = moved[table.high(node)];
        }
        return new Family(nodes, moved[root]);
    }

    /**
     * From three ints for each node: group, low, high. The first two nodes are {@link #NONE} and {@link #END}. The groups
     * need not keep one order, but no path may hold one twice, and no two paths the same set.
     */
    public static Family ofNodes(int[] nodes, int root) {
        return new Family(nodes, root);
    }

    /** The same sets, each with one more group, which none of them holds. */
    public Family with(int group) {
        if (root == NONE) return this;
        int[] more = Arrays.copyOf(nodes, nodes.length + 3);
        more[nodes.length] = group;
        more[nodes.length + 2] = root;
        return new Family(more, nodes());
    }

    /** The sets that hold one of some groups. */
    public Family holding(IntPredicate isWanted) {
        IntArrayList more = new IntArrayList(nodes);
        int[] holding = new int[nodes()];
        for (int node = END + 1; node <= root; node++) {
            int high = isWanted.test(group(node)) ? high(node) : holding[high(node)];
            holding[node] = high == NONE ? holding[low(node)] : more.size() / 3;
            if (high != NONE) more.addElements(more.size(), new int[] {group(node), holding[low(node)], high});
        }
        return new Family(Arrays.copyOf(more.elements(), 3 * Math.max(END + 1, holding[root] + 1)), holding[root]);
    }

    /** The last node, unless the family is empty. */
    public int root() {
        return root;
    }

    public int nodes() {
        return nodes.length / 3;
    }

    public int group(int node) {
        return nodes[3 * node];
    }

    /** The sets without the node's group. */
    public int low(int node) {
        return nodes[3 * node + 1];
    }

    /** The sets with the node's group, less that group. Never {@link #NONE}. */
    public int high(int node) {
        return nodes[3 * node + 2];
    }

    /** The sum of the sets' weights, each the product of its groups'. */
    public BigInteger count(IntFunction<BigInteger> weights, Meter meter) {
        BigInteger[] sums = new BigInteger[nodes()];
        sums[NONE] = BigInteger.ZERO;
        sums[END] = BigInteger.ONE;
        for (int node = END + 1; node <= root; node++) {
            meter.spend(COUNTING_WORK);
            BigInteger weight = weights.apply(group(node));
            BigInteger with = weight.equals(BigInteger.ONE) ? sums[high(node)] : sums[high(node)].multiply(weight);
            sums[node] = sums[low(node)].add(with);
        }
        return sums[root];
    }

    /** As {@link #count}, roughly: for steering, never for answers. */
    public double estimate(double[] weights) {
        double[] sums = new double[nodes()];
        sums[END] = 1;
        for (int node = END + 1; node <= root; node++) {
            sums[node] = Math.min(sums[low(node)] + weights[group(node)] * sums[high(node)], HUGE);
        }
        return sums[root];
    }
}
