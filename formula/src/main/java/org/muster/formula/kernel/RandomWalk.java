package org.muster.formula.kernel;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.SplittableRandom;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.work.Meter;

/**
 * WalkSAT (Selman, Kautz and Cohen 1994). It satisfies a large, loosely constrained formula in less time than it
 * takes to load into a CDCL solver.
 */
final class RandomWalk {
    /** One flip in so many is left to chance, unless another breaks nothing. */
    private static final int NOISE = 2;

    private static final int MOST_ROUNDS = 3;

    private final int[][] clauses;
    private final Assignment assignment;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(0);

    private RandomWalk(GroupedCnf formula, Meter meter) {
        clauses = formula.clauses();
        assignment = new Assignment(formula.variables(), clauses, meter);
        this.meter = meter;
    }

    /** Each round is twice as long as the last, and must halve the violated clauses. */
    static boolean satisfies(GroupedCnf formula, Meter meter) {
        RandomWalk walk = new RandomWalk(formula, meter);
        int violated = walk.assignment.violatedCount();
        for (int round = 1; violated > 0; round++) {
            int before = violated;
            violated = walk.fewestViolated(formula.size() << round);
            if (violated > 0 && (2L * violated > before || round == MOST_ROUNDS)) return false;
        }
        return true;
    }

    private int fewestViolated(long budget) {
        int fewest = assignment.violatedCount();
        for (long end = meter.after(budget); fewest > 0 && !meter.reached(end); ) {
            int[] clause = clauses[assignment.violatedAt(random.nextInt(assignment.violatedCount()))];
            if (clause.length == 0) break;
            assignment.flip(variable(choose(clause)));
            fewest = Math.min(fewest, assignment.violatedCount());
        }
        return fewest;
    }

    private int choose(int[] clause) {
        int best = clause[0];
        int least = Integer.MAX_VALUE;
        int start = random.nextInt(clause.length);
        for (int i = 0; i < clause.length && least > 0; i++) {
            int literal = clause[(start + i) % clause.length];
            int broken = 0;
            for (int other : assignment.occurrences(not(literal))) broken += assignment.trueCount(other) == 1 ? 1 : 0;
            meter.spend(2 + assignment.occurrences(not(literal)).length);
            if (broken < least) best = literal;
            least = Math.min(least, broken);
        }
        return least > 0 && random.nextInt(NOISE) == 0 ? clause[random.nextInt(clause.length)] : best;
    }
}
