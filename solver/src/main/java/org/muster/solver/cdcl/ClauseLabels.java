package org.muster.solver.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.work.Meter;

/**
 * Says on which groups a clause rests. The label of an input clause is its group, and that of a learned one names a bit
 * set: the union of the labels of its antecedents. Among very many groups, neighbours share a bit, which only ever
 * overstates what a clause rests on.
 */
final class ClauseLabels {
    private static final int WORDS_PER_UNIT = 16;
    private static final int FEWEST_SETS_TO_RECYCLE = 64;

    private final ClauseArena arena;
    private final Meter meter;
    private final boolean[] hard;
    private final int groupsPerBit;
    private final List<long[]> sets = new ArrayList<>();
    private final IntArrayList free = new IntArrayList();
    private int recycleAt = FEWEST_SETS_TO_RECYCLE;
    /** The union that is being made. */
    private final long[] union;

    private boolean unionIsEmpty = true;

    ClauseLabels(int groups, int mostBits, ClauseArena arena, Meter meter) {
        this.arena = arena;
        this.meter = meter;
        hard = new boolean[groups];
        groupsPerBit = groups / mostBits + 1;
        union = new long[groups / groupsPerBit / Long.SIZE + 1];
    }

    boolean isGroup(int label) {
        return label < hard.length;
    }

    /** From now on, new labels leave this group out. */
    void harden(int group) {
        hard[group] = true;
    }

    boolean isHard(int label) {
        return label == ClauseArena.NO_LABEL || (isGroup(label) && hard[label]);
    }

    boolean restsOn(int label, int group) {
        return isGroup(label) ? label == group : has(set(label), group);
    }

    void clearUnion() {
        if (!unionIsEmpty) Arrays.fill(union, 0);
        unionIsEmpty = true;
    }

    void addReason(int reason) {
        if (!Reasons.isClause(reason) || isHard(arena.label(reason))) return;
        int label = arena.label(reason);
        if (isGroup(label)) addGroup(label);
        else addAll(set(label), union);
        unionIsEmpty = false;
    }

    void addGroup(int group) {
        int bit = group / groupsPerBit;
        union[bit / Long.SIZE] |= 1L << bit;
        unionIsEmpty = false;
    }

    boolean unionHas(int group) {
        return has(union, group);
    }

    boolean unionMeets(int label) {
        long[] set = set(label);
        meter.spend(set.length / WORDS_PER_UNIT);
        for (int i = 0; i < set.length; i++) {
            if ((set[i] & union[i]) != 0) return true;
        }
        return false;
    }

    void addUnionTo(int label) {
        addAll(union, set(label));
    }

    /** A new label for the union. It must be in the arena before the next is made. */
    int labelUnion() {
        if (unionIsEmpty) return ClauseArena.NO_LABEL;
        if (free.isEmpty() && sets.size() >= recycleAt) recycle();
        if (free.isEmpty()) {
            free.add(hard.length + sets.size());
            sets.add(new long[union.length]);
        }
        System.arraycopy(union, 0, set(free.topInt()), 0, union.length);
        return free.popInt();
    }

    private void recycle() {
        boolean[] inUse = new boolean[sets.size()];
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (!isGroup(arena.label(clause))) inUse[arena.label(clause) - hard.length] = true;
        }
        for (int i = 0; i < inUse.length; i++) {
            if (!inUse[i]) free.add(hard.length + i);
        }
        meter.spend(arena.end() / 8);
        recycleAt = sets.size() + Math.max(0, sets.size() / 4 - free.size());
    }

    private long[] set(int label) {
        return sets.get(label - hard.length);
    }

    private boolean has(long[] set, int group) {
        int bit = group / groupsPerBit;
        return (set[bit / Long.SIZE] & (1L << bit)) != 0;
    }

    private void addAll(long[] source, long[] target) {
        for (int i = 0; i < source.length; i++) target[i] |= source[i];
        meter.spend(source.length / WORDS_PER_UNIT);
    }
}
