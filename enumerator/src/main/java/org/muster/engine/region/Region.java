package org.muster.engine.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CriticalGroups;
import org.muster.formula.subsets.HardPart;
import org.muster.schedule.Claim;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Some groups with all their MCSes. */
public final class Region {
    private final int[] groups;
    private final int[] ascending;

    final HardPart hardPart;

    /** The groups, numbered by their places, with the hard clauses that matter to them. */
    final GroupedCnf formula;

    final List<Correction> known;

    Region(int[] groups, HardPart hardPart, GroupedCnf formula, List<Correction> known) {
        this.groups = groups;
        ascending = SortedInts.of(groups);
        this.hardPart = hardPart;
        this.formula = formula;
        this.known = known;
    }

    /** The MCSes of a MUS are its single members. */
    public static Region of(int[] mus, HardPart hardPart, Meter meter) {
        GroupedCnf formula = hardPart.restrictedTo(mus, meter);
        BitSet[] witnesses = CriticalGroups.witnesses(formula, meter);
        List<Correction> singles = new ArrayList<>();
        for (int i = 0; i < mus.length; i++)
            singles.add(new Correction(new int[] {i}, witnesses[i], new Correction.Attempts()));
        return new Region(mus, hardPart, formula, singles);
    }

    /** In the order of their joining. */
    public int[] groups() {
        return groups;
    }

    public int correctionCount() {
        return known.size();
    }

    /** The MCSes, as places in {@link #groups}. */
    public List<int[]> localCorrections() {
        return known.stream().map(correction -> correction.members).toList();
    }

    public List<int[]> corrections() {
        return known.stream().map(this::groupsOf).toList();
    }

    Claim claim() {
        return new Claim(ascending, corrections());
    }

    /** Those of some ascending groups that it lacks. */
    int[] lacking(int[] others) {
        return Arrays.stream(others)
                .filter(group -> !SortedInts.contains(ascending, group))
                .toArray();
    }

    int[] groupsOf(Correction correction) {
        int[] set = new int[correction.members.length];
        for (int i = 0; i < set.length; i++) set[i] = groups[correction.members[i]];
        return set;
    }

    /** If each MCS corrects the whole formula, each MUS of the formula hits them all, and so holds one of these. */
    public boolean holdsEveryMus() {
        return known.stream().allMatch(correction -> correction.attempts.futile);
    }
}
