package org.muster.formula.dimacs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.solver.InputException;

/** The weights of WCNF: up to 2^64 - 1, and whole or, as Python writes them, such as {@code 0.25} and {@code 1e-05}. */
final class WeightText {
    private static final Pattern FORM = Pattern.compile("(?!-0+$)[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final BigDecimal GREATEST =
            new BigDecimal(BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE));

    private WeightText() {}

    static boolean looksLikeOne(String word) {
        return FORM.matcher(word).matches();
    }

    static BigDecimal parse(String word, long line) throws InputException {
        BigDecimal weight = new BigDecimal(word);
        if (weight.compareTo(GREATEST) <= 0) return weight;
        throw new InputException(
                line, "the weight " + Cursor.quote(word) + " is too large; the highest is " + GREATEST);
    }
}
