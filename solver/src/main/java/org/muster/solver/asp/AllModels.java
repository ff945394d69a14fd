package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.check.Forgetting;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Lists one model for each assignment to some variables, without blocking clauses, so the millionth costs what the first
 * did (Gebser et al. 2007, 2009). The literals that set a model apart become assumptions, and are flipped depth first.
 */
public final class AllModels implements Enumeration {
    private final Forgetting forgetting;
    private final Solver solver;
    private final Meter meter;
    private final boolean[] counts;
    private final IntArrayList path = new IntArrayList();
    /** The places in the path whose other branch is still to be searched, ascending. */
    private final IntArrayList branches = new IntArrayList();

    private boolean atModel;

    /** Models that agree on the variables are one. */
    public AllModels(Solver solver, int[] variables, Meter meter) {
        this.solver = solver;
        this.meter = meter;
        forgetting = new Forgetting(solver, meter);
        counts = new boolean[solver.variables()];
        for (int variable : variables) counts[variable] = true;
    }

    @Override
    public Outcome next(long budget) {
        long end = meter.after(budget);
        if (atModel) {
            forgetting.onAnswer();
            extendPath();
            if (!flipLastBranch()) return Outcome.NONE;
        }
        Outcome outcome;
        do {
            outcome = solver.solve(path, meter.until(end));
        } while (outcome == Outcome.NONE && flipLastBranch());
        atModel = outcome == Outcome.FOUND;
        return outcome;
    }

    /** What decisions that count imply needs no branch. Past a decision that does not count, anything may differ. */
    private void extendPath() {
        Trail trail = solver.trail();
        while (path.size() < trail.level() && counts[variable(trail.decisionAt(path.size() + 1))]) {
            branchOn(trail.decisionAt(path.size() + 1));
        }
        int settled = path.size();
        if (settled == trail.level()) return;
        meter.spend(trail.size());
        for (int i = 0; i < trail.size(); i++) {
            int literal = trail.literalAt(i);
            if (counts[variable(literal)] && trail.levelOf(literal) > settled) branchOn(literal);
        }
    }

    private void branchOn(int literal) {
        branches.push(path.size());
        path.add(literal);
    }

    private boolean flipLastBranch() {
        if (branches.isEmpty()) return false;
        path.size(branches.popInt() + 1);
        path.push(Literals.not(path.popInt()));
        return true;
    }
}
