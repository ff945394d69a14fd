package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.CORRECTIONS_PER_CLAIM;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.muster.solver.work.Meter;

/** The MUSes that a ledger has delivered: single ones, and all those within certain subsets of the groups. */
final class Delivered {
    private final List<int[]> muses = new ArrayList<>();
    /** None lies within another. */
    private final List<BitSet> subsets = new ArrayList<>();

    /** Takes a MUS that it was not given before, and returns whether it lies in no subset. */
    boolean addMus(int[] mus) {
        for (BitSet subset : subsets) {
            if (holds(subset, mus)) return false;
        }
        return muses.add(mus);
    }

    void addAllWithin(int[] groups) {
        BitSet subset = bitsOf(groups);
        muses.removeIf(mus -> holds(subset, mus));
        addMaximal(subsets, subset);
    }

    /** Ascending sets of groups within which lie just the delivered MUSes. */
    List<int[]> all() {
        return Stream.concat(subsets.stream().map(subset -> subset.stream().toArray()), muses.stream())
                .toList();
    }

    /** As {@link #all}, for the MUSes within some groups. What misses a correction set of theirs holds none. */
    List<int[]> within(int[] groups, List<int[]> corrections, Meter meter) {
        BitSet scope = bitsOf(groups);
        List<int[]> tests = corrections.subList(0, Math.min(corrections.size(), CORRECTIONS_PER_CLAIM));
        List<BitSet> overlaps = new ArrayList<>();
        for (BitSet subset : subsets) {
            meter.spend(10 + tests.size() / 2);
            if (!hitsAll(subset, tests)) continue;
            BitSet overlap = (BitSet) subset.clone();
            overlap.and(scope);
            addMaximal(overlaps, overlap);
        }
        meter.spend(2L * muses.size());
        overlaps.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
        return Stream.concat(
                        overlaps.stream().map(overlap -> overlap.stream().toArray()),
                        muses.stream().filter(mus -> holds(scope, mus)))
                .toList();
    }

    private static void addMaximal(List<BitSet> sets, BitSet added) {
        BitSet scratch = new BitSet();
        if (sets.stream().anyMatch(set -> includes(set, added, scratch))) return;
        sets.removeIf(set -> includes(added, set, scratch));
        sets.add(added);
    }

    private static boolean includes(BitSet set, BitSet other, BitSet scratch) {
        scratch.clear();
        scratch.or(other);
        scratch.andNot(set);
        return scratch.isEmpty();
    }

    private static boolean hitsAll(BitSet set, List<int[]> corrections) {
        for (int[] correction : corrections) {
            int missed = 0;
            while (missed < correction.length && !set.get(correction[missed])) missed++;
            if (missed == correction.length) return false;
        }
        return true;
    }

    private static boolean holds(BitSet set, int[] groups) {
        for (int group : groups) {
            if (!set.get(group)) return false;
        }
        return true;
    }

    private static BitSet bitsOf(int[] groups) {
        BitSet bits = new BitSet();
        for (int group : groups) bits.set(group);
        return bits;
    }
}
