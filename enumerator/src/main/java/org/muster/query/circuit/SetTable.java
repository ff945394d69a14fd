package org.muster.query.circuit;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.muster.solver.work.Meter;

/** Sets of small ints, each known by one number, so that they make cheap keys and an operation is done once. */
final class SetTable {
    static final int EMPTY = 0;

    private final List<BitSet> sets = new ArrayList<>();
    private final Object2IntOpenHashMap<BitSet> numbers = new Object2IntOpenHashMap<>();
    private final Long2IntOpenHashMap unions = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap intersections = new Long2IntOpenHashMap();
    private final Meter meter;

    SetTable(Meter meter) {
        this.meter = meter;
        numberOf(new BitSet());
    }

    static long pair(int first, int second) {
        return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
    }

    int single(int member) {
        BitSet set = new BitSet();
        set.set(member);
        return numberOf(set);
    }

    int union(int first, int second) {
        if (first == EMPTY || second == EMPTY || first == second) return Math.max(first, second);
        return apply(unions, BitSet::or, first, second);
    }

    int intersection(int first, int second) {
        if (first == EMPTY || second == EMPTY || first == second) return Math.min(first, second);
        return apply(intersections, BitSet::and, first, second);
    }

    private int apply(Long2IntOpenHashMap known, BiConsumer<BitSet, BitSet> operation, int first, int second) {
        meter.spend(6);
        int number = known.getOrDefault(pair(first, second), -1);
        if (number >= 0) return number;
        BitSet result = (BitSet) sets.get(first).clone();
        operation.accept(result, sets.get(second));
        number = numberOf(result);
        known.put(pair(first, second), number);
        return number;
    }

    private int numberOf(BitSet set) {
        meter.spend(30 + set.size() / Long.SIZE);
        int number = numbers.computeIfAbsent(set, fresh -> sets.size());
        if (number == sets.size()) sets.add(set);
        return number;
    }
}
