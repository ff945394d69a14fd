package org.muster.estimate;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence says of a count.
 *
 * @param doubt if there is one, the last three figures mean nothing
 */
public record Figures(BigInteger atLeast, @Nullable Doubt doubt, BigInteger low, BigInteger value, BigInteger high)
        implements Serializable {
    static Figures exactly(BigInteger count) {
        return new Figures(count, null, count, count, count);
    }

    static Figures doubtful(BigInteger atLeast, Doubt doubt) {
        return new Figures(atLeast, doubt, atLeast, atLeast, atLeast);
    }

    /** Adding the ends of intervals errs on the wide side. */
    Figures plus(Figures other) {
        return new Figures(
                atLeast.add(other.atLeast),
                doubt == null ? other.doubt : doubt,
                low.add(other.low),
                value.add(other.value),
                high.add(other.high));
    }

    /** Whether the interval ends within a tenth of the value on either side. */
    public boolean isPrecise() {
        BigInteger tenth = value.divide(BigInteger.TEN);
        return doubt == null
                && high.subtract(value).compareTo(tenth) <= 0
                && value.subtract(low).compareTo(tenth) <= 0;
    }
}
