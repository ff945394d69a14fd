package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.ACTIVITY_DECAY;

import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.SortedInts;

/** Chooses the variable that was most active in recent conflicts, with the sign that it last had. */
final class Branching {
    private static final double RESCALE_ABOVE = 1e100;

    /** The negated bits of each activity. Positive doubles are ordered as their bits are, and the queue gives the least. */
    private final long[] keys;

    private final LongHeapIndirectPriorityQueue queue;
    private final int[] phases;
    private double increment = 1;

    Branching(int variables) {
        keys = new long[variables];
        queue = new LongHeapIndirectPriorityQueue(keys, SortedInts.range(variables));
        phases = new int[variables];
        Arrays.setAll(phases, Literals::negative);
    }

    double activity(int variable) {
        return Double.longBitsToDouble(-keys[variable]);
    }

    void bump(int variable) {
        keys[variable] = -Double.doubleToRawLongBits(activity(variable) + increment);
        if (queue.contains(variable)) queue.changed(variable);
    }

    void decay() {
        increment /= ACTIVITY_DECAY;
        if (increment < RESCALE_ABOVE) return;
        Arrays.setAll(keys, variable -> -Double.doubleToRawLongBits(activity(variable) / RESCALE_ABOVE));
        increment /= RESCALE_ABOVE;
    }

    void setPhase(int literal) {
        phases[variable(literal)] = literal;
    }

    /** Takes back a literal that is no longer assigned. */
    void release(int literal) {
        setPhase(literal);
        if (!queue.contains(variable(literal))) queue.enqueue(variable(literal));
    }

    /** Some variable must be unassigned. The values are by literal. */
    int next(byte[] values) {
        while (values[Literals.positive(queue.first())] != 0) queue.dequeue();
        return phases[queue.first()];
    }
}
