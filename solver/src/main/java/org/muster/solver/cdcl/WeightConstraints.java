package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/** Propagates each {@link WeightConstraint} by counting. Reasons are made only when asked for. */
final class WeightConstraints {
    private static final int[] NO_OCCURRENCES = {0};

    private final Trail trail;
    private WeightConstraint[] constraints = {};
    private int count;
    /** By literal: the index of the list's last entry, then pairs of a constraint and the literal's place in it. */
    private int[][] occurrences = {};
    /** By variable: its weight in the constraint that last implied it. */
    private long[] impliedWeights = {};
    /** The slacks account for the trail up to here. */
    private int head;

    private long work;

    WeightConstraints(Trail trail) {
        this.trail = trail;
    }

    boolean isEmpty() {
        return count == 0;
    }

    BitSet variables() {
        BitSet variables = new BitSet();
        for (int literal = 0; literal < occurrences.length; literal++) {
            if (occurrences[literal][0] > 0) variables.set(variable(literal));
        }
        return variables;
    }

    /** Needs level 0, fully propagated, and no negative weight. Returns false if the constraint cannot hold. */
    boolean add(int[] literals, long[] weights, long bound) {
        Int2LongLinkedOpenHashMap merged = new Int2LongLinkedOpenHashMap();
        long missing = bound;
        for (int i = 0; i < literals.length; i++) {
            int literal = literals[i];
            if (trail.isTrue(literal)) missing -= weights[i];
            if (trail.values[literal] != 0) continue;
            // One of a literal and its negation holds, so the weight that they share is certain.
            long shared = Math.min(weights[i], merged.get(not(literal)));
            missing -= shared;
            if (shared > 0) merged.addTo(not(literal), -shared);
            merged.addTo(literal, weights[i] - shared);
        }
        if (missing <= 0) return true;
        int[] sorted = Arrays.stream(merged.keySet().toIntArray())
                .filter(literal -> merged.get(literal) > 0)
                .toArray();
        IntArrays.stableSort(sorted, (a, b) -> Long.compare(merged.get(b), merged.get(a)));
        return attach(new WeightConstraint(
                sorted, Arrays.stream(sorted).mapToLong(merged::get).toArray(), missing));
    }

    private boolean attach(WeightConstraint constraint) {
        if (occurrences.length < trail.values.length) grow(trail.values.length);
        if (count == constraints.length) constraints = Arrays.copyOf(constraints, 2 * count + 1);
        int index = count++;
        constraints[index] = constraint;
        for (int place = 0; place < constraint.literals.length; place++)
            addOccurrence(constraint.literals[place], index, place);
        head = trail.size;
        if (constraint.slack < 0) return false;
        implyFrom(0, constraint, index);
        return true;
    }

    private void grow(int literals) {
        int old = occurrences.length;
        occurrences = Arrays.copyOf(occurrences, literals);
        Arrays.fill(occurrences, old, literals, NO_OCCURRENCES);
        impliedWeights = Arrays.copyOf(impliedWeights, literals / 2);
    }

    private void addOccurrence(int literal, int index, int place) {
        int[] list = occurrences[literal];
        if (list[0] + 1 == list.length) occurrences[literal] = list = Arrays.copyOf(list, 2 * list.length + 1);
        list[++list[0]] = index;
        list[++list[0]] = place;
    }

    /** Stops at the first implication, as clauses are cheaper. Returns a conflict or {@link Reasons#NONE}. */
    int propagate() {
        int conflict = Reasons.NONE;
        int size = trail.size;
        while (head < size && size == trail.size && conflict == Reasons.NONE) {
            int[] list = occurrencesOf(not(trail.literals[head++]));
            work += list[0];
            for (int i = 1; i < list[0]; i += 2) {
                WeightConstraint constraint = constraints[list[i]];
                // What the slack implied before this loss has been assigned.
                int from = constraint.firstWithinSlack();
                constraint.lose(list[i + 1]);
                if (constraint.slack < 0) conflict = Reasons.ofWeightConstraint(list[i]);
                else if (conflict == Reasons.NONE) implyFrom(from, constraint, list[i]);
            }
        }
        return conflict;
    }

    private void implyFrom(int from, WeightConstraint constraint, int index) {
        int place = from;
        for (; place < constraint.weights.length && constraint.weights[place] > constraint.slack; place++) {
            int literal = constraint.literals[place];
            if (trail.values[literal] != 0) continue;
            trail.assign(literal, Reasons.ofWeightConstraint(index));
            impliedWeights[variable(literal)] = constraint.weights[place];
        }
        work += (place - from) / 4;
    }

    /** Gives back the slack that the literals from this position on took. */
    void retractFrom(int position) {
        while (head > position) {
            int[] list = occurrencesOf(not(trail.literals[--head]));
            for (int i = 1; i < list[0]; i += 2) constraints[list[i]].regainLast();
        }
    }

    /**
     * Writes false literals that suffice to imply the given one or, given {@link Literals#NONE}, to violate the
     * constraint. Returns how many.
     */
    int explain(int index, int implied, int[] into) {
        if (implied == Literals.NONE) return constraints[index].explain(0, trail.size, trail, into);
        int variable = variable(implied);
        return constraints[index].explain(impliedWeights[variable], trail.positions[variable], trail, into);
    }

    private int[] occurrencesOf(int literal) {
        return literal < occurrences.length ? occurrences[literal] : NO_OCCURRENCES;
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
