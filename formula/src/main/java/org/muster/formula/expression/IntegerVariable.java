package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.formula.expression.Term.Kind;

/**
 * A whole number with a range: its least value plus a binary number, whose bits are consecutive Boolean variables. So a
 * comparison is one sum over bits, and its cost grows with the logarithm of the range. The bits may count past the
 * range, which {@link #rangeRule} forbids.
 */
public final class IntegerVariable {
    /** Of a bound's magnitude. The difference of two values, and twice that, fit in a {@code long}. */
    public static final long GREATEST_BOUND = 1_000_000_000_000_000_000L;

    private final String name;
    private final long least;
    private final long most;
    private final int firstBit;
    private final List<Term> bits;

    /** It takes {@link #width(long, long)} variables, from the first bit on. */
    public IntegerVariable(String name, long least, long most, int firstBit) {
        requireRange(name, least, most);
        this.name = name;
        this.least = least;
        this.most = most;
        this.firstBit = firstBit;
        bits = IntStream.range(0, width(least, most))
                .mapToObj(bit -> Term.literal(firstBit + bit))
                .toList();
    }

    /** Throws {@link IllegalArgumentException} for one that is empty or passes the limit. */
    public static void requireRange(String name, long least, long most) {
        if (least > most) {
            throw new IllegalArgumentException(
                    "the range of " + Cursor.quote(name) + " is empty: " + least + " is above " + most);
        }
        if (least < -GREATEST_BOUND || most > GREATEST_BOUND) throw beyondLimit(name);
    }

    public static UnsupportedException beyondLimit(String name) {
        return new UnsupportedException(
                "the range of " + Cursor.quote(name) + " must lie between -10^18 and 10^18, which is the limit");
    }

    /** The number of bits, which is 0 for a range of one value. */
    public static int width(long least, long most) {
        return Long.SIZE - Long.numberOfLeadingZeros(most - least);
    }

    public int width() {
        return bits.size();
    }

    public String name() {
        return name;
    }

    public long least() {
        return least;
    }

    public long most() {
        return most;
    }

    /** The variable that is worth 2 to the power of the position. */
    public int bit(int position) {
        return firstBit + position;
    }

    List<Term> bits() {
        return bits;
    }

    /** Where the given variables are true. */
    public long value(IntPredicate isTrue) {
        long value = least;
        for (int position = 0; position < width(); position++) {
            if (isTrue.test(bit(position))) value += 1L << position;
        }
        return value;
    }

    public Term atLeast(long value) {
        return compared(Kind.AT_LEAST, value);
    }

    public Term atMost(long value) {
        return compared(Kind.AT_MOST, value);
    }

    public Term exactly(long value) {
        return compared(Kind.EXACTLY, value);
    }

    private Term compared(Kind comparison, long value) {
        return Term.sum(comparison, List.of(BigInteger.ONE), List.of(Term.integer(this)), BigInteger.valueOf(value));
    }

    /** Whether some values of the bits lie past the range. */
    public boolean needsRangeRule() {
        return Long.bitCount(most - least) < width();
    }

    public Term rangeRule() {
        return atMost(most);
    }

    /** Such as {@code 0 <= trucks <= 10}. */
    public String rangeText() {
        return least + " <= " + Cursor.spell(name) + " <= " + most;
    }

    @Override
    public String toString() {
        return rangeText();
    }
}
