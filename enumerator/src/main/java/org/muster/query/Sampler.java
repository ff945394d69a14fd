package org.muster.query;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.muster.formula.kernel.Derivations;
import org.muster.schedule.Batch;
import org.muster.solver.work.Meter;

/** Draws uniformly from the MUSes of all batches: each choice is made in proportion to the MUSes behind it. */
public final class Sampler {
    private final Derivations derivations;
    private final Random random;
    private final Meter meter;

    /** By the number of MUSes that come before them. */
    private final TreeMap<BigInteger, Counted> batches = new TreeMap<>();

    private BigInteger total = BigInteger.ZERO;

    private record Counted(Batch batch, BigInteger[] below) {}

    public Sampler(Derivations derivations, long seed, Meter meter) {
        this.derivations = derivations;
        this.meter = meter;
        random = new Random(HashCommon.murmurHash3(seed));
    }

    public void add(Batch batch) {
        BigInteger[] below = Counts.below(batch, derivations, meter);
        batches.put(total, new Counted(batch, below));
        total = total.add(below[batch.family().root()]);
    }

    public boolean isEmpty() {
        return batches.isEmpty();
    }

    /** Ascending. */
    public int[] draw() {
        Counted chosen =
                Objects.requireNonNull(batches.floorEntry(lessThan(total))).getValue();
        BigInteger[] below = chosen.below();
        int[] members = chosen.batch()
                .follow(node -> happens(below[chosen.batch().family().low(node)], below[node]));
        return derivations.expand(
                members, node -> happens(derivations.weight(derivations.first(node)), derivations.weight(node)));
    }

    private boolean happens(BigInteger cases, BigInteger of) {
        meter.spend(Counts.NODE_WORK);
        return cases.signum() > 0 && lessThan(of).compareTo(cases) < 0;
    }

    private BigInteger lessThan(BigInteger bound) {
        meter.spend(Counts.NODE_WORK);
        while (true) {
            BigInteger value = new BigInteger(bound.bitLength(), random);
            if (value.compareTo(bound) < 0) return value;
        }
    }
}
