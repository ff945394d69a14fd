package org.muster.sums;

import java.math.BigInteger;
import java.util.List;
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;

/**
 * An inequality that follows from some rules.
 *
 * @param sum read as "at least"
 * @param isNegated whether it is stated as "at most", with both sides of the sum negated
 * @param scale what the numbers as stated were multiplied by to make them whole
 * @param isAsWritten whether its one rule states it, or states the equation of which it is one half
 */
public record LinearRow(
        List<WrittenRule> rules, WeightedSum sum, boolean isNegated, BigInteger scale, boolean isAsWritten) {
    /** One that no rule states as such, so that it may be stated as it reads best. */
    static LinearRow derived(List<WrittenRule> rules, WeightedSum sum, boolean isNegated) {
        return new LinearRow(rules, sum, readsAsCeiling(sum, isNegated), BigInteger.ONE, false);
    }

    /** Whether a person takes it for "at most": by the signs of its weights if they agree, or else as it is stated. */
    public boolean isCeiling() {
        return readsAsCeiling(sum, isNegated);
    }

    private static boolean readsAsCeiling(WeightedSum sum, boolean isNegated) {
        boolean allPositive = sum.allWeightsHaveSign(1);
        return allPositive == sum.allWeightsHaveSign(-1) ? isNegated : !allPositive;
    }
}
