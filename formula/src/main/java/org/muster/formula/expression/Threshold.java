package org.muster.formula.expression;

import static org.muster.formula.FormulaTuning.LITERALS_PER_HELPER;
import static org.muster.formula.FormulaTuning.MOST_DIAGRAM_NODES;
import static org.muster.formula.FormulaTuning.MOST_PAIRWISE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.muster.solver.work.Meter;

/**
 * Encodes that the weights of the true literals reach a bound. A {@link SumSink} takes that whole. For another it becomes a
 * clause, an at-most-one, a decision diagram if that stays small, or else a sorting network.
 */
final class Threshold {
    /** A literal with a positive weight. */
    record Summand(BigInteger weight, int literal) {}

    private final ClauseSink sink;
    private final Meter meter;
    private final Int2ObjectMap<BigInteger> weightsByVariable = new Int2ObjectOpenHashMap<>();
    private final List<Summand> summands = new ArrayList<>();
    private BigInteger bound;

    Threshold(BigInteger bound, ClauseSink sink, Meter meter) {
        this.bound = bound;
        this.sink = sink;
        this.meter = meter;
    }

    /** About the most gates of a sorting network: each set bit of a weight passes log² m, where m is how far it counts. */
    static long size(List<BigInteger> weights, BigInteger bound) {
        long bits = 0;
        BigInteger least = BigInteger.ZERO;
        BigInteger most = BigInteger.ZERO;
        for (BigInteger weight : weights) {
            bits += weight.abs().bitCount();
            if (weight.signum() < 0) least = least.add(weight);
            else most = most.add(weight);
        }
        BigInteger reach = bound.subtract(least).min(most.subtract(bound)).max(BigInteger.ZERO);
        long log = reach.min(BigInteger.valueOf(weights.size()))
                .add(BigInteger.ONE)
                .bitLength();
        return bits * log * log;
    }

    /** The weight may have any sign, and a variable may come again. */
    void add(BigInteger weight, int literal) {
        meter.spend(20);
        if (literal < 0) bound = bound.subtract(weight);
        weightsByVariable.merge(Math.abs(literal), literal < 0 ? weight.negate() : weight, BigInteger::add);
    }

    void require(Guard guard) {
        makeWeightsPositive();
        BigInteger slack = total(summands).subtract(bound);
        if (slack.signum() < 0) {
            sink.add(guard.clause());
            return;
        }
        requireHeavierThan(slack, guard);
        if (bound.signum() <= 0 || (sink instanceof SumSink whole && requireWhole(guard, whole))) return;
        reduceWeights();
        if (sink instanceof SumSink whole && (requireWhole(guard, whole) || offerLarge(guard, whole))) return;
        IntList literals = IntArrayList.toList(summands.stream().mapToInt(Summand::literal));
        boolean isCount = summands.stream().allMatch(summand -> summand.weight.equals(BigInteger.ONE));
        if (bound.equals(BigInteger.ONE)) sink.add(guard.clause(literals.toIntArray()));
        else if (isCount && bound.intValueExact() == literals.size() - 1) requireAllButOne(guard, literals);
        else requireCircuit(guard);
    }

    static BigInteger total(List<Summand> summands) {
        return summands.stream().map(Summand::weight).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The heaviest come first, which keeps a diagram small. Ties go by variable, so that equal sums get equal clauses. */
    private void makeWeightsPositive() {
        for (Int2ObjectMap.Entry<BigInteger> entry : weightsByVariable.int2ObjectEntrySet()) {
            BigInteger weight = entry.getValue();
            if (weight.signum() < 0) bound = bound.subtract(weight);
            if (weight.signum() != 0) summands.add(new Summand(weight.abs(), weight.signum() * entry.getIntKey()));
        }
        Comparator<Summand> order =
                Comparator.comparing(Summand::weight).reversed().thenComparingInt(summand -> Math.abs(summand.literal));
        summands.sort((first, second) -> {
            meter.spend(2);
            return order.compare(first, second);
        });
    }

    private void requireHeavierThan(BigInteger slack, Guard guard) {
        int count = 0;
        for (; count < summands.size() && summands.get(count).weight.compareTo(slack) > 0; count++) {
            sink.add(guard.clause(summands.get(count).literal));
            bound = bound.subtract(summands.get(count).weight);
        }
        summands.subList(0, count).clear();
    }

    /** Returns false if the weights are too large. It is tried before they are reduced, so that factors fit the sum as written. */
    private boolean requireWhole(Guard guard, SumSink whole) {
        int[] literals =
                guard.clause(summands.stream().mapToInt(Summand::literal).toArray());
        int guards = literals.length - summands.size();
        BigInteger total = total(summands).add(bound.multiply(BigInteger.valueOf(guards)));
        if (total.compareTo(BigInteger.valueOf(SumSink.GREATEST_TOTAL)) > 0) return false;
        long[] weights = new long[literals.length];
        for (int i = 0; i < weights.length; i++)
            weights[i] = (i < guards ? bound : summands.get(i - guards).weight).longValueExact();
        whole.addSum(literals, weights, bound.longValueExact());
        return true;
    }

    private boolean offerLarge(Guard guard, SumSink whole) {
        int[] literals =
                guard.clause(summands.stream().mapToInt(Summand::literal).toArray());
        List<BigInteger> weights = new ArrayList<>(Collections.nCopies(literals.length - summands.size(), bound));
        summands.forEach(summand -> weights.add(summand.weight));
        return whole.offerLargeSum(literals, weights, bound);
    }

    private void reduceWeights() {
        BigInteger divisor =
                summands.stream().map(summand -> summand.weight.min(bound)).reduce(BigInteger.ZERO, BigInteger::gcd);
        summands.replaceAll(summand -> new Summand(summand.weight.min(bound).divide(divisor), summand.literal));
        bound = bound.add(divisor).subtract(BigInteger.ONE).divide(divisor);
    }

    /** A few literals at a time give way to a helper that is false if one of them is, until few are left. */
    private void requireAllButOne(Guard guard, IntList literals) {
        int from = 0;
        for (; literals.size() - from > MOST_PAIRWISE; from += LITERALS_PER_HELPER) {
            int helper = sink.helper();
            for (int i = from; i < from + LITERALS_PER_HELPER; i++) sink.add(new int[] {-helper, literals.getInt(i)});
            requireOneOfEachPair(guard, literals.subList(from, from + LITERALS_PER_HELPER));
            literals.add(helper);
        }
        requireOneOfEachPair(guard, literals.subList(from, literals.size()));
    }

    private void requireOneOfEachPair(Guard guard, IntList literals) {
        meter.spend(10L * literals.size());
        for (int i = 0; i < literals.size(); i++) {
            for (int j = 0; j < i; j++) sink.add(guard.clause(literals.getInt(j), literals.getInt(i)));
        }
    }

    private void requireCircuit(Guard guard) {
        long budget = size(summands.stream().map(Summand::weight).toList(), bound);
        SumDiagram.build(summands, bound, Math.min(budget, MOST_DIAGRAM_NODES), meter)
                .orElseGet(() -> SumNetwork.build(summands, bound, meter))
                .require(guard, sink);
    }
}
