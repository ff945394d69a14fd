package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.CORE_GLUE;
import static org.muster.solver.work.SolverTuning.LONGEST_CORE_CLAUSE;
import static org.muster.solver.work.SolverTuning.REDUCTION_GROWTH;
import static org.muster.solver.work.SolverTuning.USEFUL_GLUE;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.muster.solver.work.Meter;

/** Now and then deletes the worse half of the learned clauses, by glue and then size, and all satisfied clauses. */
final class Reduction {
    private static final int TERNARY = 3;
    private static final int RANK_MASK = (1 << 15) - 1;

    private final Constraints constraints;
    private final Trail trail;
    private final ClauseArena arena;
    private final Watches watches;
    private final Meter meter;
    private final LongArrayList candidates = new LongArrayList();
    private final int interval;
    private int reductions;
    private long countdown;
    private int factsAtLastSweep;

    Reduction(Constraints constraints, Intervals intervals, Meter meter) {
        this.constraints = constraints;
        this.meter = meter;
        trail = constraints.trail;
        arena = constraints.arena;
        watches = constraints.watches;
        interval = intervals.reduction();
        countdown = interval;
    }

    void onLearned() {
        countdown--;
    }

    boolean isDue() {
        return countdown <= 0;
    }

    void reduce() {
        dropSatisfied();
        candidates.clear();
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            meter.spend(1);
            if (arena.isDeleted(clause) || trail.isImpliedBy(arena.literal(clause, 0), clause)) continue;
            if (arena.isLearned(clause) && !isWorthKeeping(clause)) candidates.add(rank(clause));
        }
        LongArrays.quickSort(candidates.elements(), 0, candidates.size());
        for (int i = candidates.size() / 2; i < candidates.size(); i++) arena.delete((int) candidates.getLong(i));
        reductions++;
        compact();
    }

    /** Deletes the learned clauses that no conflict has used of late, whatever their glue, but for the shortest. */
    void forgetUnused() {
        dropSatisfied();
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            meter.spend(1);
            if (!arena.isLearned(clause) || arena.takeUsed(clause) || arena.size(clause) <= TERNARY) continue;
            if (!trail.isImpliedBy(arena.literal(clause, 0), clause)) arena.delete(clause);
        }
        compact();
    }

    /** With labels, facts last for one call only. */
    private void dropSatisfied() {
        int facts = trail.level() == 0 ? trail.size : trail.endOf(0);
        if (facts == factsAtLastSweep || constraints.labels != null) return;
        factsAtLastSweep = facts;
        watches.dropSatisfiedBinary(trail, meter);
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            meter.spend(1 + arena.size(clause) / 8);
            if (!trail.isImpliedBy(arena.literal(clause, 0), clause) && hasFact(clause)) arena.delete(clause);
        }
    }

    private void compact() {
        if (constraints.proof != null) logDeleted(constraints.proof);
        arena.compact(trail, watches, meter);
        countdown = (long) (interval * (1 + REDUCTION_GROWTH * Math.sqrt(reductions)));
    }

    private void logDeleted(ProofLog proof) {
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (arena.isDeleted(clause))
                proof.delete(arena.words, clause + ClauseArena.LITERALS, arena.endOfLiterals(clause));
        }
    }

    private boolean isWorthKeeping(int clause) {
        boolean used = arena.takeUsed(clause);
        int glue = arena.glue(clause);
        return (used && glue <= USEFUL_GLUE) || (glue <= CORE_GLUE && arena.size(clause) <= LONGEST_CORE_CLAUSE);
    }

    private long rank(int clause) {
        long glue = Math.min(arena.glue(clause), RANK_MASK);
        long size = Math.min(arena.size(clause), RANK_MASK);
        return (glue << 47) | (size << 32) | clause;
    }

    private boolean hasFact(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (trail.isFact(arena.literal(clause, i))) return true;
        }
        return false;
    }
}
