package org.muster.solver.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Chooses the variable to decide: by priority, then by activity in recent conflicts (VSIDS). Every unassigned variable
 * that may be decided is in the heap.
 */
final class VariableOrder {
    static final int NONE = -1;

    private static final double RESCALE_ABOVE = 1e100;
    private static final int ABSENT = -1;
    private static final int NEVER = -2;

    private final Trail trail;
    private double[] activities = {};
    private int[] priorities = {};
    private int[] heap = {};
    private int[] slots = {};
    private int size;
    private int variables;
    private int retired;
    private double increment = 1;

    VariableOrder(Trail trail) {
        this.trail = trail;
    }

    void grow(int capacity) {
        activities = Arrays.copyOf(activities, capacity);
        priorities = Arrays.copyOf(priorities, capacity);
        heap = Arrays.copyOf(heap, capacity);
        slots = Arrays.copyOf(slots, capacity);
    }

    int variables() {
        return variables;
    }

    int retired() {
        return retired;
    }

    int add(boolean decidable) {
        if (decidable) siftUp(variables, size++);
        else slots[variables] = NEVER;
        return variables++;
    }

    /** From now on these variables, which are unassigned, are never decided. */
    void retire(BitSet gone) {
        int before = size;
        size = 0;
        for (int slot = 0; slot < before; slot++) {
            if (!gone.get(heap[slot])) siftUp(heap[slot], size++);
        }
        gone.stream().forEach(variable -> slots[variable] = NEVER);
        retired += gone.cardinality();
    }

    /** Priorities are doubled, so that a postponed variable falls behind its peers and no further. */
    void prefer(int variable, int priority) {
        setPriority(variable, 2 * priority);
    }

    void postpone(int variable, boolean postponed) {
        int usual = (priorities[variable] + 1) & ~1;
        if (postponed != (priorities[variable] != usual)) setPriority(variable, postponed ? usual - 1 : usual);
    }

    private void setPriority(int variable, int priority) {
        priorities[variable] = priority;
        if (slots[variable] < 0) return;
        siftUp(variable, slots[variable]);
        siftDown(variable, slots[variable]);
    }

    /** Takes back a variable that backtracking has unassigned. */
    void release(int variable) {
        if (slots[variable] == ABSENT) siftUp(variable, size++);
    }

    /** The next variable to decide, or {@link #NONE}. */
    int next() {
        // Emptying the heap would only mean filling it again.
        if (trail.size == variables - retired) return NONE;
        while (size > 0 && trail.values[Literals.positive(heap[0])] != 0) {
            slots[heap[0]] = ABSENT;
            if (--size > 0) siftDown(heap[size], 0);
        }
        return size > 0 ? heap[0] : NONE;
    }

    /** The highest level, from the given one on, up to which a restart would only repeat the decisions. */
    int reusableLevel(int least) {
        int next = next();
        int level = least;
        while (level < trail.level()
                && (next == NONE || !precedes(next, Literals.variable(trail.decisionAt(level + 1))))) level++;
        return level;
    }

    void bump(int variable, double share) {
        if (slots[variable] == NEVER) return;
        activities[variable] += share * increment;
        if (slots[variable] >= 0) siftUp(variable, slots[variable]);
    }

    void shuffle(SplittableRandom random) {
        for (int variable = 0; variable < variables; variable++) activities[variable] = random.nextDouble() * increment;
        for (int slot = size / 2 - 1; slot >= 0; slot--) siftDown(heap[slot], slot);
    }

    /** Scales all activities by a factor below 1. */
    void decay(double factor) {
        increment /= factor;
        if (increment < RESCALE_ABOVE) return;
        for (int variable = 0; variable < variables; variable++) activities[variable] /= RESCALE_ABOVE;
        increment /= RESCALE_ABOVE;
    }

    private boolean precedes(int a, int b) {
        return priorities[a] == priorities[b] ? activities[a] > activities[b] : priorities[a] > priorities[b];
    }

    private void siftUp(int variable, int from) {
        int slot = from;
        while (slot > 0 && precedes(variable, heap[(slot - 1) >> 1])) {
            place(heap[(slot - 1) >> 1], slot);
            slot = (slot - 1) >> 1;
        }
        place(variable, slot);
    }

    private void siftDown(int variable, int from) {
        int slot = from;
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && precedes(heap[child + 1], heap[child])) child++;
            if (!precedes(heap[child], variable)) break;
            place(heap[child], slot);
            slot = child;
        }
        place(variable, slot);
    }

    private void place(int variable, int slot) {
        heap[slot] = variable;
        slots[variable] = slot;
    }
}
