package org.muster.prover;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The clauses of a stack that a full assignment violates, kept up to date as its variables flip. It ignores edges. */
final class Violations {
    private final ClauseStack clauses;
    private int[] trueCounts = {};
    private boolean[] listed = {};
    /** Holds each violated clause. Those that were mended or removed leave only when they come to the top. */
    private final IntArrayList suspects = new IntArrayList();

    Violations(ClauseStack clauses) {
        this.clauses = clauses;
    }

    void add(int clause, int trueCount) {
        if (clause == trueCounts.length) {
            trueCounts = Arrays.copyOf(trueCounts, 2 * clause + 16);
            listed = Arrays.copyOf(listed, trueCounts.length);
        }
        trueCounts[clause] = trueCount;
        if (trueCount == 0) suspect(clause);
    }

    /** Takes note that a false literal has become true. */
    void flipTo(int literal) {
        int[] counts = trueCounts;
        int[] gaining = clauses.counted.lists[literal];
        for (int i = clauses.counted.sizes[literal] - 1; i >= 0; i--) counts[gaining[i]]++;
        int[] losing = clauses.counted.lists[not(literal)];
        for (int i = clauses.counted.sizes[not(literal)] - 1; i >= 0; i--) {
            if (--counts[losing[i]] == 0) suspect(losing[i]);
        }
    }

    private void suspect(int clause) {
        if (!listed[clause]) suspects.add(clause);
        listed[clause] = true;
    }

    /** A violated clause, a recent one, or {@link Propagation#NONE}. */
    int any() {
        while (!suspects.isEmpty()) {
            int clause = suspects.topInt();
            if (clause < clauses.size() && trueCounts[clause] == 0) return clause;
            listed[suspects.popInt()] = false;
        }
        return Propagation.NONE;
    }

    /** By clause, its number of true literals, which for an edge is just some positive number. A copy. */
    int[] trueCounts() {
        return Arrays.copyOf(trueCounts, clauses.size());
    }
}
