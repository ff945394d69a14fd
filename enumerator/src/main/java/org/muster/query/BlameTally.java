package org.muster.query;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/**
 * Adds up, for each group, the MUSes that hold it. That number is the derivative of the count by the group's weight, so
 * it flows down each batch's nodes, and at the end down the derivations.
 */
final class BlameTally {
    private static final int NODE_WORK = 18;

    private final Derivations nodes;
    private final Meter meter;

    /** By derivation: the ways to complete one of its sets to a MUS. */
    private final BigInteger[] completions;

    private interface Flow {
        void add(int node, BigInteger ways);
    }

    BlameTally(Derivations nodes, Meter meter) {
        this.nodes = nodes;
        this.meter = meter;
        completions = zeros(nodes.size());
    }

    private static BigInteger[] zeros(int size) {
        BigInteger[] zeros = new BigInteger[size];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** A batch that is cut short counts not at all, so that the shares stay those of true MUSes. */
    void add(int root) {
        if (root == Derivations.EMPTY) return;
        int base = completions.length;
        BigInteger[] above = zeros(nodes.size() - base);
        Int2ObjectOpenHashMap<BigInteger> gains = new Int2ObjectOpenHashMap<>();
        Flow flow = (node, ways) -> {
            if (node < base) gains.merge(node, ways, BigInteger::add);
            else addTo(above, node - base, ways);
        };
        flow.add(root, BigInteger.ONE);
        for (int node = root; node >= base; node--) {
            meter.spend(NODE_WORK);
            passDown(node, above[node - base], flow);
            above[node - base] = BigInteger.ZERO;
        }
        gains.int2ObjectEntrySet().fastForEach(gain -> addTo(completions, gain.getIntKey(), gain.getValue()));
    }

    private void passDown(int node, BigInteger ways, Flow flow) {
        if (ways.signum() == 0) return;
        int first = nodes.first(node);
        int second = nodes.second(node);
        flow.add(first, nodes.isEither(node) ? ways : timesWeight(ways, second));
        flow.add(second, nodes.isEither(node) ? ways : timesWeight(ways, first));
    }

    /** Most weights are 1, and then nothing is allocated. */
    private BigInteger timesWeight(BigInteger ways, int node) {
        return nodes.isUnique(node) ? ways : ways.multiply(nodes.weight(node));
    }

    private static void addTo(BigInteger[] sums, int index, BigInteger value) {
        sums[index] = sums[index].add(value);
    }

    BigInteger[] byGroup() {
        BigInteger[] ways = completions.clone();
        for (int node = ways.length - 1; node >= nodes.leaves(); node--) {
            passDown(node, ways[node], (child, more) -> addTo(ways, child, more));
        }
        return Arrays.copyOf(ways, nodes.leaves());
    }
}
