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
import org.muster.solver.work.Meter;

/**
 * What all engines and threads have found in one part. A MUS belongs to the first claim that holds it, and is delivered
 * with that claim, under the ledger's lock. So none is lost or repeated, whoever finds it.
 */
public final class Ledger {
    private final double[] weights;
    private final int groups;
    private final ObjDoubleConsumer<Family> delivery;
    private final Delivered delivered = new Delivered();
    /** What solvers should block, in order. A claim that a later region has swallowed leaves a gap. */
    private final List<@Nullable Claim> blocked = new ArrayList<>();

    private final Set<int[]> singles = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final List<int[]> corrections = new ArrayList<>();
    private final BitSet necessary = new BitSet();
    private volatile boolean complete;

    /**
     * The weights say, by group, how many sets of the user's groups it stands for. Those beyond the part's own groups
     * are added to each MUS.
     */
    public Ledger(double[] weights, int groups, ObjDoubleConsumer<Family> delivery) {
        this.weights = weights;
        this.groups = groups;
        this.delivery = delivery;
    }

    /** Delivers a MUS, which must be ascending, if it is new. Each claim returns about how many MUSes it delivered. */
    public synchronized double claim(int[] mus) {
        if (complete || !singles.add(mus)) return 0;
        blocked.add(new Claim(mus, List.of()));
        return delivered.addMus(mus) ? deliver(Family.of(mus)) : 0;
    }

    /**
     * Given all MUSes within some ascending groups, delivers those that are new. Changes nothing if it throws.
     *
     * @param someCorrections correction sets of these groups, if any are known, which spare it work
     */
    public synchronized double claim(int[] subset, List<int[]> someCorrections, MusDiagram muses, Meter meter) {
        if (complete) return 0;
        Family fresh = muses.outside(delivered.within(subset, someCorrections, meter));
        delivered.addAllWithin(subset);
        return deliver(fresh);
    }

    /** Given all MUSes of the part, delivers those that are new. */
    public synchronized double claimAll(MusDiagram muses) {
        if (complete) return 0;
        double found = deliver(muses.outside(delivered.all()));
        complete();
        return found;
    }

    /** Keeps the solvers of all engines out of a region whose MUSes have been claimed. */
    public synchronized void block(Claim region) {
        blocked.replaceAll(claim -> claim == null || region.holds(claim.groups()) ? null : claim);
        blocked.add(region);
    }

    /** About how many of the user's MUSes a family of the part stands for, but for a factor that all share. */
    public double estimate(Family family) {
        return family.estimate(weights);
    }

    private double deliver(Family own) {
        if (own.root() == Family.NONE) return 0;
        Family family = own;
        for (int common = groups; common < weights.length; common++) family = family.with(common);
        double estimate = estimate(family);
        delivery.accept(family, estimate);
        return estimate;
    }

    /** Adds what is to be blocked, from a place on, to a list, and returns the place to go on from. */
    synchronized int readClaims(int from, List<Claim> into) {
        for (Claim claim : blocked.subList(from, blocked.size())) {
            if (claim != null) into.add(claim);
        }
        return blocked.size();
    }

    /** Shares a correction set of the whole part, minimal or not. */
    public synchronized void addCorrection(int[] correction) {
        if (!complete) corrections.add(correction);
    }

    /** Shares that a group is in every MUS. */
    public synchronized void addNecessary(int group) {
        if (!necessary.get(group)) addCorrection(new int[] {group});
        necessary.set(group);
    }

    /** The groups that are known to be in every MUS, as a copy. */
    public synchronized BitSet necessary() {
        return (BitSet) necessary.clone();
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
