package org.muster.schedule;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.family.MusDiagram;

/**
 * What all engines and threads have found in one part. A MUS belongs to the first claim that holds it, and is delivered
 * with that claim, under the ledger's lock. So none is lost or repeated, whoever finds it.
 */
public final class Ledger {
    private final double[] weights;
    private final ObjDoubleConsumer<Family> delivery;

    /** In order. A claim that a later region has swallowed leaves a gap. */
    private final List<@Nullable Claim> claims = new ArrayList<>();

    private final List<Claim> regions = new ArrayList<>();
    /** Sets of groups whose MUSes were all delivered, but that no solver can block, as their MCSes are unknown. */
    private final List<Claim> slices = new ArrayList<>();

    private final Set<int[]> singles = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final List<int[]> corrections = new ArrayList<>();
    private final BitSet necessary = new BitSet();
    private volatile boolean complete;

    /** The weights say, by group, how many sets of the user's groups it stands for. */
    Ledger(double[] weights, ObjDoubleConsumer<Family> delivery) {
        this.weights = weights;
        this.delivery = delivery;
    }

    /** Delivers a MUS, which must be ascending, if it is new. Each claim returns about how many MUSes it delivered. */
    public synchronized double claim(int[] mus) {
        if (complete || regions.stream().anyMatch(region -> region.holds(mus)) || !singles.add(mus)) return 0;
        claims.add(new Claim(mus, List.of()));
        return slices.stream().anyMatch(slice -> slice.holds(mus)) ? 0 : deliver(Family.of(mus));
    }

    public double estimate(Family family) {
        return family.estimate(weights);
    }

    private double deliver(Family family) {
        double estimate = estimate(family);
        if (family.root() != Family.NONE) delivery.accept(family, estimate);
        return estimate;
    }

    /** Delivers the new MUSes of a region. Changes nothing if it throws. */
    public synchronized double claim(Claim region, MusDiagram muses) {
        if (complete) return 0;
        int[] common = region.corrections().stream()
                .filter(set -> set.length == 1)
                .mapToInt(set -> set[0])
                .toArray();
        Family fresh = muses.outside(claimsHolding(common));
        claims.replaceAll(claim -> claim == null || region.holds(claim.groups()) ? null : claim);
        regions.removeIf(claim -> region.holds(claim.groups()));
        claims.add(region);
        regions.add(region);
        return deliver(fresh);
    }

    /** Given all MUSes within some groups, delivers those that are new. Changes nothing if it throws. */
    public synchronized double claimSlice(int[] groups, MusDiagram muses) {
        if (complete) return 0;
        Family fresh = muses.outside(claimsHolding(new int[0]));
        Claim slice = new Claim(groups, List.of());
        slices.removeIf(earlier -> slice.holds(earlier.groups()));
        slices.add(slice);
        return deliver(fresh);
    }

    /** Given all MUSes of the part, delivers those that are new. */
    public synchronized double claimAll(MusDiagram muses) {
        if (complete) return 0;
        double delivered = deliver(muses.outside(claimsHolding(new int[0])));
        complete();
        return delivered;
    }

    private List<int[]> claimsHolding(int[] groups) {
        List<int[]> sets = new ArrayList<>();
        for (Claim claim : slices) {
            if (claim.holds(groups)) sets.add(claim.groups());
        }
        for (Claim claim : claims) {
            if (claim != null && claim.holds(groups)) sets.add(claim.groups());
        }
        return sets;
    }

    /** Adds the claims from a place on to a list, and returns the place to go on from. */
    synchronized int readClaims(int from, List<Claim> into) {
        for (Claim claim : claims.subList(from, claims.size())) {
            if (claim != null) into.add(claim);
        }
        return claims.size();
    }

    /** Shares a correction set of the whole part, minimal or not. */
    public synchronized void addCorrection(int[] groups) {
        if (!complete) corrections.add(groups);
    }

    /** Shares that a group is in every MUS. */
    public synchronized void addNecessary(int group) {
        if (!necessary.get(group)) addCorrection(new int[] {group});
        necessary.set(group);
    }

    /** Extends a list that holds the first of the shared correction sets. */
    public synchronized void readCorrections(List<int[]> into) {
        into.addAll(corrections.subList(into.size(), corrections.size()));
    }

    public synchronized void complete() {
        complete = true;
    }

    public boolean isComplete() {
        return complete;
    }
}
