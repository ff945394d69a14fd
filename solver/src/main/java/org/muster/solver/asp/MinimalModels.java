package org.muster.solver.asp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.CommonPart;
import org.muster.solver.work.Outcome;

/**
 * Lists one model for each subset-minimal set of true targets. The targets are decided first, and false, so a true one
 * is forced by the false ones and the model is minimal; one clause then blocks its supersets (Di Rosa et al. 2010).
 */
public final class MinimalModels implements Enumeration {
    private final Solver solver;
    private final int[] targets;
    private final IntList assumptions;
    private final IntArrayList current = new IntArrayList();
    private final IntArrayList clause = new IntArrayList();
    private final CommonPart common = new CommonPart();
    private int holdsCommon;
    private boolean atModel;

    /** The targets are variables, ascending. */
    public MinimalModels(Solver solver, int[] targets, IntList assumptions) {
        this.solver = solver;
        this.targets = targets;
        this.assumptions = assumptions;
        for (int target : targets) solver.prefer(Literals.negative(target), 1);
    }

    @Override
    public Outcome next(long budget) {
        if (atModel) block(current);
        Outcome outcome = solver.solve(assumptions, budget);
        atModel = outcome == Outcome.FOUND;
        current.clear();
        for (int i = 0; atModel && i < targets.length; i++) {
            if (solver.trail().isTrue(Literals.positive(targets[i]))) current.add(targets[i]);
        }
        return outcome;
    }

    /** The true targets of the model just found, ascending. */
    public IntList current() {
        return current;
    }

    /** Leaves the model just found unblocked, so that it may be found again. */
    void spare() {
        atModel = false;
    }

    /** Excludes a model, given by its true targets, and its supersets. */
    void block(IntArrayList model) {
        if (common.observe(model)) {
            holdsCommon = Literals.positive(solver.addVariable());
            addClause(holdsCommon, common.members(), IntList.of());
        }
        if (common.isSettled()) addClause(Literals.not(holdsCommon), model, common.members());
        else addClause(Literals.NONE, model, IntList.of());
    }

    /** Adds "the literal, if there is one, or not all of the variables but the spared", which are a subsequence. */
    private void addClause(int literal, IntList variables, IntList spared) {
        clause.clear();
        if (literal != Literals.NONE) clause.add(literal);
        for (int i = 0, next = 0; i < variables.size(); i++) {
            if (next < spared.size() && spared.getInt(next) == variables.getInt(i)) next++;
            else clause.add(Literals.negative(variables.getInt(i)));
        }
        solver.addClause(clause);
    }
}
