package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.LONGEST_FLIP_CHAIN;
import static org.muster.solver.work.SolverTuning.REPAIR_FLIPS;

import java.util.Arrays;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.work.Meter;

/**
 * Local search on the last smaller model. One candidate differs little from the next, so a few flips often make the
 * model refute the next one too; and a few more make it violate fewer waived clauses, which shortens its nogood.
 */
final class ModelRepair {
    static final int NO_CLAUSE = -1;

    private final Guards guards;
    private final Assignment model;
    private final Meter meter;
    private final long[] flippedAt;
    private final int[] chain = new int[LONGEST_FLIP_CHAIN];
    private long flips;
    private int excused = NO_CLAUSE;

    ModelRepair(Guards guards, Assignment model, Meter meter) {
        this.guards = guards;
        this.model = model;
        this.meter = meter;
        flippedAt = new long[guards.variables];
        Arrays.fill(flippedAt, -1);
    }

    /** Tries to satisfy all binding clauses. */
    boolean repair() {
        long start = flips;
        for (int step = 0; step < REPAIR_FLIPS; step++) {
            int clause = violatedBinding();
            if (clause < 0) return true;
            int literal = leastHarmful(clause, start);
            if (literal < 0) return false;
            flip(variable(literal));
        }
        return violatedBinding() < 0;
    }

    /** Satisfies further waived clauses, each by a short chain of flips that leaves fewer clauses violated. The given one, if any, is left violated although it binds. */
    void improve(int clause) {
        excused = clause;
        for (int index = model.violatedCount() - 1; index >= 0; index--) {
            if (index < model.violatedCount() && model.violatedAt(index) != excused) tryChain(model.violatedAt(index));
        }
        excused = NO_CLAUSE;
    }

    private void tryChain(int first) {
        long start = flips;
        int before = model.violatedCount();
        int length = 0;
        for (int clause = first; length < LONGEST_FLIP_CHAIN; ) {
            int literal = leastHarmful(clause, start);
            if (literal < 0) break;
            chain[length++] = variable(literal);
            flip(variable(literal));
            clause = violatedBinding();
            if (clause < 0 && model.violatedCount() < before) return;
            if (clause < 0) clause = model.violatedAt(model.violatedCount() - 1);
        }
        while (length > 0) model.flip(chain[--length]);
    }

    private int violatedBinding() {
        for (int index = model.violatedCount() - 1; index >= 0; index--) {
            if (guards.binds(model.violatedAt(index)) && model.violatedAt(index) != excused)
                return model.violatedAt(index);
        }
        return -1;
    }

    /** The literal of a violated clause whose flip breaks least, of those not flipped since {@code start}; or -1. */
    private int leastHarmful(int clause, long start) {
        int best = -1;
        int leastHarm = Integer.MAX_VALUE;
        for (int literal : guards.clauses[clause]) {
            if (flippedAt[variable(literal)] >= start) continue;
            int harm = 0;
            int[] losers = model.occurrences(not(literal));
            for (int loser : losers) {
                if (model.trueCount(loser) == 1) harm += guards.binds(loser) ? 4 : 1;
            }
            meter.spend(1 + losers.length / 2);
            if (harm >= leastHarm) continue;
            leastHarm = harm;
            best = literal;
        }
        return best;
    }

    private void flip(int variable) {
        flippedAt[variable] = flips++;
        model.flip(variable);
    }
}
