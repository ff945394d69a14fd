package org.muster.formula.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.muster.solver.work.SortedInts;

/**
 * How the groups of a kernel arose from the user's, as a DAG. The nodes below {@link #leaves} are the user's groups; any
 * other node stands for either of two earlier nodes, or for both. A node's weight is the number of sets of groups that
 * it stands for. Only a node of weight 1 has more than one parent, which is why weights simply multiply.
 */
public final class Derivations {
    private final int leaves;
    private final IntArrayList children = new IntArrayList();
    private final BitSet alternatives = new BitSet();
    private final BitSet weighty = new BitSet();
    private final List<BigInteger> weights = new ArrayList<>();

    Derivations(int leaves) {
        this.leaves = leaves;
    }

    int either(int first, int second) {
        alternatives.set(size());
        return add(first, second, weight(first).add(weight(second)));
    }

    int both(int first, int second) {
        return add(first, second, weight(first).multiply(weight(second)));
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
            if (!seen.add(node)) continue;
            if (node < leaves) groups.add(node);
            else if (isEither(node)) open.push(takesFirst.test(node) ? first(node) : second(node));
            else open.addElements(open.size(), new int[] {first(node), second(node)});
        }
        return SortedInts.of(groups.toIntArray());
    }
}
