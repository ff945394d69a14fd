package org.muster.solver.cutting;

import static org.muster.solver.work.SolverTuning.LEAST_CHANCE;
import static org.muster.solver.work.SolverTuning.WEIGHT_OF_A_WIN;
import static org.muster.solver.work.SolverTuning.WINNERS_LEAD;

import java.util.Arrays;

/**
 * Shares the work on each question among methods, of which any may be hopeless. They take turns that double, so the best answers
 * within a small factor of its own cost. Each turn goes to the method that has had the least for its chance to win.
 *
 * <p>That chance is a fixed guess, raised by the method's share of the recent wins. But wins on easy questions say nothing of
 * a hard one, so they count only until the method has had a few times the work that they took.
 */
public final class Contest {
    private final double[] guesses;
    private final double[] wins;
    /** By method: about the most that its recent wins took, and what it has had for this question. */
    private final long[] usual;

    private final long[] work;
    private long shortestTurn;
    private int active;
    private long left;

    /** Takes the chance of each method on a hard question. Of equal ones the first starts. */
    public Contest(double... guesses) {
        this.guesses = guesses.clone();
        wins = new double[guesses.length];
        usual = new long[guesses.length];
        work = new long[guesses.length];
    }

    /** Starts a question. */
    public void start(long newShortestTurn) {
        shortestTurn = newShortestTurn + 1;
        Arrays.fill(work, 0);
        nextTurn();
    }

    private void nextTurn() {
        active = 0;
        for (int method = 1; method < work.length; method++) {
            if (load(method) < load(active)) active = method;
        }
        left = turn(active);
    }

    private long turn(int method) {
        return Math.max(shortestTurn, work[method]);
    }

    /** What it will have had after its next turn, for its chance. */
    private double load(int method) {
        boolean isUsual = work[method] <= WINNERS_LEAD * usual[method];
        double chance = LEAST_CHANCE + guesses[method] + (isUsual ? WINNERS_LEAD * wins[method] : 0);
        return (double) (work[method] + turn(method)) / chance;
    }

    public int active() {
        return active;
    }

    /** Of the present turn. */
    public long left() {
        return left;
    }

    /** Returns whether the turn has passed to another method. */
    public boolean spend(long units) {
        int before = active;
        work[active] += units;
        left -= units;
        if (left <= 0) nextTurn();
        return active != before;
    }

    /** The active method has answered, with this much more work. */
    public void win(long units) {
        usual[active] = Math.max(work[active] + units, (long) ((1 - WEIGHT_OF_A_WIN) * (double) usual[active]));
        for (int method = 0; method < wins.length; method++)
            wins[method] += WEIGHT_OF_A_WIN * ((method == active ? 1 : 0) - wins[method]);
    }
}
