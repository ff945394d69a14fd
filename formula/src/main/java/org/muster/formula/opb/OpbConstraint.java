package org.muster.formula.opb;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.muster.formula.expression.Operator;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;

/**
 * A comparison over the literals of {@link OpbNames}.
 *
 * @param conditions the literals before an arrow, which all hold on that side of it
 */
record OpbConstraint(int[] conditions, Arrow arrow, OpbSum sum, Operator relation, BigDecimal bound) {
    /** VeriPB's ways to tie a comparison to literals. One comes before any other that is its beginning. */
    enum Arrow {
        BOTH("<==>"),
        RIGHT("==>"),
        LEFT("<=="),
        NONE("");

        final String sign;

        Arrow(String sign) {
            this.sign = sign;
        }
    }

    Term toTerm(IntFunction<Term> terms) {
        Term comparison = sum.toLinear(terms).plus(bound.negate()).compared(relation);
        if (arrow == Arrow.NONE) return comparison;
        Term condition =
                Term.of(Kind.AND, Arrays.stream(conditions).mapToObj(terms).toList());
        return arrow == Arrow.LEFT
                ? Term.of(Kind.IMPLIES, List.of(comparison, condition))
                : Term.of(arrow == Arrow.BOTH ? Kind.IFF : Kind.IMPLIES, List.of(condition, comparison));
    }
}
