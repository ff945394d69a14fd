package org.muster.formula.mip;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A variable of a program, as far as its file has described it. Until then it is continuous, from 0 upwards. */
public final class MipColumn {
    /** From here on a bound is infinite, as in CPLEX and SCIP. */
    private static final BigDecimal INFINITE_BOUND = new BigDecimal("1e20");

    public final String name;
    /** Where it is first mentioned. */
    public final long line;

    public boolean isInteger;
    public boolean isSemiContinuous;

    private @Nullable BigDecimal lower = BigDecimal.ZERO;
    private @Nullable BigDecimal upper;
    private boolean statesLower;
    private boolean statesUpper;
    private long boundLine;

    MipColumn(String name, long line) {
        this.name = name;
        this.line = line;
        boundLine = line;
    }

    public void setLower(BigDecimal bound, long at) {
        lower = bound.compareTo(INFINITE_BOUND.negate()) <= 0 ? null : bound;
        statesLower = true;
        boundLine = at;
    }

    public void setUpper(BigDecimal bound, long at) {
        upper = bound.compareTo(INFINITE_BOUND) >= 0 ? null : bound;
        statesUpper = true;
        boundLine = at;
    }

    public void setRange(BigDecimal from, BigDecimal to, long at) {
        setLower(from, at);
        setUpper(to, at);
    }

    /** Null for minus infinity. */
    public @Nullable BigDecimal lower() {
        return lower;
    }

    /** Null for infinity. */
    public @Nullable BigDecimal upper() {
        return upper;
    }

    public boolean statesLower() {
        return statesLower;
    }

    public boolean statesUpper() {
        return statesUpper;
    }

    /** Where its bounds were last set. */
    public long boundLine() {
        return boundLine;
    }
}
