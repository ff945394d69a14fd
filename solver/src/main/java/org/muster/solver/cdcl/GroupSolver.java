package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.ClauseArena.NO_LABEL;
import static org.muster.solver.cdcl.ClauseArena.PERMANENT;
import static org.muster.solver.work.SolverTuning.MOST_LABEL_BITS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Solves groups of clauses with one left out, and tells which a refutation needs. Selectors would do the same, but
 * thousands of them swamp every learned clause. Here clauses stay as short as in a plain search and carry {@link ClauseLabels}
 * instead, much as the proofs of HaifaMUC do (Nadel 2010). The price is a pass over all clauses in each call.
 */
public final class GroupSolver {
    public static final int NO_GROUP = -1;

    private static final int ABSENT = -1;
    /** Its two unit clauses stand for an empty one. */
    private static final int SPARE_VARIABLE = 0;

    private final Meter meter;
    private final Constraints constraints;
    private final ClauseArena arena;
    private final SearchLoop search;
    private final ClauseLabels labels;
    private final boolean[] dropped;
    /** The search knows only the variables that occur, so that those which simplification has removed cost nothing. */
    private final int[] numbers;

    private final IntArrayList originals = new IntArrayList();
    private final IntArrayList renamed = new IntArrayList();
    private int leftOut = NO_GROUP;

    public GroupSolver(int variables, int groups, Meter meter) {
        this(variables, groups, MOST_LABEL_BITS, Intervals.USUAL, meter);
    }

    GroupSolver(int variables, int groups, int mostBits, Intervals intervals, Meter meter) {
        this.meter = meter;
        constraints = new Constraints(meter);
        arena = constraints.arena;
        labels = new ClauseLabels(groups, mostBits, arena, meter);
        constraints.labels = labels;
        search = new SearchLoop(constraints, intervals, meter);
        numbers = new int[variables];
        Arrays.fill(numbers, ABSENT);
        originals.add(ABSENT);
        dropped = new boolean[groups];
    }

    /** Takes a clause in which no variable repeats. It is hard if it has {@link #NO_GROUP}. */
    public void addClause(int group, int[] literals) {
        meter.spend(4 + literals.length);
        int label = group == NO_GROUP ? NO_LABEL : group;
        if (literals.length > 0) {
            arena.add(rename(IntArrayList.wrap(literals)).elements(), literals.length, PERMANENT, label);
        } else {
            arena.add(new int[] {Literals.positive(SPARE_VARIABLE)}, 1, PERMANENT, label);
            arena.add(new int[] {Literals.negative(SPARE_VARIABLE)}, 1, PERMANENT, label);
        }
    }

    /** Looks for a model of the assumptions and of all groups but this one, if any, and the dropped. */
    public Outcome solveWithout(int group, IntList assumptions, long budget) {
        leftOut = group;
        IntList assumed = rename(assumptions);
        grow();
        constraints.forgetFacts();
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) review(clause);
        arena.compact(constraints.trail, constraints.watches, meter);
        constraints.assertUnits();
        return search.solve(assumed, budget);
    }

    private IntArrayList rename(IntList literals) {
        renamed.clear();
        for (int i = 0; i < literals.size(); i++) {
            int variable = Literals.variable(literals.getInt(i));
            if (numbers[variable] == ABSENT) {
                numbers[variable] = originals.size();
                originals.add(variable);
            }
            renamed.add(Literals.renamed(literals.getInt(i), numbers[variable]));
        }
        return renamed;
    }

    private void grow() {
        if (constraints.order.variables() == originals.size()) return;
        constraints.grow(originals.size());
        search.grow(originals.size());
        while (constraints.order.variables() < originals.size()) constraints.order.add(true);
    }

    private void review(int clause) {
        int label = arena.label(clause);
        if (!labels.isHard(label)) {
            if (labels.isGroup(label) && dropped[label]) arena.delete(clause);
            arena.setSuspended(clause, leftOut != NO_GROUP && labels.restsOn(label, leftOut));
        } else if (arena.size(clause) == 2 && !arena.isDeleted(clause)) {
            constraints.watches.watchBinary(arena.literal(clause, 0), arena.literal(clause, 1));
            arena.delete(clause);
        } else {
            arena.setSuspended(clause, false);
        }
    }

    /** After a call that found a model: sets the values of the variables that occur. */
    public void copyModel(boolean[] values) {
        for (int number = SPARE_VARIABLE + 1; number < originals.size(); number++)
            values[originals.getInt(number)] = constraints.trail.isTrue(Literals.positive(number));
    }

    /** After a refutation: whether it needs the assumptions. */
    public boolean needsAssumptions() {
        return !search.core.isEmpty();
    }

    /** After a refutation: whether it may need this group, which is not hard. */
    public boolean needs(int group) {
        return group != leftOut && labels.unionHas(group);
    }

    public void harden(int group) {
        labels.harden(group);
    }

    /** Drops groups for good, and what was learned from them. */
    public void drop(IntList groups) {
        labels.clearUnion();
        for (int i = 0; i < groups.size(); i++) {
            dropped[groups.getInt(i)] = true;
            labels.addGroup(groups.getInt(i));
        }
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (!labels.isGroup(arena.label(clause)) && labels.unionMeets(arena.label(clause))) arena.delete(clause);
        }
    }

    /**
     * Drops the group that was left out, after its negation was assumed and refuted. The groups of that refutation imply
     * it, so what was learned from it stays, and rests on them instead.
     */
    public void dropImplied() {
        dropped[leftOut] = true;
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (arena.isSuspended(clause) && !labels.isGroup(arena.label(clause)))
                labels.addUnionTo(arena.label(clause));
        }
    }
}
