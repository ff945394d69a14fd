package org.muster.formula.opb;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Term;

/**
 * Weighted literals of {@link OpbNames}, and a constant.
 *
 * @param fault empty, or else why the sum must not be used, such as that it has a product
 */
record OpbSum(BigDecimal[] weights, int[] literals, BigDecimal constant, String fault) {
    static OpbSum unusable(String fault) {
        return new OpbSum(new BigDecimal[0], new int[0], BigDecimal.ZERO, fault);
    }

    Linear toLinear(IntFunction<Term> terms) {
        Linear sum = Linear.of(constant);
        for (int i = 0; i < literals.length; i++) sum.plus(weights[i], terms.apply(literals[i]));
        return sum;
    }

    /** Whether a value lies between the least and the greatest that the sum can have. */
    boolean spans(BigDecimal value) {
        BigDecimal least = constant;
        BigDecimal most = constant;
        for (BigDecimal weight : weights) {
            if (weight.signum() < 0) least = least.add(weight);
            else most = most.add(weight);
        }
        return least.compareTo(value) <= 0 && value.compareTo(most) <= 0;
    }
}
