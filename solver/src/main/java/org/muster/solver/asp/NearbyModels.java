package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.negative;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Lists {@link MinimalModels} one neighbourhood at a time. Targets that were true in a model are decided last, so the
 * search stays among them, where its nogoods already hold most answers. Proving a neighbourhood empty is dear, so once
 * a model takes much longer than usual, the search forgets the neighbourhood and moves on.
 */
public final class NearbyModels implements Enumeration {
    private static final int PATIENCE = 50;
    private static final int LEAST_PATIENCE = 100_000;
    private static final int AVERAGED_MODELS = 8;

    private final Solver solver;
    private final Meter meter;
    private final MinimalModels models;

    /** The priority of a target outside the neighbourhood. */
    private final int far;

    private final boolean[] isNear;
    private final IntArrayList near = new IntArrayList();
    private final IntArrayList shunned = new IntArrayList();
    private long usualWork;
    private long work;
    private boolean atModel;

    /** The targets are variables, ascending. */
    public NearbyModels(Solver solver, int[] targets, Meter meter) {
        this.solver = solver;
        this.meter = meter;
        models = new MinimalModels(solver, targets, IntList.of());
        far = targets.length + 1;
        isNear = new boolean[solver.variables()];
        for (int target : targets) solver.prefer(negative(target), far);
    }

    @Override
    public Outcome next(long budget) {
        if (atModel) moveCloser();
        long end = meter.after(budget);
        Outcome outcome;
        do {
            long patience = LEAST_PATIENCE + PATIENCE * usualWork - work;
            if (patience <= 0) moveOn();
            long start = meter.spent();
            outcome = models.next(near.isEmpty() ? meter.until(end) : Math.min(patience, meter.until(end)));
            work += meter.spent() - start;
        } while (outcome == Outcome.PAUSED && !meter.reached(end));
        atModel = outcome == Outcome.FOUND;
        return outcome;
    }

    /** The true targets of the model just found, ascending. */
    public IntList current() {
        return models.current();
    }

    /** Newcomers are decided before the targets that have been near for longer. */
    private void moveCloser() {
        usualWork += (work - usualWork) / AVERAGED_MODELS;
        work = 0;
        while (!shunned.isEmpty()) solver.prefer(negative(shunned.popInt()), far);
        int known = near.size();
        for (int i = 0; i < current().size(); i++) {
            int target = current().getInt(i);
            if (isNear[target]) continue;
            isNear[target] = true;
            near.add(target);
            solver.prefer(negative(target), known + 1);
        }
    }

    /** Deciding the old neighbourhood first gets rid of all its models at once. */
    private void moveOn() {
        while (!near.isEmpty()) {
            isNear[near.topInt()] = false;
            shunned.add(near.topInt());
            solver.prefer(negative(near.popInt()), far + 1);
        }
    }
}
