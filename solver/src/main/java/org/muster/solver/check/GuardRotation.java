package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.ROTATION_STEPS;

import org.muster.solver.cdcl.Assignment;
import org.muster.solver.work.Meter;

/**
 * Model rotation (Belov and Marques-Silva 2011) as a walk. A smaller model that violates one binding clause shows that
 * its guard must not be waived. A flip that mends this clause and breaks just one other shows the same for that one,
 * at a hundredth of the cost of a check.
 */
final class GuardRotation {
    private final Guards guards;
    private final Assignment model;
    private final Meter meter;
    /** By clause: when the walk last stood on it. */
    private final long[] visits;

    private long clock;
    private int stepsLeft;

    GuardRotation(Guards guards, Assignment model, Meter meter) {
        this.guards = guards;
        this.model = model;
        this.meter = meter;
        visits = new long[guards.clauses.length];
    }

    /** Notes that there is a new smaller model to walk from. */
    void restart() {
        stepsLeft = ROTATION_STEPS;
    }

    /** Walks on to a model that violates one binding clause, whose waiver is open, and returns that clause; or -1. */
    int next() {
        int clause = stepsLeft > 0 ? soleViolated() : -1;
        while (clause >= 0 && stepsLeft-- > 0) {
            if (guards.isOpen(clause)) {
                restart();
                return clause;
            }
            visits[clause] = ++clock;
            clause = step(clause);
        }
        stepsLeft = 0;
        return -1;
    }

    private int soleViolated() {
        int sole = -1;
        for (int i = 0; i < model.violatedCount(); i++) {
            if (!guards.binds(model.violatedAt(i))) continue;
            if (sole >= 0) return -1;
            sole = model.violatedAt(i);
        }
        return sole;
    }

    /** An open clause is best, and else the one that was left longest ago. */
    private int step(int clause) {
        int best = -1;
        int flip = -1;
        for (int literal : guards.clauses[clause]) {
            int broken = soleBroken(literal);
            if (broken < 0 || (best >= 0 && rank(broken) >= rank(best))) continue;
            best = broken;
            flip = variable(literal);
        }
        if (best >= 0) model.flip(flip);
        return best;
    }

    private long rank(int clause) {
        return guards.isOpen(clause) ? -1 : visits[clause];
    }

    private int soleBroken(int literal) {
        int sole = -1;
        int[] losers = model.occurrences(not(literal));
        meter.spend(1 + losers.length / 2);
        for (int loser : losers) {
            if (model.trueCount(loser) > 1 || !guards.binds(loser)) continue;
            if (sole >= 0) return -1;
            sole = loser;
        }
        return sole;
    }
}
