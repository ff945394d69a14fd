package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.solver.work.Meter;

/**
 * Turns the MUSes of a {@link ReducedSlice} into those of the slice. Resolvents may share groups, whose weights a MUS
 * must yet pay only once. So each node is split by the shared bundles that were paid above it and occur below it.
 */
final class Lifting {
    private static final int STATE_WORK = 10;

    private final Family family;
    private final Meter meter;
    private final int[] slice;
    private final Bundles bundles;

    /** Group g stands for any one of the sets from {@code starts[g]} to {@code starts[g + 1]}. */
    private final int[] starts;

    /** By set: its shared bundles. */
    private final long[] shared;

    /** By node: the shared bundles at it and below it, and the new node for each set of them that was paid. */
    private final long[] reach;

    private final Long2IntOpenHashMap[] states;
    private final IntArrayList nodes = IntArrayList.of(0, 0, 0, 0, 0, 0);

    Lifting(ReducedSlice reduced, Family family, Meter meter) {
        this.family = family;
        this.meter = meter;
        slice = reduced.slice();
        boolean[] occurs = new boolean[reduced.formula.groups()];
        for (int node = Family.END + 1; node < family.nodes(); node++) occurs[family.group(node)] = true;
        List<int[]> sets = new ArrayList<>();
        starts = new int[occurs.length + 1];
        for (int group = 0; group < occurs.length; group++) {
            if (occurs[group]) sets.addAll(Arrays.asList(reduced.sets(group)));
            starts[group + 1] = sets.size();
        }
        for (int[] set : sets) meter.spend(20 + 10L * set.length);
        bundles = new Bundles(sets, slice.length);
        shared = new long[sets.size()];
        Arrays.setAll(shared, bundles::sharedBy);
        reach = new long[family.nodes()];
        states = new Long2IntOpenHashMap[family.nodes()];
        Arrays.setAll(states, node -> new Long2IntOpenHashMap(2));
    }

    /** Whether the shared bundles are few enough to be told apart. */
    boolean isPossible() {
        return bundles.shared <= Long.SIZE;
    }

    /** Gives null if the meter reaches the end first. */
    @Nullable
    Muses muses(long end) {
        for (int node = Family.END + 1; node < reach.length; node++) {
            reach[node] = reach[family.low(node)] | reach[family.high(node)];
            for (int set = firstSet(node); set < endSet(node); set++) reach[node] |= shared[set];
        }
        states[family.root()].put(0, 0);
        for (int node = family.root(); node > Family.END; node--) {
            for (LongIterator paid = states[node].keySet().iterator(); paid.hasNext(); ) descend(node, paid.nextLong());
            if (meter.reached(end)) return null;
        }
        states[Family.END].put(0, Family.END);
        for (int node = Family.END + 1; node < reach.length; node++) {
            for (long paid : states[node].keySet().toLongArray()) states[node].put(paid, build(node, paid));
        }
        return new Muses(Family.ofNodes(nodes.toIntArray(), state(family.root(), 0)), bundles.labelled(slice));
    }

    private int firstSet(int node) {
        return starts[family.group(node)];
    }

    private int endSet(int node) {
        return starts[family.group(node) + 1];
    }

    private void descend(int node, long paid) {
        int high = family.high(node);
        states[family.low(node)].put(paid & reach[family.low(node)], Family.NONE);
        for (int set = firstSet(node); set < endSet(node); set++) {
            meter.spend(STATE_WORK);
            states[high].put((paid | shared[set]) & reach[high], Family.NONE);
        }
    }

    private int build(int node, long paid) {
        int result = state(family.low(node), paid);
        for (int set = firstSet(node); set < endSet(node); set++) {
            meter.spend(1);
            int rest = state(family.high(node), paid | shared[set]);
            for (long due = shared[set] & ~paid; due != 0; due &= due - 1) {
                rest = add(Long.numberOfTrailingZeros(due), Family.NONE, rest);
            }
            result = add(bundles.own(set), result, rest);
        }
        return result;
    }

    private int state(int node, long paid) {
        return states[node].get(paid & reach[node]);
    }

    private int add(int bundle, int low, int high) {
        nodes.add(bundle);
        nodes.add(low);
        nodes.add(high);
        return nodes.size() / 3 - 1;
    }
}
