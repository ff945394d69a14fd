package org.muster.solver.cutting;

import static org.muster.solver.work.SolverTuning.WINNERS_LEAD;

/**
 * Shares the work on each question between two methods, of which either may be hopeless. They take turns that double, so
 * the better one answers within a small factor of its own cost. The one that answered last starts, with a turn a few times
 * as long as its answers have lately taken: where it keeps winning, the other costs next to nothing.
 */
public final class Contest {

    private final long[] work = new long[2];
    private final long[] usual = new long[2];
    private long shortestTurn;
    private int winner;
    private int active;
    private long left;

    /** Starts a question. */
    public void start(long newShortestTurn) {
        shortestTurn = newShortestTurn;
        work[0] = 0;
        work[1] = 0;
        active = winner;
        left = shortestTurn + WINNERS_LEAD * usual[winner];
    }

    public boolean isFirstActive() {
        return active == 0;
    }

    /** Of the present turn. */
    public long left() {
        return left;
    }

    /** Returns whether that has ended the turn. */
    public boolean spend(long units) {
        work[active] += units;
        left -= units;
        if (left > 0) return false;
        active = 1 - active;
        left = Math.max(shortestTurn, Math.max(work[active], work[1 - active] - work[active]));
        return true;
    }

    /** The active method has answered, with this much more work. */
    public void win(long units) {
        winner = active;
        usual[winner] = Math.max(work[winner] + units, usual[winner] - usual[winner] / 8);
    }
}
