package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.GroupSolver;
import org.muster.solver.simplify.Simplified;
import org.muster.solver.simplify.Simplifier;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Decides for some groups of an unsatisfiable formula, the candidates, which are critical and which can go. All other
 * groups are hard in its solver.
 *
 * <p>Each candidate in turn is left out and its violation assumed, since any model of the rest must violate it. A model
 * proves it critical, and {@link ModelRotation} often proves more. A refutation that needs the assumption shows it to be
 * implied by the rest; one that does not takes along every candidate that it can do without.
 */
final class Deletion implements Round {
    private final GroupedCnf formula;
    private final Meter meter;
    private final boolean[] critical;
    private final boolean[] discarded;
    /** By group, its number in the solver. */
    private final int[] labels;

    private final GroupSolver solver;
    private final @Nullable Simplified simplified;
    private final ModelRotation rotation;
    private final IntArrayList undecided;
    private final IntArrayList violation = new IntArrayList();
    private final boolean[] model;

    /** The last candidate is tried first. */
    Deletion(GroupedCnf formula, int[] candidates, Meter meter) {
        this(formula, candidates, null, meter);
    }

    /** Simplifies all that lies outside the window. */
    Deletion(GroupedCnf formula, Window window, Meter meter) {
        this(formula, window.groups(), window.variables(), meter);
    }

    private Deletion(GroupedCnf formula, int[] candidates, @Nullable BitSet frozen, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        undecided = new IntArrayList(candidates);
        critical = new boolean[formula.groups()];
        discarded = new boolean[formula.groups()];
        model = new boolean[formula.variables()];
        labels = new int[formula.groups()];
        Arrays.fill(labels, GroupSolver.NO_GROUP);
        for (int i = 0; i < candidates.length; i++) labels[candidates[i]] = i;
        solver = new GroupSolver(formula.variables(), candidates.length, meter);
        int[][] hard = loadCandidates();
        simplified = frozen == null ? null : Simplifier.simplify(model.length, hard, frozen, meter);
        for (int[] clause : simplified == null ? hard : simplified.clauses())
            solver.addClause(GroupSolver.NO_GROUP, clause);
        rotation = new ModelRotation(formula, discarded, meter);
    }

    /** Returns the other clauses. */
    private int[][] loadCandidates() {
        List<int[]> others = new ArrayList<>();
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            if (owner == GroupedCnf.HARD || labels[owner] == GroupSolver.NO_GROUP)
                others.add(formula.clauses()[clause]);
            else solver.addClause(labels[owner], formula.clauses()[clause]);
        }
        return others.toArray(int[][]::new);
    }

    /** Refutes the whole formula, and discards the candidates that this does not need. False if out of budget. */
    boolean trim(long budget) {
        Outcome outcome = solver.solveWithout(GroupSolver.NO_GROUP, IntList.of(), budget);
        if (outcome == Outcome.FOUND) throw satisfiable();
        if (outcome == Outcome.NONE) discardUnneeded();
        return outcome == Outcome.NONE;
    }

    /** Decides the candidates, as far as the budget goes. */
    void run(long budget) {
        long end = meter.after(budget);
        while (!undecided.isEmpty() && !meter.reached(end)) {
            int candidate = undecided.topInt();
            violation.clear();
            formula.addViolation(candidate, violation);
            Outcome outcome = solver.solveWithout(labels[candidate], violation, meter.until(end));
            if (outcome == Outcome.FOUND) rotate();
            else if (outcome == Outcome.NONE && solver.needsAssumptions()) discardImplied();
            else if (outcome == Outcome.NONE) discardUnneeded();
        }
    }

    private void rotate() {
        solver.copyModel(model);
        if (simplified != null) simplified.extend(model);
        rotation.rotate(model, group -> {
            critical[group] = true;
            if (labels[group] != GroupSolver.NO_GROUP) solver.harden(labels[group]);
        });
        if (!critical[undecided.topInt()]) throw satisfiable();
        undecided.removeIf(group -> critical[group]);
    }

    private void discardImplied() {
        discarded[undecided.popInt()] = true;
        solver.dropImplied();
    }

    private void discardUnneeded() {
        IntArrayList unneeded = new IntArrayList();
        for (int i = 0; i < undecided.size(); i++) {
            int group = undecided.getInt(i);
            discarded[group] = !solver.needs(labels[group]);
            if (discarded[group]) unneeded.add(labels[group]);
        }
        undecided.removeIf(group -> discarded[group]);
        solver.drop(unneeded);
    }

    private static IllegalArgumentException satisfiable() {
        return new IllegalArgumentException("the groups are satisfiable");
    }

    /** In the order given. */
    int[] undecided() {
        return undecided.toIntArray();
    }

    /** Rotation may prove this of any group, not only of a candidate. */
    @Override
    public boolean isCritical(int group) {
        return critical[group];
    }

    @Override
    public boolean isDiscarded(int group) {
        return discarded[group];
    }
}
