package org.muster.formula.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Families of sets of groups, as a DAG: at first, how the groups of a kernel arose from the user's. The nodes below
 * {@link #leaves} are the user's groups; any other node stands for the sets of either of two earlier nodes, or for the
 * unions of a set of both. A node's weight is the number of its sets. One set reaches a node along two paths only if
 * that has weight 1, which is why weights simply multiply.
 */
public final class Derivations {
    /** Stands for no set. It is no node, but {@link #either} and {@link #both} take it and may give it. */
    public static final int NONE = -1;

    /** Stands for the empty set. As all families here are of minimal sets, it is never one of several. */
    public static final int EMPTY = -2;

    private final int leaves;
    private final IntArrayList children = new IntArrayList();
    private final BitSet alternatives = new BitSet();
    private final BitSet weighty = new BitSet();
    private final List<BigInteger> weights = new ArrayList<>();

    public Derivations(int leaves) {
        this.leaves = leaves;
    }

    /** The same nodes, to be added to. */
    public Derivations copy(Meter meter) {
        return copy(false, meter);
    }

    /**
     * For derivations that share nothing: the same nodes, each standing for the minimal sets that hit all of its own.
     * To break either of two nodes takes both, and to break both takes either.
     */
    public Derivations dual(Meter meter) {
        return copy(true, meter);
    }

    private Derivations copy(boolean swapped, Meter meter) {
        Derivations copy = new Derivations(leaves);
        for (int node = leaves; node < size(); node++) {
            meter.spend(10);
            if (isEither(node) == swapped) copy.both(first(node), second(node));
            else copy.either(first(node), second(node));
        }
        return copy;
    }

    /** The two must have no set in common. */
    public int either(int first, int second) {
        if (first == NONE || second == NONE) return first == NONE ? second : first;
        alternatives.set(size());
        return add(first, second, weight(first).add(weight(second)));
    }

    public int both(int first, int second) {
        if (first == NONE || second == NONE) return NONE;
        if (first == EMPTY || second == EMPTY) return first == EMPTY ? second : first;
        if (isUnique(first) || isUnique(second)) return add(first, second, weight(isUnique(first) ? second : first));
        return add(first, second, weight(first).multiply(weight(second)));
    }

    /** Forgets the nodes from this one on. */
    public void truncate(int size) {
        alternatives.clear(size, size());
        weighty.clear(size, size());
        children.size(2 * (size - leaves));
        weights.subList(size - leaves, weights.size()).clear();
    }

    private int add(int first, int second, BigInteger weight) {
        if (!weight.equals(BigInteger.ONE)) weighty.set(size());
        children.add(first);
        children.add(second);
        weights.add(weight);
        return size() - 1;
    }

    public int leaves() {
        return leaves;
    }

    public int size() {
        return leaves + weights.size();
    }

    public boolean isEither(int node) {
        return alternatives.get(node);
    }

    public int first(int node) {
        return children.getInt(2 * (node - leaves));
    }

    public int second(int node) {
        return children.getInt(2 * (node - leaves) + 1);
    }

    public BigInteger weight(int node) {
        if (node == NONE) return BigInteger.ZERO;
        return node < leaves ? BigInteger.ONE : weights.get(node - leaves);
    }

    /** Whether the weight is 1. */
    public boolean isUnique(int node) {
        return !weighty.get(node);
    }

    /** One set of groups that some nodes stand for, ascending, chosen by saying where to take the first of either. */
    public int[] expand(int[] nodes, IntPredicate takesFirst) {
        IntArrayList groups = new IntArrayList();
        IntOpenHashSet seen = new IntOpenHashSet();
        for (IntArrayList open = new IntArrayList(nodes); !open.isEmpty(); ) {
            int node = open.popInt();
            if (node == EMPTY || !seen.add(node)) continue;
            if (node < leaves) groups.add(node);
            else if (isEither(node)) open.push(takesFirst.test(node) ? first(node) : second(node));
            else open.addElements(open.size(), new int[] {first(node), second(node)});
        }
        return SortedInts.of(groups.toIntArray());
    }
}
