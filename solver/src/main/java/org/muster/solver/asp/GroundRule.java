package org.muster.solver.asp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.SortedInts;

/**
 * A rule over atoms numbered from 0. It may keep the arrays that it is given.
 *
 * @param head distinct atoms, ascending: a choice, or else a disjunction, which when empty makes a constraint
 * @param body literals as in {@link org.muster.solver.cdcl.Literals}, a negative one being a default negation
 * @param weights one for each literal, none negative, if the body holds once they sum to {@code bound}; null if it is a
 *     conjunction
 */
public record GroundRule(boolean choice, int[] head, int[] body, long @Nullable [] weights, long bound) {
    private static final int[] NO_ATOMS = {};

    public GroundRule(boolean choice, int[] head, int[] body, long @Nullable [] weights, long bound) {
        this.choice = choice;
        this.head = SortedInts.sharing(head);
        this.body = weights == null ? SortedInts.sharing(body) : body;
        this.weights = weights;
        this.bound = bound;
    }

    public static GroundRule disjunction(int[] head, int... body) {
        return new GroundRule(false, head, body, null, 0);
    }

    public static GroundRule normal(int head, int... body) {
        return disjunction(new int[] {head}, body);
    }

    public static GroundRule choice(int... head) {
        return new GroundRule(true, head, NO_ATOMS, null, 0);
    }

    public static GroundRule constraint(int... body) {
        return disjunction(NO_ATOMS, body);
    }

    /** Forbids that {@code count} or more of the literals hold. */
    public static GroundRule fewerThan(int count, int[] literals) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        return new GroundRule(false, NO_ATOMS, literals, ones, count);
    }

    public boolean isFact() {
        return isNormal() && body.length == 0;
    }

    /** Whether one atom follows from a conjunction. */
    boolean isNormal() {
        return !choice && head.length == 1 && weights == null;
    }

    public boolean isConstraint() {
        return !choice && head.length == 0;
    }
}
