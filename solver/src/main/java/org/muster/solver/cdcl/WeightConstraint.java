package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * "The weights of the true literals sum to at least a bound". It counts its slack, the weight that it can still lose. A
 * literal that is heavier than the slack is implied.
 */
final class WeightConstraint {
    /** Heaviest first. */
    final int[] literals;

    final long[] weights;
    long slack;

    private final long initialSlack;
    /** The places of the literals that the slack accounts for, in the order in which they became false. */
    private final int[] lost;

    private int lostCount;
    /** Where {@link #firstWithinSlack} last ended. */
    private int cursor;

    WeightConstraint(int[] literals, long[] weights, long bound) {
        this.literals = literals;
        this.weights = weights;
        initialSlack = Arrays.stream(weights).sum() - bound;
        slack = initialSlack;
        lost = new int[literals.length];
    }

    void lose(int place) {
        slack -= weights[place];
        lost[lostCount++] = place;
    }

    void regainLast() {
        slack += weights[lost[--lostCount]];
    }

    /** The place of the first literal that the slack does not imply. */
    int firstWithinSlack() {
        int place = cursor;
        while (place > 0 && weights[place - 1] <= slack) place--;
        while (place < weights.length && weights[place] > slack) place++;
        cursor = place;
        return place;
    }

    /**
     * Writes literals that were false before a position of the trail, and whose weights exceed the initial slack if one
     * more weight is added to them. Returns how many. The first ones to become false do, unless some are then needless.
     */
    int explain(long added, int before, Trail trail, int[] into) {
        long left = initialSlack - added;
        int size = 0;
        for (; left >= 0; size++) {
            into[size] = literals[lost[size]];
            left -= weights[lost[size]];
        }
        boolean allAreNeeded = left + weights[weights.length - 1] >= 0;
        return allAreNeeded ? size : explainByHeaviest(initialSlack - added, before, trail, into);
    }

    private int explainByHeaviest(long allowed, int before, Trail trail, int[] into) {
        long left = allowed;
        int size = 0;
        for (int i = 0; left >= 0; i++) {
            if (!trail.isFalse(literals[i]) || trail.positions[variable(literals[i])] >= before) continue;
            into[size++] = literals[i];
            left -= weights[i];
        }
        return size;
    }
}
