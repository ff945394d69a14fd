package org.muster.words;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.sums.LinearRow;

/** Writes comparisons of sums, without weights of 1. */
public final class SumText {
    private SumText() {}

    /** A row that no rule states, whole, with all unknowns on the left. The parser of expressions reads it. */
    public static String whole(LinearRow row, Unknowns unknowns) {
        WeightedSum stated = row.isNegated() ? row.sum().negated() : row.sum();
        List<String> summands = new ArrayList<>();
        stated.weights()
                .forEach((unknown, weight) -> add(summands, weight, BigInteger.ONE, "*", unknowns.spelled(unknown)));
        return (summands.isEmpty() ? "0" : String.join(" ", summands))
                + (row.isNegated() ? " <= " : " >= ")
                + stated.bound();
    }

    /** A row for a person: cut, and with what it subtracts on the other side. */
    static String cut(LinearRow row, Unknowns unknowns) {
        WeightedSum stated = row.isCeiling() ? row.sum().negated() : row.sum();
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (Map.Entry<Unknown, BigInteger> entry : stated.weights().entrySet()) {
            BigInteger weight = entry.getValue();
            add(weight.signum() > 0 ? left : right, weight.abs(), row.scale(), " ", unknowns.spelled(entry.getKey()));
        }
        if (right.isEmpty() || stated.bound().signum() != 0) add(right, stated.bound(), row.scale(), "", "");
        return side(left) + (row.isCeiling() ? " <= " : " >= ") + side(right);
    }

    /** A sum or its negation, with the numbers that it was written with, cut. */
    static String cut(SignedTerm signed, Unknowns unknowns) {
        Term sum = signed.term();
        List<String> summands = new ArrayList<>();
        for (int i = 0; i < sum.operands().size(); i++) {
            Term operand = sum.operands().get(i);
            Term leaf = operand.kind() == Kind.NOT ? operand.operands().get(0) : operand;
            String text = unknowns.print(operand);
            add(summands, sum.weight(i), sum.scale(), " ", leaf.operands().isEmpty() ? text : "(" + text + ")");
        }
        int direction = sum.kind() == Kind.AT_LEAST ? 1 : sum.kind() == Kind.AT_MOST ? -1 : 0;
        String relation = direction == 0
                ? (signed.positive() ? "=" : "!=")
                : (signed.positive() == (direction > 0) ? ">" : "<") + (signed.positive() == sum.isStrict() ? "" : "=");
        BigInteger bound = sum.bound().subtract(BigInteger.valueOf(sum.isStrict() ? direction : 0));
        return side(summands) + " " + relation + " " + quotient(bound, sum.scale());
    }

    private static String side(List<String> summands) {
        return summands.isEmpty() ? "0" : Abridged.sum(summands);
    }

    /** Without a name, it adds a constant. */
    private static void add(List<String> summands, BigInteger weight, BigInteger scale, String times, String name) {
        String sign = weight.signum() < 0 ? "-" : "+";
        String lead = !summands.isEmpty() ? sign + " " : weight.signum() < 0 ? sign : "";
        boolean isImplied = weight.abs().equals(scale) && !name.isEmpty();
        summands.add(lead + (isImplied ? "" : quotient(weight.abs(), scale) + times) + name);
    }

    /** As a decimal if it is one, and otherwise as a fraction. */
    static String quotient(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        BigInteger below = denominator.divide(common);
        if (BigInteger.TEN.pow(below.bitLength()).mod(below).signum() != 0)
            return numerator.divide(common) + "/" + below;
        return plain(new BigDecimal(numerator).divide(new BigDecimal(denominator)));
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
