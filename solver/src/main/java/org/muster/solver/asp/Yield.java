package org.muster.solver.asp;

import static org.muster.solver.work.SolverTuning.NEIGHBOURHOOD_GRACE;

/**
 * Tells when a neighbourhood is no longer worth the stay: once it has lately given fewer models for the work than the
 * search has on average, set-up included. That is the best rule for patches that run dry (Charnov 1976).
 */
final class Yield {
    private long work;
    private long models;
    private long workAtEntry;
    private long workAtMark;
    private long modelsAtMark;
    private long workAtModel;
    private long nextMark;

    void spend(long units) {
        work += units;
    }

    /** Starts on a new neighbourhood. */
    void enter() {
        workAtEntry = work;
        workAtModel = work;
        nextMark = 0;
    }

    long sinceModel() {
        return work - workAtModel;
    }

    /** Whether the wait for the next model has cost more than all before it in this neighbourhood. */
    boolean hasStalled() {
        return sinceModel() > workAtModel - workAtEntry;
    }

    /** Counts a model, and returns whether to stay. Each judgement is of the last third of the stay. */
    boolean onModel() {
        models++;
        workAtModel = work;
        if (work < nextMark) return true;
        boolean isFirst = nextMark == 0;
        boolean pays = isFirst || (double) (models - modelsAtMark) * work >= (double) models * (work - workAtMark);
        long stay = work - workAtEntry;
        nextMark = work + (isFirst ? NEIGHBOURHOOD_GRACE * stay : stay / 2);
        workAtMark = work;
        modelsAtMark = models;
        return pays;
    }
}
