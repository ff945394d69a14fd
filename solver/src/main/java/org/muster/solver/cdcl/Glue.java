package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.CORE_GLUE;

import java.util.Arrays;

/**
 * Measures a clause by the number of decision levels in it (Audemard and Simon 2009). The levels of assumptions count
 * as one, or every clause learned under many of them would look bad.
 */
final class Glue {
    private final Trail trail;
    private final ClauseArena arena;
    private final Assumptions assumptions;
    private long[] stamps = {};
    private long stamp;

    Glue(Trail trail, ClauseArena arena, Assumptions assumptions) {
        this.assumptions = assumptions;
        this.trail = trail;
        this.arena = arena;
    }

    int of(int[] literals, int from, int to) {
        // Relative to the assumptions, a level never exceeds the number of variables.
        if (stamps.length <= trail.levels.length) stamps = Arrays.copyOf(stamps, trail.levels.length + 1);
        stamp++;
        int assumptionLevels = assumptions.levels();
        int glue = 0;
        for (int i = from; i < to; i++) {
            int level = trail.values[literals[i]] == 0 ? trail.level() : trail.levelOf(literals[i]);
            int slot = Math.max(0, level - assumptionLevels);
            if (stamps[slot] != stamp) glue++;
            stamps[slot] = stamp;
        }
        return glue;
    }

    /** Notes that a learned clause took part in a conflict, where it may show a lower glue. */
    void refresh(int clause) {
        arena.markUsed(clause);
        if (arena.glue(clause) <= CORE_GLUE) return;
        arena.lowerGlue(clause, of(arena.words, clause + ClauseArena.LITERALS, arena.endOfLiterals(clause)));
    }
}
