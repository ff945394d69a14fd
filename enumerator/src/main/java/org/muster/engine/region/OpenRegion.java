package org.muster.engine.region;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.RecentYield;

/**
 * A region that all threads grow together. Each takes a move, makes it without a lock, and reports back. Proposing gets
 * at most half of the work while there is something to try. Budgets follow what the formula has shown it needs, and
 * double with each setback, which is a search for additions that leaves nothing to try.
 */
final class OpenRegion {
    private static final int PROPOSING_QUANTA = 4;
    private static final int MOST_SETBACKS = 4;
    /** While additions have this merit, the yield compounds and a region is worth more than it shows. */
    private static final double COMPOUNDING_MERIT = 4;
    /** A region is left when its yield has fallen to one part in so many of its own average. */
    private static final int DROUGHT = 8;

    private final Candidates candidates = new Candidates();
    private final RecentYield recent = new RecentYield();
    private final long quantum;
    /** What it took to find the first MUS. */
    private final long hardness;

    private Trial current;
    private boolean hasFreshProposals;
    private long proposingWork;
    private long usualTrialWork;
    private int setbacks;

    sealed interface Move {}

    record Propose(Region region, long callBudget, long budget) implements Move {}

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

    /** The marginal value theorem (Charnov 1976): leave when the yield is well below what regions give on average. */
    synchronized boolean isSpent(RecentYield overall) {
        if (setbacks > MOST_SETBACKS) return true;
        // Yields compound late, so each region may cost half as much as all before it.
        if (3 * recent.work() < overall.work()) return false;
        if (candidates.aspiration() < COMPOUNDING_MERIT && 2 * recent.rate() <= overall.averageRate()) return true;
        boolean hasHadItsChance = recent.work() > DROUGHT * (hardness + PROPOSING_QUANTA * quantum);
        return hasHadItsChance && DROUGHT * recent.rate() <= recent.averageRate();
    }

    synchronized Move next() {
        for (int[] candidate = nextCandidate(); candidate != null; candidate = nextCandidate()) {
            int[] addition = current.region().lacking(candidate);
            if (addition.length == 0) continue;
            int most = 3 * current.region().correctionCount() / 2 + Trial.FEW_CORRECTIONS;
            return new Try(current, addition, most << setbacks, (2 * (quantum + usualTrialWork)) << setbacks);
        }
        hasFreshProposals = true;
        long budget = PROPOSING_QUANTA * quantum + hardness / 16;
        return new Propose(current.region(), (1 + budget / 32) << setbacks, budget);
    }

    private int @Nullable [] nextCandidate() {
        int[] candidate = candidates.pollRefused();
        boolean proposingIsDue = !hasFreshProposals && 2 * proposingWork <= recent.work() - hardness;
        return candidate != null || proposingIsDue ? candidate : candidates.pollUntried();
    }

    synchronized void onProposed(List<Additions.Proposal> proposals, long work) {
        proposingWork += work;
        recent.add(0, work);
        if (!candidates.replenish(proposals)) setbacks = Math.min(setbacks, MOST_SETBACKS) + 1;
    }

    synchronized void onFailed(Try move, long work) {
        recent.add(0, work);
        candidates.onFailed(move.addition());
        hasFreshProposals = false;
        usualTrialWork += work / 8;
    }

    /** A trial on a region that another thread has outgrown meanwhile still tells the merit of its addition. */
    synchronized void onTried(Try move, Trial trial, long work) {
        recent.add(trial.found(), work);
        double merit = trial.meritOver(move.base());
        if (merit < candidates.aspiration() || !move.base().equals(current)) {
            candidates.onRefused(move.addition(), merit);
            return;
        }
        candidates.onAdopted();
        current = trial;
        hasFreshProposals = false;
        usualTrialWork = (work + 3 * usualTrialWork) / 4;
        setbacks = Math.max(0, setbacks - 1);
    }
}
