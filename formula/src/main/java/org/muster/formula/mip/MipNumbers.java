package org.muster.formula.mip;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.solver.InputException;

/** The numbers of LP and MPS, read exactly. */
public final class MipNumbers {
    /** Solvers write this for infinity, and the words for it are read as this. */
    public static final BigDecimal INFINITY = new BigDecimal("1e30");

    private static final int LONGEST = 400;
    /** A little more than a double has. */
    private static final int GREATEST_EXPONENT = 400;

    /** PuLP prints a double with this many, and other writers with more. */
    private static final int FEWEST_PRINTED_DIGITS = 12;

    private static final int DIGITS_OF_LONG = 18;
    private static final int LONGEST_PLAIN = 20;
    /** Fortran writes an exponent with a D, and SCIP writes fractions. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d{1,9}+)?|\\d++/\\d++)");

    private MipNumbers() {}

    public static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** A bound or a right-hand side. */
    public static BigDecimal limit(String word, long line) throws InputException {
        boolean isNegative = word.startsWith("-");
        if (!isInfinity(isNegative || word.startsWith("+") ? word.substring(1) : word)) return finite(word, line);
        return isNegative ? INFINITY.negate() : INFINITY;
    }

    /** Without zeros at the end of its decimals, which would only make the scale of a row larger. */
    public static BigDecimal finite(String word, long line) throws InputException {
        if (isShortAndWhole(word)) return BigDecimal.valueOf(Long.parseLong(word));
        if (word.length() > LONGEST) throw beyondLimit(word, line);
        if (!NUMBER.matcher(word).matches()) {
            throw new InputException(
                    line,
                    "expected a number, but found " + Cursor.quote(word)
                            + (word.contains(",") ? "; decimals take a point, and thousands no separator" : ""));
        }
        BigDecimal number = word.contains("/")
                ? fraction(word, line)
                : new BigDecimal(word.toLowerCase(Locale.ROOT).replace('d', 'e'));
        number = number.stripTrailingZeros();
        if (Math.abs((long) number.scale()) > GREATEST_EXPONENT) throw beyondLimit(word, line);
        return number;
    }

    /** Most numbers are, and need no pattern. */
    private static boolean isShortAndWhole(String word) {
        int start = word.startsWith("-") ? 1 : 0;
        for (int i = start; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') return false;
        }
        return word.length() > start && word.length() <= DIGITS_OF_LONG;
    }

    private static BigDecimal fraction(String word, long line) throws InputException {
        int bar = word.indexOf('/');
        try {
            return new BigDecimal(word.substring(0, bar)).divide(new BigDecimal(word.substring(bar + 1)));
        } catch (ArithmeticException e) {
            throw new InputException(
                    line, "the fraction " + Cursor.quote(word) + " is no decimal number; multiply its row through");
        }
    }

    private static InputException beyondLimit(String word, long line) {
        return new InputException(
                line,
                "the number " + Cursor.quote(word) + " passes the limit of " + LONGEST + " characters, or that of 10^"
                        + GREATEST_EXPONENT + " and its reciprocal");
    }

    /** Such as 0.333333333333, or 0.10000000000000001 for a tenth. */
    static boolean looksRounded(BigDecimal number) {
        return number.scale() > 0 && number.precision() >= FEWEST_PRINTED_DIGITS;
    }

    static String text(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) > LONGEST_PLAIN ? shortest.toString() : shortest.toPlainString();
    }
}
