package org.muster.sums;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.muster.reason.WeightedSum;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Rounds the factors of a refutation as coarsely as still refutes. A factor is small or not by the unit of its sum, the
 * common divisor of its weights: shifts times 480 against minutes times 1 is as simple as can be, and 479 is not simpler.
 */
final class SmallFactors {
    private static final int WORK_PER_WEIGHT = 20;

    private SmallFactors() {}

    /** The given factors must be positive, and refute. Some of the result may be 0. */
    static BigInteger[] of(List<WeightedSum> sums, BigInteger[] factors, Meter meter) {
        BigInteger[] units = sums.stream().map(WeightedSum::divisor).toArray(BigInteger[]::new);
        BigInteger multiple = ONE;
        for (int i = 0; i < units.length && isSimple(multiple); i++) {
            multiple = multiple.divide(multiple.gcd(units[i])).multiply(units[i]);
        }
        if (!isSimple(multiple)) Arrays.fill(units, ONE);
        BigInteger common = isSimple(multiple) ? multiple : ONE;
        BigInteger[] even = reduced(units.length, i -> common.divide(units[i]));
        if (refute(sums, even, meter)) return even;

        BigInteger[] inUnits = reduced(units.length, i -> factors[i].multiply(units[i]));
        BigInteger greatest = Arrays.stream(inUnits).reduce(ZERO, BigInteger::max);
        long end = meter.after(ExplainerTuning.SMALL_FACTORS_BUDGET);
        for (BigInteger top = ONE; top.compareTo(greatest) < 0 && !meter.reached(end); top = next(top)) {
            BigInteger scale = top;
            BigInteger[] rounded = reduced(
                    units.length,
                    i -> nearest(inUnits[i].multiply(scale), greatest).multiply(even[i]));
            if (refute(sums, rounded, meter)) return rounded;
        }
        return reduced(factors.length, i -> factors[i]);
    }

    private static boolean isSimple(BigInteger multiple) {
        return multiple.compareTo(BigInteger.valueOf(ExplainerTuning.GREATEST_UNIT)) <= 0;
    }

    /** Each small number in turn, and then an eighth more each time. */
    private static BigInteger next(BigInteger top) {
        return top.add(top.shiftRight(3).max(ONE));
    }

    private static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
        return numerator.add(denominator.shiftRight(1)).divide(denominator);
    }

    private static BigInteger[] reduced(int count, IntFunction<BigInteger> number) {
        List<BigInteger> numbers = IntStream.range(0, count).mapToObj(number).toList();
        BigInteger divisor = numbers.stream().reduce(ZERO, BigInteger::gcd).max(ONE);
        return numbers.stream().map(each -> each.divide(divisor)).toArray(BigInteger[]::new);
    }

    /** Whether the sums, times factors that are not negative, add up to one that the ranges cannot satisfy. */
    private static boolean refute(List<WeightedSum> sums, BigInteger[] factors, Meter meter) {
        WeightedSum.Builder total = new WeightedSum.Builder(ZERO);
        for (int i = 0; i < factors.length; i++) {
            if (factors[i].signum() == 0) continue;
            meter.spend((long) WORK_PER_WEIGHT * sums.get(i).weights().size());
            total.add(factors[i], sums.get(i));
        }
        return total.build().slack().signum() < 0;
    }
}
