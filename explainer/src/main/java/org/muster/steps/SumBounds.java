package org.muster.steps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;
import org.muster.reason.WeightedSum;

/** What a sum leaves of the ranges of its unknowns. */
final class SumBounds {
    private SumBounds() {}

    /** No unknown may lose more of the greatest total than the bound can spare. This is exact. */
    static Box atLeast(WeightedSum sum, Function<Unknown, Interval> known) {
        BigInteger slack = sum.most(known).subtract(sum.bound());
        if (slack.signum() < 0) return Box.NOTHING;
        List<Interval> narrowed = new ArrayList<>();
        sum.weights().forEach((unknown, weight) -> {
            Interval range = known.apply(unknown);
            if (range.isValue()) return;
            BigInteger room = slack.divide(weight.abs());
            if (room.compareTo(BigInteger.valueOf(range.width())) >= 0) return;
            narrowed.add(
                    weight.signum() > 0
                            ? new Interval(unknown, range.most() - room.longValueExact(), range.most())
                            : new Interval(unknown, range.least(), range.least() + room.longValueExact()));
        });
        return Box.of(narrowed);
    }

    /**
     * What divisibility says of an equation. In {@code 3x + 5y + 10z = 7}, the others give only multiples of 5, so x
     * leaves the remainder 4, and its bounds move to the next such values.
     */
    static Box divisible(WeightedSum equation, Function<Unknown, Interval> known) {
        List<Interval> open = new ArrayList<>();
        List<BigInteger> weights = new ArrayList<>();
        equation.weights().forEach((unknown, weight) -> {
            if (known.apply(unknown).isValue()) return;
            open.add(known.apply(unknown));
            weights.add(weight);
        });
        if (open.isEmpty()) return Box.EVERYTHING;
        BigInteger rest = equation.bound()
                .subtract(equation.most(unknown ->
                        known.apply(unknown).isValue() ? known.apply(unknown) : new Interval(unknown, 0, 0)));
        BigInteger[] divisorFrom = new BigInteger[open.size() + 1];
        divisorFrom[open.size()] = BigInteger.ZERO;
        for (int i = open.size() - 1; i >= 0; i--) divisorFrom[i] = divisorFrom[i + 1].gcd(weights.get(i));
        BigInteger common = divisorFrom[0];
        if (rest.mod(common).signum() != 0) return Box.NOTHING;
        List<Interval> narrowed = new ArrayList<>();
        BigInteger divisorBefore = BigInteger.ZERO;
        for (int i = 0; i < open.size(); i++) {
            BigInteger modulus = divisorBefore.gcd(divisorFrom[i + 1]).divide(common);
            divisorBefore = divisorBefore.gcd(weights.get(i));
            if (modulus.compareTo(BigInteger.ONE) <= 0) continue;
            BigInteger inverse = weights.get(i).divide(common).modInverse(modulus);
            narrowed.add(congruent(open.get(i), rest.divide(common).multiply(inverse), modulus));
        }
        return Box.of(narrowed);
    }

    private static Interval congruent(Interval range, BigInteger remainder, BigInteger modulus) {
        BigInteger up = remainder.subtract(BigInteger.valueOf(range.least())).mod(modulus);
        BigInteger down = BigInteger.valueOf(range.most()).subtract(remainder).mod(modulus);
        return up.compareTo(BigInteger.valueOf(range.width())) > 0
                ? new Interval(range.unknown(), 1, 0)
                : new Interval(
                        range.unknown(), range.least() + up.longValueExact(), range.most() - down.longValueExact());
    }
}
