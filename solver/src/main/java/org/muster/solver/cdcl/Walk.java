package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.muster.solver.work.Meter;

/**
 * Local search over the unassigned variables (ProbSAT; Balint and Schöning 2012), from the saved phases, which it
 * replaces by the best assignment that it meets. It solves loose random formulas in linear time, where each backjump of
 * the search proper would undo most of a huge trail.
 */
final class Walk {
    /** Each clause that a flip would break makes it this much less likely. */
    private static final double BASE = 2.5;

    private static final int MOST_BREAKS = 30;

    private final Constraints constraints;
    private final Meter meter;
    private final SplittableRandom random;
    private final IntArrayList open = new IntArrayList();
    private final int[][] clauses;
    private final Assignment assignment;
    private final double[] chances = new double[MOST_BREAKS + 1];

    Walk(Constraints constraints, int seed, Meter meter) {
        this.constraints = constraints;
        this.meter = meter;
        random = new SplittableRandom(seed);
        clauses = openClauses();
        assignment = new Assignment(constraints.order.variables(), clauses, meter);
        for (int variable = 0; variable < constraints.order.variables(); variable++) {
            if (constraints.phases.of(variable) == positive(variable)) assignment.flip(variable);
        }
        chances[0] = 1;
        for (int breaks = 1; breaks < chances.length; breaks++) chances[breaks] = chances[breaks - 1] / BASE;
    }

    /** Goes on until there is a model, or this much work has brought no improvement. */
    void run(long patience) {
        IntArrayList sinceBest = new IntArrayList();
        int fewest = assignment.violatedCount();
        long end = meter.after(patience);
        while (fewest > 0 && !meter.reached(end)) {
            int literal = choose(clauses[assignment.violatedAt(random.nextInt(assignment.violatedCount()))]);
            assignment.flip(variable(literal));
            sinceBest.add(literal);
            if (assignment.violatedCount() >= fewest) continue;
            fewest = assignment.violatedCount();
            end = meter.after(patience);
            for (int i = 0; i < sinceBest.size(); i++) constraints.phases.save(sinceBest.getInt(i));
            sinceBest.clear();
        }
    }

    private int choose(int[] violated) {
        int chosen = violated[0];
        double total = 0;
        for (int literal : violated) {
            double chance = chances[Math.min(breaks(literal), MOST_BREAKS)];
            total += chance;
            if (random.nextDouble() * total < chance) chosen = literal;
        }
        return chosen;
    }

    private int breaks(int literal) {
        int[] atRisk = assignment.occurrences(not(literal));
        int breaks = 0;
        for (int clause : atRisk) {
            if (assignment.trueCount(clause) == 1) breaks++;
        }
        meter.spend(4 + atRisk.length);
        return breaks;
    }

    private int[][] openClauses() {
        List<int[]> found = new ArrayList<>();
        ClauseArena arena = constraints.arena;
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (arena.isLearned(clause) || arena.isSuspended(clause)) continue;
            addIfOpen(arena.words, clause + ClauseArena.LITERALS, arena.endOfLiterals(clause), found);
        }
        int[] pair = new int[2];
        for (pair[0] = 0; pair[0] < 2 * constraints.order.variables(); pair[0]++) {
            int[] list = constraints.watches.lists[pair[0]];
            meter.spend(1 + constraints.watches.sizes[pair[0]] / 4);
            for (int i = 0; i < constraints.watches.sizes[pair[0]]; i += 2) {
                pair[1] = list[i];
                if (list[i + 1] == Watches.BINARY && pair[0] < pair[1]) addIfOpen(pair, 0, 2, found);
            }
        }
        return found.toArray(int[][]::new);
    }

    private void addIfOpen(int[] literals, int from, int to, List<int[]> found) {
        meter.spend(4L * (to - from));
        open.clear();
        for (int i = from; i < to; i++) {
            if (constraints.trail.isTrue(literals[i])) return;
            if (!constraints.trail.isFalse(literals[i])) open.add(literals[i]);
        }
        found.add(open.toIntArray());
    }
}
