package org.muster.query;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.schedule.Batch;
import org.muster.solver.work.Meter;

/**
 * Adds up, for each group, the MUSes that hold it. That number is the derivative of the count by the group's weight, so
 * it flows down the diagram and then down the derivations, which must share nothing.
 */
public final class BlameTally {
    private final Derivations derivations;

    /** By derivation: the ways to complete one of its sets to a MUS. */
    private final BigInteger[] completions;

    public BlameTally(Derivations derivations) {
        this.derivations = derivations;
        completions = zeros(derivations.size());
    }

    private static BigInteger[] zeros(int size) {
        BigInteger[] zeros = new BigInteger[size];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** Returns the number of its MUSes. A batch that is cut short counts not at all, so that the shares stay those of true MUSes. */
    public BigInteger add(Batch batch, Meter meter) {
        Family family = batch.family();
        BigInteger[] below = Counts.below(batch, derivations, meter);
        BigInteger[] above = zeros(below.length);
        Map<Integer, BigInteger> gains = new HashMap<>();
        above[family.root()] = BigInteger.ONE;
        for (int node = family.root(); node > Family.END; node--) {
            meter.spend(3 * Counts.NODE_WORK);
            int derivation = batch.derivation(node);
            gains.merge(derivation, Counts.times(above[node], below[family.high(node)]), BigInteger::add);
            addTo(above, family.low(node), above[node]);
            addTo(above, family.high(node), Counts.times(above[node], derivations.weight(derivation)));
        }
        gains.forEach((derivation, gain) -> addTo(completions, derivation, gain));
        return below[family.root()];
    }

    private static void addTo(BigInteger[] sums, int index, BigInteger value) {
        sums[index] = sums[index].add(value);
    }

    public BigInteger[] byGroup() {
        BigInteger[] ways = completions.clone();
        for (int node = ways.length - 1; node >= derivations.leaves(); node--) {
            int first = derivations.first(node);
            int second = derivations.second(node);
            boolean either = derivations.isEither(node);
            addTo(ways, first, either ? ways[node] : Counts.times(ways[node], derivations.weight(second)));
            addTo(ways, second, either ? ways[node] : Counts.times(ways[node], derivations.weight(first)));
        }
        return Arrays.copyOf(ways, derivations.leaves());
    }
}
