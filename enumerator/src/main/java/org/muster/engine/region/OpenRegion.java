package org.muster.engine.region;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.RecentYield;

/**
 * A region that all threads grow together. Each takes a move, makes it without a lock, and reports back.
 */
final class OpenRegion {
    private static final double EASING = 0.85;
    private static final double RAISE = Math.pow(EASING, -3);
    private static final double FLOOR = 1;
    private static final double PROP = 1;
    private static final double MOST = 1.5;
    private static final double CLOSE = 4;

    private final long quantum;
    private final PriorityQueue<Additions.Proposal> untried =
            new PriorityQueue<>(Comparator.comparingLong(Additions.Proposal::cost));
    private final PriorityQueue<Candidate> tried =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::merit).reversed());
    private final Set<int[]> seen = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final RecentYield yield = new RecentYield();
    private final long hardness;
    private Trial current;
    private double aspiration = 30;
    private long proposalWork;
    private long usualTrialWork;
    private long workAtLastGain;

    private record Candidate(int[] addition, double merit) {}

    /** An addition to try on a region or, if it is empty, the request to propose some. */
    record Move(Trial base, int[] addition, long budget, int most, long callBudget) {}

    OpenRegion(Trial first, long hardness, long quantum) {
        current = first;
        this.hardness = hardness;
        this.quantum = quantum;
        usualTrialWork = hardness / 8;
        this.yield.add(0, hardness);
        workAtLastGain = hardness;
    }

    synchronized Region region() {
        return current.region();
    }

    synchronized boolean isSpent() {
        return yield.work() > 4 * hardness + 32 * quantum && CLOSE * yield.rate() <= yield.averageRate();
    }

    synchronized Move next() {
        long drought = yield.work() - workAtLastGain;
        int[] addition = {};
        while (addition.length == 0) {
            if (!tried.isEmpty() && tried.element().merit() >= aspiration)
                addition = tried.remove().addition();
            else if (!untried.isEmpty() && (1 + PROP) * proposalWork > yield.work() - hardness)
                addition = untried.remove().groups();
            else
                return new Move(
                        current,
                        addition,
                        4 * quantum + hardness / 16 + drought / 4,
                        0,
                        quantum / 10 + hardness / 200 + drought / 100);
            addition = current.region().lacking(addition);
        }
        return new Move(
                current,
                addition,
                2 * (quantum + usualTrialWork) + drought / 4,
                (int) (MOST
                        * (current.region().correctionCount() + 20)
                        * (1 + drought / (8.0 * (quantum + usualTrialWork)))),
                0);
    }

    synchronized void proposed(List<Additions.Proposal> proposals, long work) {
        for (Additions.Proposal proposal : proposals) {
            if (seen.add(proposal.groups())) untried.add(proposal);
        }
        proposalWork += work;
        this.yield.add(0, work);
        ease();
    }

    private void ease() {
        aspiration = Math.max(FLOOR, aspiration * EASING);
    }

    synchronized void tried(Move move, @Nullable Trial trial, long work) {
        this.yield.add(trial == null ? 0 : trial.found(), work);
        if (trial == null) {
            seen.remove(move.addition());
            ease();
            return;
        }
        if (trial.found() > 0) workAtLastGain = yield.work();
        double merit = trial.meritOver(move.base());
        boolean adopt = merit >= aspiration && move.base().equals(current);
        if (adopt) {
            current = trial;
            usualTrialWork = Math.max(work, usualTrialWork * 3 / 4);
            aspiration *= RAISE;
        } else {
            tried.add(new Candidate(move.addition(), merit));
            if (merit < aspiration) ease();
        }
    }
}
