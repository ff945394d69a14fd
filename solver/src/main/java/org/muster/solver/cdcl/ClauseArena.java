package org.muster.solver.cdcl;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * All clauses but the plain binary ones, end to end in one array. A clause is known by its offset. Its first two
 * literals are the watched ones, and while it is a reason, the first is the literal that it implies. If it has a label,
 * that follows its literals.
 */
final class ClauseArena {
    static final int SIZE = 0;
    /** Where the last search for a new watch ended; resuming there keeps long clauses linear (Gent 2013). */
    static final int RESUME = 1;

    static final int LITERALS = 3;

    /** The glue of a clause that was not learned. */
    static final int PERMANENT = 0;

    static final int NO_LABEL = -1;

    private static final int FLAGS = 2;
    private static final int LABELLED = 1;
    private static final int DELETED = 2;
    private static final int USED = 4;
    private static final int VIVIFIED = 8;
    private static final int SUSPENDED = 16;
    private static final int GLUE_SHIFT = 5;
    private static final int MOST_GLUE = (1 << 15) - 1;
    private static final int MOST_WORDS = Integer.MAX_VALUE - 8;

    int[] words = new int[64];
    private int end;

    int add(int[] literals, int size, int glue, int label) {
        int labelled = label == NO_LABEL ? 0 : LABELLED;
        long needed = (long) end + LITERALS + size + labelled;
        words = withRoom(words, needed);
        int clause = end;
        words[clause + SIZE] = size;
        words[clause + RESUME] = 2;
        words[clause + FLAGS] = (Math.min(glue, MOST_GLUE) << GLUE_SHIFT) | USED | labelled;
        for (int i = 0; i < size; i++) words[clause + LITERALS + i] = literals[i];
        if (label != NO_LABEL) words[endOfLiterals(clause)] = label;
        end = (int) needed;
        return clause;
    }

    /** The array itself, or a longer copy. */
    static int[] withRoom(int[] words, long needed) {
        if (needed <= words.length) return words;
        if (needed > MOST_WORDS) throw new OutOfMemoryError("the clauses outgrow an array");
        return Arrays.copyOf(words, (int) Math.min(MOST_WORDS, needed + needed / 2));
    }

    int end() {
        return end;
    }

    int next(int clause) {
        return endOfLiterals(clause) + (words[clause + FLAGS] & LABELLED);
    }

    int endOfLiterals(int clause) {
        return clause + LITERALS + size(clause);
    }

    int size(int clause) {
        return words[clause + SIZE];
    }

    int literal(int clause, int index) {
        return words[clause + LITERALS + index];
    }

    /** A copy. */
    int[] literals(int clause) {
        return Arrays.copyOfRange(words, clause + LITERALS, endOfLiterals(clause));
    }

    int label(int clause) {
        return has(clause, LABELLED) ? words[endOfLiterals(clause)] : NO_LABEL;
    }

    int glue(int clause) {
        return words[clause + FLAGS] >>> GLUE_SHIFT;
    }

    void lowerGlue(int clause, int glue) {
        if (glue < glue(clause)) words[clause + FLAGS] -= (glue(clause) - glue) << GLUE_SHIFT;
    }

    boolean isLearned(int clause) {
        return glue(clause) != PERMANENT;
    }

    void markUsed(int clause) {
        words[clause + FLAGS] |= USED;
    }

    /** Whether the clause took part in a conflict since the last time that this was asked. */
    boolean takeUsed(int clause) {
        boolean used = has(clause, USED);
        words[clause + FLAGS] &= ~USED;
        return used;
    }

    void markVivified(int clause) {
        words[clause + FLAGS] |= VIVIFIED;
    }

    boolean isVivified(int clause) {
        return has(clause, VIVIFIED);
    }

    /** A suspended clause stays, but gets no watches from {@link #compact}. */
    void setSuspended(int clause, boolean suspended) {
        words[clause + FLAGS] = (words[clause + FLAGS] & ~SUSPENDED) | (suspended ? SUSPENDED : 0);
    }

    boolean isSuspended(int clause) {
        return has(clause, SUSPENDED);
    }

    void delete(int clause) {
        words[clause + FLAGS] |= DELETED;
    }

    boolean isDeleted(int clause) {
        return has(clause, DELETED);
    }

    private boolean has(int clause, int flag) {
        return (words[clause + FLAGS] & flag) != 0;
    }

    /** Slides the live clauses down over the deleted ones, and points reasons and watches at their new offsets. */
    void compact(Trail trail, Watches watches, Meter meter) {
        watches.dropAllButBinary(meter);
        int target = 0;
        for (int clause = 0, next; clause < end; clause = next) {
            next = next(clause);
            if (isDeleted(clause)) continue;
            int first = literal(clause, 0);
            if (trail.isImpliedBy(first, clause)) trail.reasons[Literals.variable(first)] = target;
            if (size(clause) > 1 && !isSuspended(clause)) watches.watchPair(first, literal(clause, 1), target);
            if (target < clause) System.arraycopy(words, clause, words, target, next - clause);
            target += next - clause;
            meter.spend(2);
        }
        end = target;
    }
}
