package org.muster;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * One group's part in the conflicts.
 *
 * @param muses the number of MUSes found that hold the group
 * @param total the number of MUSes found
 * @param <G> the type of the groups
 */
public record Blame<G>(G group, BigInteger muses, BigInteger total) {
    /** From 0 to 1. */
    public double share() {
        return new BigDecimal(muses)
                .divide(new BigDecimal(total), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** If so, and the result is complete, dropping this group alone makes the formula satisfiable. */
    public boolean isInEveryMus() {
        return muses.equals(total);
    }
}
