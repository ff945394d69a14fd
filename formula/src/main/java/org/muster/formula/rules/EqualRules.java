package org.muster.formula.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.muster.formula.expression.ClauseSink;
import org.muster.formula.expression.SumSink;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Finds rules that come to the same set of clauses and sums, whatever their order and repeats, and those of their
 * literals. So {@code a => b} equals {@code b | !a}. Only a hash of each is kept.
 */
final class EqualRules {
    /** The sums of a rule with so few variables are encoded, since someone may have written the same as clauses. */
    private static final int MOST_ENCODED = 8;

    /** A clause is its literals. A sum is 0, which is no literal, its degree, and each literal with its weight. */
    private record Parts(IntSupplier helpers, List<long[]> list) implements SumSink {
        @Override
        public int helper() {
            return helpers.getAsInt();
        }

        @Override
        public void add(int[] literals) {
            int[] sorted = SortedInts.of(literals);
            long[] part = new long[sorted.length];
            Arrays.setAll(part, i -> sorted[i]);
            list.add(part);
        }

        @Override
        public void addSum(int[] literals, long[] weights, long degree) {
            Inequality reduced = new Inequality(literals, weights, degree).tightened();
            if (reduced.degree() == 1) {
                add(literals);
                return;
            }
            int[] order = ascending(literals);
            long[] part = new long[2 * order.length + 2];
            part[1] = reduced.degree();
            for (int i = 0; i < order.length; i++) {
                part[2 * i + 2] = literals[order[i]];
                part[2 * i + 3] = reduced.weights()[order[i]];
            }
            list.add(part);
        }

        /** Its clauses might fill the heap, and nothing could stop that here. It starts with 0 0, as no degree is 0. */
        @Override
        public boolean offerLargeSum(int[] literals, List<BigInteger> weights, BigInteger degree) {
            LongArrayList part = LongArrayList.of(0, 0);
            append(degree, part);
            for (int i : ascending(literals)) {
                part.add(literals[i]);
                append(weights.get(i), part);
            }
            list.add(part.toLongArray());
            return true;
        }

        private static void append(BigInteger number, LongArrayList part) {
            part.add(number.bitLength());
            for (int bit = 0; bit < number.bitLength(); bit += Long.SIZE)
                part.add(number.shiftRight(bit).longValue());
        }

        private static int[] ascending(int[] literals) {
            int[] order = SortedInts.range(literals.length);
            IntArrays.quickSort(order, (first, second) -> Integer.compare(literals[first], literals[second]));
            return order;
        }
    }

    private final RuleSet rules;
    private final Long2IntOpenHashMap firstByHash = new Long2IntOpenHashMap();
    private final Meter meter = Meter.unstoppable();

    EqualRules(RuleSet rules) {
        this.rules = rules;
        firstByHash.defaultReturnValue(-1);
    }

    /** The first rule that this was asked about and that equals the given one, which may be itself. */
    int firstLike(int rule) {
        long[][] parts = canonical(rule);
        for (long key = hash(parts); ; key++) {
            int first = firstByHash.putIfAbsent(key, rule);
            if (first < 0) return rule;
            if (Arrays.deepEquals(parts, canonical(first))) return first;
        }
    }

    private long[][] canonical(int rule) {
        List<long[]> parts = new ArrayList<>();
        Parts sink = new Parts(rules.variables().helpers(), parts);
        int variables = rules.statement(rule)
                .map(given -> given.term().variables().length)
                .orElse(0);
        rules.encode(rule, variables > MOST_ENCODED ? sink : ClauseSink.of(sink::helper, sink::add), meter);
        parts.sort(Arrays::compare);
        int size = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (size == 0 || !Arrays.equals(parts.get(size - 1), parts.get(i))) parts.set(size++, parts.get(i));
        }
        return parts.subList(0, size).toArray(new long[0][]);
    }

    private static long hash(long[][] parts) {
        long hash = 0;
        for (long[] part : parts) {
            for (long number : part) hash = HashCommon.mix(hash + number);
            hash = HashCommon.mix(hash + Long.MIN_VALUE + 1);
        }
        return hash;
    }
}
