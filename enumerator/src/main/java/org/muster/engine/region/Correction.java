package org.muster.engine.region;

import java.util.BitSet;
import org.muster.solver.work.SortedInts;

/** One MCS of a region, and what is known about it. */
final class Correction {
    /** Places in the region's list of groups, ascending. */
    final int[] members;

    /** The true variables of a model of the rest of the region. */
    final BitSet witness;

    /** Shared with the same MCS of the regions that grow from this one. */
    final Attempts attempts;

    /** One bit for each member, which settles most tests for a subset. */
    private final long signature;

    /** The searches for an addition against one MCS. Threads share it without a lock: a lost update only repeats work. */
    static final class Attempts {
        int count;

        /** The MCS corrects the whole formula, so no addition exists. */
        boolean futile;
    }

    Correction(int[] members, BitSet witness, Attempts attempts) {
        this.members = members;
        this.witness = witness;
        this.attempts = attempts;
        long bits = 0;
        for (int member : members) bits |= 1L << member;
        signature = bits;
    }

    boolean includes(Correction other) {
        return (other.signature & ~signature) == 0 && SortedInts.containsAll(members, other.members);
    }
}
