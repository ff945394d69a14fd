package org.muster;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.muster.Explanation.Rule;

/**
 * Rules that, each times a whole factor, add up to something impossible: more is {@code needed} than is {@code allowed}
 * and comes {@code fromRanges}. Any of the three may be negative. The arithmetic is exact.
 *
 * @param needed the total of the addends that are no ceilings
 * @param allowed the total of the ceilings
 * @param fromRanges the most that the variables which do not cancel can give, within their own ranges
 * @param unit what the explanation's sentences divide all amounts by, such as the minutes of a shift; often 1. The
 *     amounts here are not divided, and each quotient is a decimal
 * @param <G> the type of the groups
 */
public record SumReason<G>(
        List<Addend<G>> addends, BigDecimal needed, BigDecimal allowed, BigDecimal fromRanges, BigInteger unit) {
    /**
     * An inequality or equation, times a factor. A rule that says several things may stand in several addends.
     *
     * @param rules the one that it follows from or, for an at-most-one that was given in pairs, those of the pairs
     * @param factor positive for {@code >=}, negative for {@code <=}, and either for an equation
     * @param text the inequality, unless the rule is one linear constraint and the factor multiplies that as written
     * @param isCeiling whether it reads as "at most", as {@code a + b <= 1} and {@code -a - b >= -1} do
     * @param amount its share of what is allowed if it is a ceiling, and otherwise of what is needed
     * @param <G> the type of the groups
     */
    public record Addend<G>(
            List<Rule<G>> rules, BigInteger factor, Optional<String> text, boolean isCeiling, BigDecimal amount) {}
}
