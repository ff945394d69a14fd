package org.muster.solver.cutting;

import static org.muster.solver.work.SolverTuning.LEAST_CHANCE;
import static org.muster.solver.work.SolverTuning.WEIGHT_OF_A_WIN;

import java.util.Arrays;

/**
 * Shares the work on each question among methods, of which any may be hopeless. They take turns that double, so the best
 * answers within a small factor of its own cost. Each turn goes to the method that has had the least for its chance to win,
 * and that chance is its share of the recent wins. So a method that keeps losing costs little, and still gets its turn.
 */
public final class Contest {
    private final long[] work;
    private final double[] wins;
    private long shortestTurn;
    private int active;
    private long left;

    /** Methods are numbered from 0, and the first starts. */
    public Contest(int methods) {
        work = new long[methods];
        wins = new double[methods];
        Arrays.fill(wins, 1.0 / methods);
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
        left = Math.max(shortestTurn, work[active]);
    }

    /** What it will have had after its next turn. */
    private double load(int method) {
        return (double) (work[method] + Math.max(shortestTurn, work[method])) / (LEAST_CHANCE + wins[method]);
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

    /** The active method has answered. */
    public void win() {
        for (int method = 0; method < wins.length; method++)
            wins[method] += ((method == active ? 1 : 0) - wins[method]) * WEIGHT_OF_A_WIN;
    }
}
