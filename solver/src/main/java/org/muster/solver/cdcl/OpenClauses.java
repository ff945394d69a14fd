package org.muster.solver.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.work.Meter;

/** Copies what the trail leaves of the clauses, but for the learned ones that are not binary. */
final class OpenClauses {
    private final Trail trail;
    private final Meter meter;
    private final IntArrayList open = new IntArrayList();
    private final List<int[]> found = new ArrayList<>();

    private OpenClauses(Trail trail, Meter meter) {
        this.trail = trail;
        this.meter = meter;
    }

    static int[][] of(Constraints constraints, Meter meter) {
        OpenClauses clauses = new OpenClauses(constraints.trail, meter);
        clauses.addFrom(constraints.arena);
        clauses.addBinary(constraints.watches, constraints.order.variables());
        return clauses.found.toArray(int[][]::new);
    }

    private void addFrom(ClauseArena arena) {
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            if (arena.isLearned(clause) || arena.isSuspended(clause)) continue;
            addIfOpen(arena.words, clause + ClauseArena.LITERALS, arena.endOfLiterals(clause));
        }
    }

    private void addBinary(Watches watches, int variables) {
        int[] pair = new int[2];
        for (pair[0] = 0; pair[0] < 2 * variables; pair[0]++) {
            int at = Watches.BOUNDS * pair[0];
            meter.spend(1);
            for (int i = watches.bounds[at + Watches.START]; i < watches.bounds[at + Watches.END_OF_BINARY]; i++) {
                pair[1] = watches.words[i];
                if (pair[0] < pair[1]) addIfOpen(pair, 0, 2);
            }
        }
    }

    private void addIfOpen(int[] literals, int from, int to) {
        meter.spend(4L * (to - from));
        open.clear();
        for (int i = from; i < to; i++) {
            if (trail.isTrue(literals[i])) return;
            if (!trail.isFalse(literals[i])) open.add(literals[i]);
        }
        found.add(open.toIntArray());
    }
}
