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
            int falsified = not(trail.literals[head++]);
            conflict = visitBinary(falsified);
            if (conflict == Reasons.NONE) conflict = visitPairs(falsified);
            meter.spend(visits);
        }
        return conflict;
    }

    private int visitBinary(int falsified) {
        byte[] values = trail.values;
        int[] list = watches.words;
        int start = watches.bounds[Watches.BOUNDS * falsified + Watches.START];
        int end = watches.bounds[Watches.BOUNDS * falsified + Watches.END_OF_BINARY];
        int reason = Reasons.ofBinary(falsified);
        visits += end - start;
        for (int at = start; at < end; at++) {
            int other = list[at];
            int value = values[other];
            if (value < 0) {
                conflictLiteral = other;
                return reason;
            }
            if (value == 0) trail.assign(other, reason);
        }
        return Reasons.NONE;
    }

    private int visitPairs(int falsified) {
        byte[] values = trail.values;
        int[] words = arena.words;
        int[] list = watches.words;
        int start = watches.bounds[Watches.BOUNDS * falsified + Watches.START_OF_PAIRS];
        int end = watches.bounds[Watches.BOUNDS * falsified + Watches.END];
        int conflict = Reasons.NONE;
        int read = end;
        int write = end;
        while (read > start) {
            int clause = list[--read];
            int blocker = list[--read];
            list[--write] = clause;
            list[--write] = blocker;
            if (values[blocker] > 0) continue;
            int first = clause + LITERALS;
            int other = words[first] ^ words[first + 1] ^ falsified;
            list[write] = other;
            if (values[other] > 0) continue;
            int found = findUnfalsified(words, values, clause);
            words[first] = other;
            if (found >= 0) {
                words[first + 1] = words[found];
                words[found] = falsified;
                watches.add(words[first + 1], other, clause);
                list = watches.words;
                write += 2;
                continue;
            }
            words[first + 1] = falsified;
            if (values[other] < 0) {
                conflict = clause;
                break;
            }
            trail.assign(other, clause);
        }
        visits += 2 + ((end - read) >> 1) + (write - read);
        while (read > start) list[--write] = list[--read];
        watches.bounds[Watches.BOUNDS * falsified + Watches.START_OF_PAIRS] = write;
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
