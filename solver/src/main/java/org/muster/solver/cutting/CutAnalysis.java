package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Objects;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;

/**
 * Learns an inequality from a conflict, as RoundingSat does (Elffers and Nordström 2018). It walks the trail backwards, and
 * cancels each literal by its reason, which is first divided so that the literal has weight 1. The sum then stays violated.
 * Unlike a clause it can say "at least 21 of these", and so pigeonholes take a few conflicts.
 */
final class CutAnalysis {
    private final SlackPropagation state;
    private final Branching branching;
    private final Meter meter;
    private final Derivation conflict;
    private final Derivation reason;
    /** No weight is above the degree, so with degrees up to this the total of any row stays in range. */
    private final long greatestDegree;

    private final long[] bumpedIn;
    long conflicts;

    CutAnalysis(SlackPropagation state, Branching branching, long greatestDegree, Meter meter) {
        this.state = state;
        this.branching = branching;
        this.meter = meter;
        conflict = new Derivation(state.values);
        reason = new Derivation(state.values);
        bumpedIn = new long[state.levels.length];
        this.greatestDegree = Math.min(greatestDegree, Inequality.GREATEST_TOTAL / (2L * bumpedIn.length + 2));
    }

    /** Backjumps, and returns a row that propagates there or is violated. */
    SortedRow learn(SortedRow violated) {
        conflicts++;
        load(conflict, violated);
        conflict.reduceDegreeTo(greatestDegree);
        bump(conflict);
        while (state.level() > 0) {
            int literal = state.trail[state.size - 1];
            if (conflict.weightOf(not(literal)) > 0) {
                if (actsOnEarlierLevel()) break;
                cancel(literal);
            }
            state.undoLast();
        }
        branching.decay();
        state.backtrack(assertionLevel());
        weakenIdleLiterals();
        return new SortedRow(conflict.toInequality(), true);
    }

    private void load(Derivation target, SortedRow row) {
        row.lastUse = conflicts;
        target.clear();
        target.add(row.literals, row.weights, row.degree, 1);
        for (int i = 0; i < target.size; i++) {
            if (state.isFact(target.literal(i))) target.weaken(i, target.weight(i));
            else if (state.isFact(not(target.literal(i)))) target.drop(i);
        }
        target.saturate();
        meter.spend(10 + 3L * row.literals.length);
    }

    private void bump(Derivation source) {
        for (int i = 0; i < source.size; i++) {
            int variable = variable(source.literal(i));
            if (state.values[source.literal(i)] >= 0 || bumpedIn[variable] == conflicts) continue;
            bumpedIn[variable] = conflicts;
            branching.bump(variable);
        }
    }

    /** Whether it would propagate, or be violated, without the present level. */
    private boolean actsOnEarlierLevel() {
        int level = state.level();
        long slack = -conflict.degree;
        long heaviestOpen = 0;
        for (int i = 0; i < conflict.size; i++) {
            int literal = conflict.literal(i);
            boolean isOpen = state.values[literal] == 0 || state.levels[variable(literal)] == level;
            if (isOpen) heaviestOpen = Math.max(heaviestOpen, conflict.weight(i));
            if (isOpen || state.values[literal] > 0) slack += conflict.weight(i);
        }
        meter.spend(conflict.size);
        return slack < heaviestOpen;
    }

    private void cancel(int literal) {
        load(reason, Objects.requireNonNull(state.reasons[variable(literal)]));
        reason.divide(reason.weightOf(literal));
        if (reason.degree > greatestDegree) reason.reduceToClause(literal);
        if (reason.degree > greatestDegree / conflict.weightOf(not(literal)))
            conflict.divide(conflict.weightOf(not(literal)));
        bump(reason);
        conflict.add(reason, conflict.weightOf(not(literal)));
        conflict.saturate();
        conflict.reduceDegreeTo(greatestDegree);
        meter.spend(conflict.size / 2);
    }

    /** The first level at which it propagates, or is violated. */
    private int assertionLevel() {
        int top = state.level();
        long[] lost = new long[top + 1];
        long[] heaviestOpen = new long[top + 1];
        long slack = -conflict.degree;
        for (int i = 0; i < conflict.size; i++) {
            int literal = conflict.literal(i);
            int level = state.values[literal] == 0 ? top + 1 : state.levels[variable(literal)];
            if (state.values[literal] < 0) lost[level] += conflict.weight(i);
            if (level > 0) heaviestOpen[level - 1] = Math.max(heaviestOpen[level - 1], conflict.weight(i));
            slack += conflict.weight(i);
        }
        for (int level = top; level > 0; level--)
            heaviestOpen[level - 1] = Math.max(heaviestOpen[level - 1], heaviestOpen[level]);
        meter.spend(4L * conflict.size + top);
        int level = 0;
        for (slack -= lost[0]; slack >= heaviestOpen[level]; slack -= lost[level]) level++;
        return level;
    }

    /** A literal that is neither false nor implied only makes the row longer. */
    private void weakenIdleLiterals() {
        long slack = conflict.slack();
        for (int i = 0; i < conflict.size; i++) {
            if (state.values[conflict.literal(i)] >= 0 && conflict.weight(i) <= slack)
                conflict.weaken(i, conflict.weight(i));
        }
        conflict.saturate();
    }
}
