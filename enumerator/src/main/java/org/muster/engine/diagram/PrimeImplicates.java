package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.muster.solver.work.Meter;

/**
 * A function of at most 32 variables, as the ascending list of its prime implicates, which is canonical. A clause is a
 * long with a bit for each literal, and a literal lies half a word from its negation.
 */
final class PrimeImplicates {
    private final Meter meter;

    /** Shared, and valid up to {@link #size}. */
    long[] clauses = new long[16];

    int size;

    /** The clause that is being conjoined, and its resolvents. None is subsumed by an earlier one. */
    private long[] derived = new long[16];

    private int derivedCount;

    PrimeImplicates(Meter meter) {
        this.meter = meter;
    }

    static long negated(long literals) {
        return Long.rotateLeft(literals, Long.SIZE / 2);
    }

    /**
     * Becomes the strongest function without some literals that a list of prime implicates implies. That is the list
     * less the clauses that have one.
     */
    void load(long[] source, int from, int to, long forgotten) {
        if (clauses.length < to - from) clauses = new long[2 * (to - from)];
        int kept = 0;
        for (int i = from; i < to; i++) {
            long clause = source[i];
            clauses[kept] = clause;
            kept += (clause & forgotten) == 0 ? 1 : 0;
        }
        size = kept;
    }

    /** Conjoins some clauses, and then forgets some literals. Returns false, and does neither, if all were implied. */
    boolean conjoin(long[] added, long forgotten) {
        boolean isStronger = false;
        for (long clause : added) {
            if (subsumes(clauses, 0, size, clause)) continue;
            isStronger = true;
            derive(clause);
            merge();
        }
        if (isStronger && forgotten != 0) load(clauses, 0, size, forgotten);
        return isStronger;
    }

    /** It is enough to resolve on each literal of the new clause once, and never two old ones (Kean and Tsiknis 1990). */
    private void derive(long clause) {
        long present = 0;
        for (int i = 0; i < size; i++) present |= clauses[i];
        derived[0] = clause;
        derivedCount = 1;
        for (long pivots = clause & negated(present); pivots != 0; pivots &= pivots - 1) {
            long pivot = Long.lowestOneBit(pivots);
            for (int i = derivedCount - 1; i >= 0; i--) {
                if ((derived[i] & pivot) != 0) resolve(derived[i], pivot);
            }
        }
    }

    private void resolve(long clause, long pivot) {
        long opposites = negated(clause);
        long clash = negated(pivot);
        int tried = 0;
        for (int i = 0; i < size; i++) {
            if ((clauses[i] & opposites) != clash) continue;
            tried++;
            long resolvent = (clauses[i] | clause) & ~(pivot | clash);
            if (subsumes(derived, 0, derivedCount, resolvent) || subsumes(clauses, 0, size, resolvent)) continue;
            derived = LongArrays.grow(derived, derivedCount + 1);
            derived[derivedCount++] = resolvent;
        }
        meter.spend(1 + (size + (long) tried * (size + derivedCount)) / 4);
    }

    private void merge() {
        meter.spend(1 + (long) derivedCount * (size + derivedCount) / 4);
        clauses = LongArrays.grow(clauses, size + derivedCount);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!subsumes(derived, 0, derivedCount, clauses[i])) clauses[kept++] = clauses[i];
        }
        for (int i = 0; i < derivedCount; i++) {
            if (subsumes(derived, i + 1, derivedCount, derived[i])) continue;
            int place = kept++;
            for (; place > 0 && clauses[place - 1] > derived[i]; place--) clauses[place] = clauses[place - 1];
            clauses[place] = derived[i];
        }
        size = kept;
    }

    private static boolean subsumes(long[] some, int from, int to, long clause) {
        for (int i = from; i < to; i++) {
            if ((some[i] & ~clause) == 0) return true;
        }
        return false;
    }
}
