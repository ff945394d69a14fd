package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.NEW_ADDITIONS_PER_ROUND;
import static org.muster.enumerator.EnumeratorTuning.PROPOSING_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.REGION_FIRST_ROUNDS;
import static org.muster.enumerator.EnumeratorTuning.REGION_MOST_SETBACKS;
import static org.muster.enumerator.EnumeratorTuning.TRIAL_SPARE_CORRECTIONS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.RecentYield;

/**
 * A region that all threads grow together. Each takes a move, makes it without a lock, and reports back.
 *
 * <p>It grows in lazy greedy rounds (Minoux 1978): two new additions are tried, then each refused one whose last merit
 * would win, and the best is adopted. Proposing gets at most half of the work while there is something to try. Budgets
 * follow what the formula has shown it needs, and double with each setback, which is a round with nothing to try or adopt.
 */
final class OpenRegion {
    private final Candidates candidates = new Candidates();
    private final RecentYield recent = new RecentYield();
    private final long quantum;

    /** What it took to find the first MUS. */
    private final long hardness;

    private Trial current;
    private @Nullable Tried best;
    private int trialsInRound;
    private boolean hasFreshProposals;
    private boolean isOutOfProposals;
    private long proposingWork;
    private long usualTrialWork;
    private int setbacks;

    private record Tried(int[] addition, Trial trial, double merit, long work) {}

    sealed interface Move {}

    record Propose(Region region, List<int[]> seen, long callBudget, long budget) implements Move {}

    record Try(Trial base, int[] addition, int mostCorrections, long budget) implements Move {}

    OpenRegion(Trial first, long hardness, long quantum) {
        current = first;
        this.hardness = hardness;
        this.quantum = quantum;
        usualTrialWork = hardness / 8;
        recent.add(0, hardness);
    }

    synchronized Region region() {
        return current.region();
    }

    /**
     * The marginal value theorem (Charnov 1976): leave when the yield is falling, and well below what regions give on
     * average. But yields compound late, so a region first gets some rounds, and half as much work as all before it.
     */
    synchronized boolean isSpent(RecentYield overall) {
        if (setbacks > REGION_MOST_SETBACKS) return true;
        long leastWork = Math.max(overall.work() / 3, REGION_FIRST_ROUNDS * (hardness + PROPOSING_QUANTA * quantum));
        return recent.work() >= leastWork && recent.rate() < Math.min(recent.averageRate(), overall.averageRate() / 2);
    }

    synchronized Move next() {
        for (int[] candidate = nextCandidate(); candidate != null; candidate = nextCandidate()) {
            int[] addition = current.region().lacking(candidate);
            if (addition.length == 0) continue;
            int most = 3 * current.region().correctionCount() / 2 + TRIAL_SPARE_CORRECTIONS;
            return new Try(current, addition, most << setbacks, (2 * (quantum + usualTrialWork)) << setbacks);
        }
        hasFreshProposals = true;
        long budget = PROPOSING_QUANTA * quantum + hardness / 16;
        return new Propose(current.region(), candidates.seen(), (1 + budget / 32) << setbacks, budget);
    }

    private int @Nullable [] nextCandidate() {
        if (trialsInRound >= NEW_ADDITIONS_PER_ROUND || isOutOfProposals) {
            int[] rival = candidates.pollRefusedAbove(meritToBeat());
            if (rival != null) return rival;
            if (best != null) adopt(best);
            else if (isOutOfProposals) setbacks = Math.min(setbacks, REGION_MOST_SETBACKS) + 1;
            isOutOfProposals = false;
        }
        boolean proposingIsDue = !hasFreshProposals && 2 * proposingWork <= recent.work() - hardness;
        return proposingIsDue ? null : candidates.pollUntried();
    }

    private double meritToBeat() {
        return best == null ? 0 : best.merit();
    }

    private void adopt(Tried winner) {
        current = winner.trial();
        best = null;
        trialsInRound = 0;
        hasFreshProposals = false;
        usualTrialWork = (winner.work() + 3 * usualTrialWork) / 4;
        setbacks = Math.max(0, setbacks - 1);
    }

    synchronized void onProposed(List<Additions.Proposal> proposals, long work) {
        proposingWork += work;
        recent.add(0, work);
        isOutOfProposals = !candidates.replenish(proposals);
    }

    synchronized void onFailed(Try move, long work) {
        recent.add(0, work);
        trialsInRound++;
        candidates.onFailed(move.addition());
        hasFreshProposals = false;
    }

    /** A trial on a region that another thread has outgrown meanwhile still tells the merit of its addition. */
    synchronized void onTried(Try move, Trial trial, long work) {
        recent.add(trial.found(), work);
        trialsInRound++;
        Tried tried = new Tried(move.addition(), trial, trial.meritOver(move.base()), work);
        boolean wins = move.base().equals(current) && tried.merit() > meritToBeat();
        Tried loser = wins ? best : tried;
        if (loser != null) candidates.onRefused(loser.addition(), loser.merit());
        if (wins) best = tried;
    }
}
