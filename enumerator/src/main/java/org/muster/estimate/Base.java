package org.muster.estimate;

import java.math.BigInteger;
import java.util.BitSet;
import org.muster.solver.work.Meter;

/**
 * A slice whose MUSes are all known, so that a run can start from an exact draw.
 *
 * @param count of the user's MUSes
 */
record Base(BitSet groups, Distribution muses, BigInteger count) {
    static Base of(int[] slice, Muses muses, WeightedPart part, Meter meter) {
        BitSet groups = new BitSet();
        for (int group : slice) groups.set(group);
        return new Base(
                groups,
                new Distribution(muses, part::logWeight, meter),
                part.count(muses, meter).multiply(part.commonWeight()));
    }
}
