package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.ClauseArena.LITERALS;
import static org.muster.solver.cdcl.ClauseArena.RESUME;
import static org.muster.solver.cdcl.ClauseArena.SIZE;
import static org.muster.solver.cdcl.Literals.not;

import org.muster.solver.work.Meter;

/** Propagates clauses with two watched literals. This is the hot loop. */
final class UnitPropagation {
    private final Trail trail;
    private final ClauseArena arena;
    private final Watches watches;
    private int head;
    private long visits;

    /** With a binary conflict, whose reason holds one literal, the other one. */
    int conflictLiteral;

    UnitPropagation(Trail trail, ClauseArena arena, Watches watches) {
        this.trail = trail;
        this.arena = arena;
        this.watches = watches;
    }

    /** Returns the reason of a conflict, or {@link Reasons#NONE} at the fixpoint. */
    int propagate(Meter meter) {
        int conflict = Reasons.NONE;
        while (conflict == Reasons.NONE && head < trail.size) {
            visits = 0;
            conflict = visitWatches(not(trail.literals[head++]));
            meter.spend(visits);
        }
        return conflict;
    }

    private int visitWatches(int falsified) {
        byte[] values = trail.values;
        int[] words = arena.words;
        int[] list = watches.lists[falsified];
        int end = watches.sizes[falsified];
        int conflict = Reasons.NONE;
        int read = 0;
        int write = 0;
        while (read < end) {
            int blocker = list[read++];
            int clause = list[read++];
            list[write++] = blocker;
            list[write++] = clause;
            if (values[blocker] > 0) continue;
            if (clause == Watches.BINARY) {
                if (values[blocker] < 0) {
                    conflictLiteral = blocker;
                    conflict = Reasons.ofBinary(falsified);
                    break;
                }
                trail.assign(blocker, Reasons.ofBinary(falsified));
                continue;
            }
            int first = clause + LITERALS;
            int other = words[first] ^ words[first + 1] ^ falsified;
            list[write - 2] = other;
            if (values[other] > 0) continue;
            int found = findUnfalsified(words, values, clause);
            words[first] = other;
            if (found >= 0) {
                words[first + 1] = words[found];
                words[found] = falsified;
                watches.add(words[first + 1], other, clause);
                write -= 2;
                continue;
            }
            words[first + 1] = falsified;
            if (values[other] < 0) {
                conflict = clause;
                break;
            }
            trail.assign(other, clause);
        }
        visits += 2 + (read >> 1) + (read - write);
        while (read < end) list[write++] = list[read++];
        watches.sizes[falsified] = write;
        return conflict;
    }

    private int findUnfalsified(int[] words, byte[] values, int clause) {
        int first = clause + LITERALS;
        int resume = first + words[clause + RESUME];
        int end = first + words[clause + SIZE];
        int at = resume;
        while (at < end && values[words[at]] < 0) at++;
        if (at == end) {
            at = first + 2;
            while (at < resume && values[words[at]] < 0) at++;
            if (at == resume) at = -1;
        }
        visits += (at >= resume ? at - resume : end - first) >> 3;
        if (at < 0) return at;
        words[clause + RESUME] = at - first;
        return at;
    }

    void backtracked() {
        head = Math.min(head, trail.size);
    }
}
