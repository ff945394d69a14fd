package org.muster.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.muster.solver.asp.CostSum;

/** Gathers minimize statements into one sum for each priority. */
final class MinimizeStatements {
    private record Terms(IntArrayList literals, LongArrayList weights) {}

    private final Map<Integer, Terms> byPriority = new TreeMap<>(Comparator.reverseOrder());

    void add(int priority, int[] literals, long[] weights) {
        Terms terms = byPriority.computeIfAbsent(priority, key -> new Terms(new IntArrayList(), new LongArrayList()));
        terms.literals().addElements(terms.literals().size(), literals);
        terms.weights().addElements(terms.weights().size(), weights);
    }

    /** The highest priority first. */
    List<CostSum> sums() {
        return byPriority.values().stream()
                .map(terms -> CostSum.of(
                        terms.literals().toIntArray(), terms.weights().toLongArray()))
                .toList();
    }
}
