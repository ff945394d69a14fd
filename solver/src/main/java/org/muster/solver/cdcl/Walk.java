package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.WALK_NOISE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.muster.solver.work.Meter;

/**
 * Local search (WalkSAT; Selman, Kautz and Cohen 1994). It solves loose random formulas in linear time, where each
 * backjump of the search proper would undo most of a huge trail.
 */
public final class Walk {
    private final Meter meter;
    private final SplittableRandom random;
    private final int[][] clauses;
    private final Assignment assignment;
    /** The assignment that violated the fewest clauses, and the variables that were flipped since. */
    private final boolean[] best;

    private final IntArrayList sinceBest = new IntArrayList();
    private int fewest;

    /** Starts from the given values, by variable, and keeps the best assignment that it has met in that array. */
    public Walk(int[][] clauses, boolean[] values, int seed, Meter meter) {
        this.clauses = clauses;
        this.meter = meter;
        best = values;
        random = new SplittableRandom(seed);
        assignment = new Assignment(values.length, clauses, meter);
        assignment.copy(values);
        fewest = assignment.violatedCount();
    }

    public int fewestViolated() {
        return fewest;
    }

    /** Goes on until there is a model or the budget is spent. Returns whether it has met a better assignment. */
    public boolean run(long budget) {
        int before = fewest;
        for (long end = meter.after(budget); fewest > 0 && !meter.reached(end); ) {
            int[] violated = clauses[assignment.violatedAt(random.nextInt(assignment.violatedCount()))];
            if (violated.length == 0) break;
            flip(variable(choose(violated)));
        }
        return fewest < before;
    }

    private void flip(int variable) {
        assignment.flip(variable);
        sinceBest.add(variable);
        if (assignment.violatedCount() >= fewest) return;
        fewest = assignment.violatedCount();
        while (!sinceBest.isEmpty()) best[sinceBest.popInt()] ^= true;
    }

    private int choose(int[] violated) {
        int chosen = violated[0];
        int least = Integer.MAX_VALUE;
        int start = random.nextInt(violated.length);
        for (int i = 0; i < violated.length && least > 0; i++) {
            int literal = violated[(start + i) % violated.length];
            int breaks = breaks(literal);
            if (breaks < least) chosen = literal;
            least = Math.min(least, breaks);
        }
        return least > 0 && random.nextInt(WALK_NOISE) == 0 ? violated[random.nextInt(violated.length)] : chosen;
    }

    private int breaks(int literal) {
        int[] atRisk = assignment.occurrences(not(literal));
        int breaks = 0;
        for (int clause : atRisk) {
            if (assignment.trueCount(clause) == 1) breaks++;
        }
        meter.spend(2 + atRisk.length);
        return breaks;
    }
}
