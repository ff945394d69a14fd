package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.muster.formula.GroupedCnf;
import org.muster.solver.asp.MinimalModels;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Lists the minimal correction sets (MCSes) of a formula, as the minimal models of "each group holds or is dropped". A
 * satisfiable formula has one, the empty set; unsatisfiable hard clauses leave none.
 */
public final class CorrectionSets {
    private final GroupedCnf formula;
    private final IntArrayList assumptions = new IntArrayList();
    private final int[] dropVariables;
    private final Solver solver;
    private final MinimalModels models;
    private final IntArrayList buffer = new IntArrayList();

    public CorrectionSets(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        solver = relaxed(formula, meter);
        dropVariables = new int[formula.groups()];
        for (int group = 0; group < dropVariables.length; group++) dropVariables[group] = formula.variables() + group;
        models = new MinimalModels(solver, dropVariables, assumptions);
    }

    /** A solver for the formula in which variable {@code formula.variables() + g} drops group g. */
    public static Solver relaxed(GroupedCnf formula, Meter meter) {
        Solver solver = new Solver(formula.variables() + formula.groups(), meter);
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            solver.addClause(formula.guarded(clause, true));
        }
        return solver;
    }

    /** As many MCSes as the limit and the budget allow. */
    public static List<int[]> some(GroupedCnf formula, int limit, long budget, Meter meter) {
        long end = meter.after(budget);
        CorrectionSets sets = new CorrectionSets(formula, meter);
        List<int[]> found = new ArrayList<>();
        while (found.size() < limit && !meter.reached(end) && sets.next(meter.until(end)) == Outcome.FOUND) {
            found.add(sets.current());
        }
        return found;
    }

    public Outcome next(long budget) {
        return models.next(budget);
    }

    /** The MCS just found, ascending. */
    public int[] current() {
        int[] groups = models.current().toIntArray();
        for (int i = 0; i < groups.length; i++) groups[i] -= formula.variables();
        return groups;
    }

    /** A model of all but the MCS just found. */
    public Trail model() {
        return solver.trail();
    }

    /**
     * From now on, lists the correction sets that are minimal among those with a model that violates these groups. The
     * search starts from an assignment, given by its true variables.
     */
    public void focusOn(int[] violated, BitSet start) {
        assumptions.clear();
        for (int group : violated) {
            assumptions.add(positive(dropVariables[group]));
            formula.addViolation(group, assumptions);
        }
        solver.propagateFacts();
        for (int variable = 0; variable < formula.variables(); variable++) {
            solver.setPhase(start.get(variable) ? positive(variable) : negative(variable));
        }
    }

    /** Makes the next MCS independent of the last, where it would otherwise be a near relative. */
    public void shuffle(SplittableRandom random) {
        solver.shuffle(random);
    }

    /** Skips a correction set that is known already, and its supersets. */
    public void exclude(int[] known) {
        buffer.clear();
        for (int group : known) buffer.add(negative(dropVariables[group]));
        solver.addClause(buffer);
    }
}
