package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.work.SolverTuning.LONGEST_VIVIFIED;
import static org.muster.solver.work.SolverTuning.USEFUL_GLUE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.work.Meter;

/**
 * Shortens good learned clauses (Luo et al. 2017): falsifies the literals of one in turn, until propagation shows that
 * those so far suffice. It starts from level 0, so what it finds holds under any assumptions.
 */
final class Vivification {
    /** A clause, with its literals in the order in which they are tried. */
    private record Candidate(int clause, int[] literals) {}

    private final Constraints constraints;
    private final Trail trail;
    private final ClauseArena arena;
    private final Cores cores;
    private final Meter meter;
    private final IntArrayList needed = new IntArrayList();

    Vivification(Constraints constraints, Cores cores, Meter meter) {
        this.constraints = constraints;
        this.cores = cores;
        this.meter = meter;
        trail = constraints.trail;
        arena = constraints.arena;
    }

    /** Ends at level 0. The clauses that it has replaced are marked as deleted. */
    void run(long budget) {
        constraints.backtrack(0);
        long end = meter.after(budget);
        for (Candidate candidate : candidates()) {
            if (meter.reached(end)) break;
            constraints.cancelProbe(sharedLevels(candidate.literals));
            if (trail.level() == 0 && !constraints.propagateFacts()) return;
            vivify(candidate);
        }
        constraints.cancelProbe(0);
    }

    /** Common literals come first, and the clauses are sorted, so that neighbours share their first decisions. */
    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        int[] counts = new int[trail.values.length];
        for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
            meter.spend(1);
            if (!isPromising(clause)) continue;
            candidates.add(new Candidate(clause, arena.literals(clause)));
            for (int i = 0; i < arena.size(clause); i++) counts[arena.literal(clause, i)]++;
        }
        for (Candidate candidate : candidates) {
            IntArrays.quickSort(candidate.literals, (a, b) -> counts[a] != counts[b] ? counts[b] - counts[a] : a - b);
            meter.spend(4L * candidate.literals.length);
        }
        candidates.sort((a, b) -> Arrays.compare(a.literals, b.literals));
        return candidates;
    }

    private boolean isPromising(int clause) {
        return arena.isLearned(clause)
                && arena.glue(clause) <= USEFUL_GLUE
                && arena.size(clause) <= LONGEST_VIVIFIED
                && !arena.isVivified(clause);
    }

    private int sharedLevels(int[] literals) {
        int level = 0;
        for (int literal : literals) {
            if (level < trail.level() && trail.decisionAt(level + 1) == not(literal)) level++;
            else if (!trail.isFalse(literal) || trail.levelOf(literal) > level) break;
        }
        return level;
    }

    private void vivify(Candidate candidate) {
        arena.markVivified(candidate.clause);
        needed.clear();
        for (int literal : candidate.literals) {
            if (trail.isFalse(literal)) continue;
            if (trail.isFact(literal)) return;
            if (trail.isTrue(literal)) {
                cores.decisionsAgainst(not(literal), needed);
                break;
            }
            trail.decide(not(literal));
            int conflict = constraints.propagateWithoutPropagators();
            if (conflict == Reasons.NONE) continue;
            cores.decisionsBehind(conflict, constraints.conflictLiteral(), needed);
            constraints.cancelProbe(trail.level() - 1);
            break;
        }
        if (!needed.isEmpty() && needed.size() < candidate.literals.length) replace(candidate.clause);
    }

    private void replace(int clause) {
        int[] shorter = needed.elements();
        for (int i = 0; i < needed.size(); i++) shorter[i] = not(shorter[i]);
        constraints.cancelProbe(levelWithTwoOpen());
        constraints.logDerived(shorter, needed.size());
        arena.delete(clause);
        int added = arena.end();
        constraints.add(
                shorter, needed.size(), Math.min(arena.glue(clause), needed.size()), ClauseArena.NO_LABEL, false);
        if (added < arena.end()) arena.markVivified(added);
    }

    /** The highest level at which the shorter clause can be watched without propagating. */
    private int levelWithTwoOpen() {
        int highest = 1;
        int second = 1;
        for (int i = 0; i < needed.size(); i++) {
            int level = trail.levelOf(needed.getInt(i));
            second = Math.max(second, Math.min(highest, level));
            highest = Math.max(highest, level);
        }
        return second - 1;
    }
}
