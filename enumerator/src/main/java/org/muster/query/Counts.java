package org.muster.query;

import java.math.BigInteger;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.schedule.Batch;
import org.muster.solver.work.Meter;

/** How many of the user's MUSes a batch stands for. */
public final class Counts {
    static final int NODE_WORK = 12;

    private Counts() {}

    public static BigInteger total(Batch batch, Derivations derivations, Meter meter) {
        Family family = batch.family();
        BigInteger[] counts = new BigInteger[family.nodes()];
        counts[Family.NONE] = BigInteger.ZERO;
        counts[Family.END] = BigInteger.ONE;
        for (int node = Family.END + 1; node < counts.length; node++) {
            meter.spend(NODE_WORK);
            BigInteger with = times(counts[family.high(node)], derivations.weight(batch.derivation(node)));
            counts[node] = counts[family.low(node)].add(with);
        }
        return counts[family.root()];
    }

    /** Most weights are 1, and then nothing is allocated. */
    static BigInteger times(BigInteger count, BigInteger weight) {
        return weight.equals(BigInteger.ONE) ? count : count.multiply(weight);
    }
}
