package org.muster.prover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.tuning.ExplainerTuning;

/**
 * Guesses the work that deciding a literal will cause: that of its first step, the most that its
 * propagation has taken so far, and a penalty for each time that it failed.
 */
final class FlipCosts {
    private static final int NONE = -1;

    private long[] experience = {};
    private final IntArrayList experienced = new IntArrayList();
    private int decided = NONE;
    private long workAtDecision;

    void grow(int variables) {
        experience = Arrays.copyOf(experience, 2 * variables);
    }

    long of(int literal, int firstStep) {
        return experience[literal] + firstStep;
    }

    void beginDecision(int literal, long work) {
        decided = literal;
        workAtDecision = work;
    }

    /** Takes note that the last decision, if there is one, has been propagated. */
    void endDecision(long work) {
        if (decided != NONE) raise(decided, work - workAtDecision);
        decided = NONE;
    }

    void fail(int decision) {
        raise(decision, experience[decision] + ExplainerTuning.FAILURE_PENALTY);
        decided = NONE;
    }

    private void raise(int literal, long cost) {
        if (cost <= experience[literal]) return;
        if (experience[literal] == 0) experienced.add(literal);
        experience[literal] = cost;
    }

    void clear() {
        while (!experienced.isEmpty()) experience[experienced.popInt()] = 0;
    }
}
