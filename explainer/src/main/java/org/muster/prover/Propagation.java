package org.muster.prover;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Unit propagation on top of a baseline, which lends its value to every variable that is not assigned. So there is a
 * full assignment at all times, and as soon as that violates no clause it is a model.
 *
 * <p>Clauses have counters in place of watches, which leaves no invariant to mend when clauses and facts are taken
 * back. A binary clause that the baseline satisfies needs not even those: only a change can violate it, and following
 * that change mends it. Propagation is breadth first, so that the chains of reasons are short.
 */
final class Propagation {
    static final int NONE = -1;

    /** A state to return to. Propagation must have come to its end there, or to a conflict. */
    record Mark(int clauses, int trail, int conflict) {}

    final ClauseStack clauses = new ClauseStack();
    final Violations violations = new Violations(clauses);
    final IntArrayList trail = new IntArrayList();

    /** The part of the trail that differs from the baseline. */
    final IntArrayList changes = new IntArrayList();

    private boolean[] assigned = {};
    private boolean[] baseline = {};
    private int[] reasons = {};
    private int[] positions = {};
    /** By clause, the number of its literals whose negation is not on the trail. */
    private int[] openCounts = {};

    /** Pairs of a clause that has become unit and the size that the trail had then. */
    private final IntArrayList units = new IntArrayList();

    private int nextUnit;
    /** The literals of the trail before this position have had their edges followed. */
    private int head;

    private int conflict = NONE;
    private long work;

    void reserve(int variables) {
        if (variables <= baseline.length) return;
        int capacity = Math.max(variables, baseline.length + baseline.length / 2);
        clauses.reserve(capacity);
        assigned = Arrays.copyOf(assigned, 2 * capacity);
        baseline = Arrays.copyOf(baseline, capacity);
        reasons = Arrays.copyOf(reasons, capacity);
        positions = Arrays.copyOf(positions, capacity);
    }

    void add(int[] literals) {
        int open = 0;
        int trueCount = 0;
        for (int literal : literals) {
            if (isFalse(literal)) continue;
            open++;
            if (isTrue(literal) || inBaseline(literal)) trueCount++;
        }
        int clause = clauses.push(
                literals, open == 2 && literals.length == 2 && (inBaseline(literals[0]) || inBaseline(literals[1])));
        if (clause == openCounts.length) openCounts = Arrays.copyOf(openCounts, 2 * clause + 16);
        openCounts[clause] = open;
        if (open <= 1) notice(clause, open);
        violations.add(clause, trueCount);
        work += 4 + 2L * literals.length;
    }

    private void notice(int clause, int open) {
        if (open == 1) {
            units.add(clause);
            units.add(trail.size());
        } else if (conflict == NONE) {
            conflict = clause;
        }
    }

    void assign(int literal, int reason) {
        assigned[literal] = true;
        reasons[variable(literal)] = reason;
        positions[variable(literal)] = trail.size();
        trail.add(literal);
        int[] open = openCounts;
        int[] shortened = clauses.counted.lists[not(literal)];
        int count = clauses.counted.sizes[not(literal)];
        for (int i = 0; i < count; i++) {
            int left = --open[shortened[i]];
            if (left <= 1) notice(shortened[i], left);
        }
        work += 4 + count;
        if (inBaseline(literal)) return;
        changes.add(literal);
        violations.flipTo(literal);
        work += clauses.counted.sizes[literal];
    }

    /** Propagates a little. Returns false if nothing is left to do, or at a conflict. */
    boolean step() {
        if (conflict != NONE) return false;
        if (nextUnit < units.size() && units.getInt(nextUnit + 1) <= head) {
            satisfy(units.getInt(nextUnit));
            nextUnit += 2;
        } else if (head < trail.size()) {
            followEdges(not(trail.getInt(head++)));
        } else {
            return false;
        }
        return true;
    }

    private void satisfy(int unit) {
        int[] literals = clauses.get(unit);
        int at = 0;
        while (isFalse(literals[at])) at++;
        if (!isTrue(literals[at])) assign(literals[at], unit);
        work += 2 + at / 4;
    }

    private void followEdges(int falsified) {
        int[] edges = clauses.edges.lists[falsified];
        int end = clauses.edges.sizes[falsified];
        for (int i = 0; i < end && conflict == NONE; i += 2) {
            if (isTrue(edges[i])) continue;
            if (isFalse(edges[i])) conflict = edges[i + 1];
            else assign(edges[i], edges[i + 1]);
        }
        work += 1 + end / 4;
    }

    /** Whether the trail, and the baseline for all else, are known to satisfy every clause. */
    boolean isModel() {
        return conflict == NONE
                && (changes.isEmpty() || position(variable(changes.topInt())) < head)
                && violations.any() == NONE;
    }

    Mark mark() {
        return new Mark(clauses.size(), trail.size(), conflict);
    }

    void restore(Mark mark) {
        clauses.truncate(mark.clauses());
        backtrack(mark.trail());
        conflict = mark.conflict();
        // Clearing out the mended clauses keeps the next search independent of this one.
        violations.any();
    }

    void backtrack(int trailSize) {
        while (trail.size() > trailSize) unassign(trail.popInt());
        units.clear();
        nextUnit = 0;
        head = trailSize;
        conflict = NONE;
    }

    private void unassign(int literal) {
        assigned[literal] = false;
        int[] open = openCounts;
        int[] shortened = clauses.counted.lists[not(literal)];
        for (int i = clauses.counted.sizes[not(literal)] - 1; i >= 0; i--) open[shortened[i]]++;
        if (inBaseline(literal)) return;
        changes.popInt();
        violations.flipTo(not(literal));
    }

    /** Makes these literals true in the baseline, which must then be a model. No decision may be on the trail. */
    void rebase(IntList literals) {
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.getInt(i);
            if (!inBaseline(literal) && !isTrue(literal) && !isFalse(literal)) violations.flipTo(literal);
            baseline[variable(literal)] = isPositive(literal);
        }
        changes.clear();
    }

    boolean inBaseline(int literal) {
        return baseline[variable(literal)] == isPositive(literal);
    }

    /** Whether the literal is on the trail. */
    boolean isTrue(int literal) {
        return assigned[literal];
    }

    boolean isFalse(int literal) {
        return assigned[not(literal)];
    }

    /** The clause that implied an assigned variable, or {@link #NONE} for a decision. */
    int reason(int variable) {
        return reasons[variable];
    }

    /** Where an assigned variable stands on the trail. */
    int position(int variable) {
        return positions[variable];
    }

    /** A clause that the trail violates, or {@link #NONE}. */
    int conflict() {
        return conflict;
    }

    /** The work done since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
