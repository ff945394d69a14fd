package org.muster.formula.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.formula.expression.ClauseSink;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Finds rules that come to the same set of clauses, whatever the order and repeats of literals and clauses. So
 * {@code a => b} equals {@code b | !a}. Only a hash of each is kept.
 */
final class EqualRules {
    private final RuleSet rules;
    private final Long2IntOpenHashMap firstByHash = new Long2IntOpenHashMap();
    private final Meter meter = Meter.unstoppable();

    EqualRules(RuleSet rules) {
        this.rules = rules;
        firstByHash.defaultReturnValue(-1);
    }

    /** The first rule that this was asked about and that equals the given one, which may be itself. */
    int firstLike(int rule) {
        int[][] clauses = canonical(rule);
        for (long key = hash(clauses); ; key++) {
            int first = firstByHash.putIfAbsent(key, rule);
            if (first < 0) return rule;
            if (Arrays.deepEquals(clauses, canonical(first))) return first;
        }
    }

    private int[][] canonical(int rule) {
        List<int[]> clauses = new ArrayList<>();
        rules.encode(
                rule, ClauseSink.of(rules.variables().helpers(), clause -> clauses.add(SortedInts.of(clause))), meter);
        clauses.sort(Arrays::compare);
        int size = 0;
        for (int i = 0; i < clauses.size(); i++) {
            if (size == 0 || !Arrays.equals(clauses.get(size - 1), clauses.get(i))) clauses.set(size++, clauses.get(i));
        }
        return clauses.subList(0, size).toArray(new int[0][]);
    }

    private static long hash(int[][] clauses) {
        long hash = 0;
        for (int[] clause : clauses) {
            for (int literal : clause) hash = HashCommon.mix(hash + literal);
            hash = HashCommon.mix(hash + Long.MIN_VALUE + 1);
        }
        return hash;
    }
}
