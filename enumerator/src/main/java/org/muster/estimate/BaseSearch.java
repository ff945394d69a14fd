package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Keeps the {@link Base} with the most MUSes so far. Each try is a MUS with as many of the most blamed groups as it can afford. */
final class BaseSearch {
    private final SliceDiagrams diagrams;
    private final WeightedPart part;
    private final Predicate<BigInteger> mayCount;
    private Base best;
    private int additions = 1;
    private long credit;
    private long lastCost;

    BaseSearch(SliceDiagrams diagrams, WeightedPart part, Predicate<BigInteger> mayCount, int[] mus) {
        this.diagrams = diagrams;
        this.part = part;
        this.mayCount = mayCount;
        best = Base.of(mus, Muses.of(mus), part, diagrams.meter());
    }

    Base best() {
        return best;
    }

    /** Work that is not used now is saved for a later, larger try. */
    void improve(int[] mus, double[] blame, long work) {
        Meter meter = diagrams.meter();
        credit += work;
        while (credit > 2 * lastCost && best.groups().cardinality() < blame.length) {
            long start = meter.spent();
            int[] slice = slice(mus, blame);
            Muses muses = diagrams.muses(slice, credit);
            Base found = muses == null ? null : Base.of(slice, part.wanted(muses), part, meter);
            lastCost = meter.spent() - start;
            credit -= lastCost;
            if (found == null || !mayCount.test(found.count())) {
                additions -= (additions + 7) / 8;
                return;
            }
            if (found.count().compareTo(best.count()) >= 0) best = found;
            additions += 1 + additions / 8;
        }
    }

    private int[] slice(int[] mus, double[] blame) {
        int[] ranking = SortedInts.range(blame.length);
        double[] keys = blame.clone();
        for (int group : mus) keys[group] = Double.POSITIVE_INFINITY;
        IntArrays.stableSort(ranking, (a, b) -> Double.compare(keys[b], keys[a]));
        diagrams.meter().spend(20L * ranking.length);
        return SortedInts.of(Arrays.copyOf(ranking, Math.min(ranking.length, mus.length + additions)));
    }
}
