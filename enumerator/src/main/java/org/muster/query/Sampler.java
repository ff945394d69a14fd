package org.muster.query;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Random;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/** Draws uniformly from the sets of a node: each choice is made in proportion to the sets behind it. */
final class Sampler {
    private static final int NODE_WORK = 12;

    private final Derivations nodes;
    private final int root;
    private final Random random;
    private final Meter meter;

    Sampler(Derivations nodes, int root, long seed, Meter meter) {
        this.nodes = nodes;
        this.root = root;
        this.meter = meter;
        random = new Random(HashCommon.murmurHash3(seed));
    }

    /** Ascending. */
    int[] draw() {
        int[] set = nodes.expand(
                new int[] {root}, node -> lessThan(nodes.weight(node)).compareTo(nodes.weight(nodes.first(node))) < 0);
        meter.spend(NODE_WORK * (1L + set.length));
        return set;
    }

    private BigInteger lessThan(BigInteger bound) {
        meter.spend(2 * NODE_WORK);
        while (true) {
            BigInteger value = new BigInteger(bound.bitLength(), random);
            if (value.compareTo(bound) < 0) return value;
        }
    }
}
