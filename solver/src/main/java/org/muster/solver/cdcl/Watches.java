package org.muster.solver.cdcl;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * For each literal, what to visit when it becomes false. A binary clause lives here alone, as its other literal. A longer
 * one is a pair of ints: a blocker, whose truth makes the visit needless, and the clause.
 *
 * <p>All lists lie in one array, as propagation mostly waits for memory. A literal's region has the binary clauses at its
 * start and the pairs at its end, the oldest last, with the free room between them. A full region moves to the end of the
 * array.
 */
final class Watches {
    /** The bounds of a literal's region stand at these offsets from {@code BOUNDS * literal}. */
    static final int START = 0;

    static final int END_OF_BINARY = 1;
    static final int START_OF_PAIRS = 2;
    static final int END = 3;
    static final int BOUNDS = 4;

    private static final int LEAST_ROOM = 4;

    int[] words = new int[64];
    int[] bounds = {};

    private int end;
    /** The words of the regions that have moved. */
    private int abandoned;

    void grow(int variables) {
        bounds = Arrays.copyOf(bounds, Math.multiplyExact(2 * BOUNDS, variables));
    }

    void watchBinary(int first, int second) {
        addBinary(first, second);
        addBinary(second, first);
    }

    private void addBinary(int literal, int other) {
        int at = BOUNDS * literal;
        if (room(at) < 1) enlarge(at);
        words[bounds[at + END_OF_BINARY]++] = other;
    }

    void watchPair(int first, int second, int clause) {
        add(first, second, clause);
        add(second, first, clause);
    }

    /** May replace {@link #words}, but moves no other literal's region. */
    void add(int literal, int blocker, int clause) {
        int at = BOUNDS * literal;
        if (room(at) < 2) enlarge(at);
        int pair = bounds[at + START_OF_PAIRS] -= 2;
        words[pair] = blocker;
        words[pair + 1] = clause;
    }

    private int room(int at) {
        return bounds[at + START_OF_PAIRS] - bounds[at + END_OF_BINARY];
    }

    private int length(int at) {
        return bounds[at + END] - bounds[at + START];
    }

    private void enlarge(int at) {
        int length = 2 * length(at) + LEAST_ROOM;
        words = ClauseArena.withRoom(words, (long) end + length);
        abandoned += length(at);
        moveToEnd(at, words, length);
    }

    private void moveToEnd(int at, int[] source, int length) {
        int binary = bounds[at + END_OF_BINARY] - bounds[at + START];
        int pairs = bounds[at + END] - bounds[at + START_OF_PAIRS];
        System.arraycopy(source, bounds[at + START], words, end, binary);
        System.arraycopy(source, bounds[at + START_OF_PAIRS], words, end + length - pairs, pairs);
        bounds[at + START] = end;
        bounds[at + END_OF_BINARY] = end + binary;
        end += length;
        bounds[at + START_OF_PAIRS] = end - pairs;
        bounds[at + END] = end;
    }

    /** Once a good part of the array is abandoned, puts the regions back in the order of their literals. */
    void defragment(Meter meter) {
        if (abandoned <= end / 4) return;
        int[] source = words;
        words = new int[end];
        end = 0;
        abandoned = 0;
        for (int at = 0; at < bounds.length; at += BOUNDS) {
            int used = length(at) - room(at);
            moveToEnd(at, source, Math.min(length(at), used + used / 4 + LEAST_ROOM));
        }
        meter.spend(bounds.length / BOUNDS + end / 16);
    }

    void dropAllButBinary(Meter meter) {
        defragment(meter);
        for (int at = 0; at < bounds.length; at += BOUNDS) bounds[at + START_OF_PAIRS] = bounds[at + END];
        meter.spend(bounds.length / BOUNDS);
    }

    /** Drops the binary clauses that a fact satisfies. */
    void dropSatisfiedBinary(Trail trail, Meter meter) {
        for (int literal = 0; literal < bounds.length / BOUNDS; literal++) {
            int start = bounds[BOUNDS * literal + START];
            int end = trail.isFact(literal) ? start : bounds[BOUNDS * literal + END_OF_BINARY];
            int kept = start;
            for (int at = start; at < end; at++) {
                if (!trail.isFact(words[at])) words[kept++] = words[at];
            }
            bounds[BOUNDS * literal + END_OF_BINARY] = kept;
            meter.spend(1 + (end - start) / 4);
        }
    }

    void clear() {
        Arrays.fill(bounds, 0);
        end = 0;
        abandoned = 0;
    }
}
