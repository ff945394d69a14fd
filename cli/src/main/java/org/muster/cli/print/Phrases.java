package org.muster.cli.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;

/** Numbers and enumerations as a person writes them. */
public final class Phrases {
    private static final BigInteger MOST_IN_FULL = BigInteger.TEN.pow(15);

    private Phrases() {}

    /** Such as {@code 1,204 rules}. */
    public static String counted(long count, String noun) {
        return counted(BigInteger.valueOf(count), noun);
    }

    public static String counted(BigInteger count, String noun) {
        String plural = noun.endsWith("sh") ? "es" : "s";
        return grouped(count) + " " + noun + (count.equals(BigInteger.ONE) ? "" : plural);
    }

    /** Huge numbers are rounded down, so that a lower bound stays one. */
    public static String roughly(BigInteger count, String noun) {
        if (count.compareTo(MOST_IN_FULL) < 0) return counted(count, noun);
        BigDecimal rounded = new BigDecimal(count).round(new MathContext(3, RoundingMode.DOWN));
        return rounded.toString().replace("E+", " \u00d7 10^") + " " + noun + "s";
    }

    /** By hand, as the JDK's formatter would first load its locales. */
    public static String grouped(BigInteger count) {
        StringBuilder digits = new StringBuilder(count.toString());
        for (int at = digits.length() - 3; at > 0; at -= 3) digits.insert(at, ',');
        return digits.toString();
    }

    /** Only the whole is 100%. */
    public static String percent(double share) {
        return share < 0.005 ? "<1%" : share < 1 && share >= 0.995 ? ">99%" : Math.round(100 * share) + "%";
    }

    public static String percent(double share, double error) {
        return percent(share) + " \u00b1 " + (long) Math.ceil(100 * error);
    }

    /** Such as {@code a, b and c}. */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Ascending ids as an option takes them, such as {@code 1, 4-9}. */
    public static String ranges(List<Integer> ids) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = 0, last = 0; first < ids.size(); first = ++last) {
            while (last + 1 < ids.size() && ids.get(last + 1) == ids.get(last) + 1) last++;
            ranges.add(ids.get(first) + (last == first ? "" : "-" + ids.get(last)));
        }
        return ranges.toString();
    }
}
