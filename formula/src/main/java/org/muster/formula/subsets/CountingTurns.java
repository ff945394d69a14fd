package org.muster.formula.subsets;

import org.muster.formula.FormulaTuning;
import org.muster.solver.cutting.Contest;
import org.muster.solver.work.Outcome;

/**
 * When a CDCL search works, and when its {@link CountingPartner} does. The search first gets a <i>grace</i> for each question,
 * and again after each answer of the partner, to make use of what it knows. After that the two share the work in a {@link
 * Contest}.
 *
 * <p>That holds once counting is <i>trusted</i>: the formula is known to need it, or it has answered before. Until then the grace is long, and
 * counting gets one short trial after it.
 */
final class CountingTurns {
    /** Its number in the contest with the search. */
    private static final int COUNTING = 1;

    private final long size;
    private Contest contest = new Contest(0.5, 0.5);
    private boolean isTrusted;
    /** What is left of it. In a trial this is minus the work so far. */
    private long grace;

    private long trial;
    /** Whether the grace is one to follow a model. */
    private boolean isFollowing;

    private long lastTurn;

    /** The size is that of the formula. */
    CountingTurns(long size, boolean isTrusted) {
        this.size = size;
        this.isTrusted = isTrusted;
        trial = firstTrial(size);
        startQuestion();
    }

    static long firstTrial(long size) {
        return FormulaTuning.COUNTING_TRIAL + FormulaTuning.COUNTING_TRIAL_PER_SIZE * size;
    }

    private void startQuestion() {
        isFollowing = false;
        grace = isTrusted ? FormulaTuning.GRACE_PER_SIZE * size : waitForTrial();
        contest.start(FormulaTuning.COUNTING_TURN_PER_SIZE * size);
    }

    /** Each failed trial doubles the next, and quadruples the wait for it. So their share of the work tends to nothing. */
    private long waitForTrial() {
        double growth = (double) trial / (double) firstTrial(size);
        return (long) (FormulaTuning.WAIT_PER_TRIAL * growth * (double) trial);
    }

    /** Takes a guess, from 0 to 1, at how often counting will win. */
    void expect(double chance) {
        contest = new Contest(1 - chance, chance);
        contest.start(FormulaTuning.COUNTING_TURN_PER_SIZE * size);
    }

    /** The work that the search may do now. If that is none, it is the partner's turn. */
    long forSearch() {
        if (grace > 0 || !isTrusted) return grace;
        return contest.active() == COUNTING ? 0 : contest.left();
    }

    long forPartner() {
        return isTrusted ? contest.left() : trial + grace;
    }

    void onSearched(long work, Outcome outcome) {
        boolean isInContest = isTrusted && grace <= 0 && contest.active() != COUNTING;
        if (outcome != Outcome.PAUSED) {
            if (isInContest) contest.win(work);
            if (isFollowing && outcome == Outcome.FOUND) countingWins();
            startQuestion();
        } else if (isInContest) {
            contest.spend(work);
        } else {
            grace -= work;
            if (isFollowing && grace <= 0) forfeitTurn();
        }
    }

    void onCounted(long work, Outcome outcome) {
        lastTurn = work;
        if (outcome == Outcome.PAUSED) {
            chargePartner(work);
        } else if (outcome == Outcome.FOUND) {
            isFollowing = true;
            grace = 1 + FormulaTuning.DESCENT_WORK_PER_SIZE * size;
        } else {
            countingWins();
            startQuestion();
        }
    }

    /** The partner cannot start yet, and lets the search go on for this long. */
    void postpone(long work) {
        grace = work;
    }

    private void countingWins() {
        if (isTrusted) contest.win(lastTurn);
        isTrusted = true;
    }

    /** The model did not fit the caller's clauses. Such hints are cheap, and would otherwise keep leading the search astray. */
    private void forfeitTurn() {
        isFollowing = false;
        chargePartner(isTrusted ? contest.left() : trial);
    }

    private void chargePartner(long work) {
        if (isTrusted) {
            contest.spend(work);
            return;
        }
        grace -= work;
        if (trial + grace > 0) return;
        trial *= 2;
        grace = waitForTrial();
    }
}
