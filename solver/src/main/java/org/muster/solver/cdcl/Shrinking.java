package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/**
 * Replaces a learned clause's literals of one level by a single one that implies them, where that needs no further
 * literal of a lower level (Feng and Bacchus 2020; Fleury and Biere 2021). In plans, one action implies hundreds.
 */
final class Shrinking {
    private final Trail trail;
    private final Antecedents antecedents;
    private final Minimisation minimisation;
    /** The negated positions on the trail of the literals yet to be resolved, so that the latest comes first. */
    private final IntHeapPriorityQueue open = new IntHeapPriorityQueue();
    /** By variable: the last attempt in which it was open. */
    private long[] attempts = {};

    private long attempt;
    private long work;

    Shrinking(Trail trail, Antecedents antecedents, Minimisation minimisation) {
        this.trail = trail;
        this.antecedents = antecedents;
        this.minimisation = minimisation;
    }

    /** Takes the clause that was minimised last. Its first literal stays. Returns the new size. */
    int shrink(int[] clause, int size) {
        if (attempts.length < trail.levels.length) attempts = new long[trail.levels.length];
        for (int i = 1; i < size; i++) clause[i] = trail.positions[variable(clause[i])];
        IntArrays.quickSort(clause, 1, size);
        for (int i = 1; i < size; i++) clause[i] = not(trail.literals[clause[i]]);
        work += size;
        int kept = 1;
        for (int from = 1, to = 1; from < size; from = to) {
            while (to < size && trail.levelOf(clause[to]) == trail.levelOf(clause[from])) to++;
            int dominator = to - from == 1 ? clause[from] : dominator(clause, from, to);
            if (dominator != Literals.NONE) clause[kept++] = dominator;
            else for (int i = from; i < to; i++) clause[kept++] = clause[i];
        }
        return kept;
    }

    private int dominator(int[] clause, int from, int to) {
        attempt++;
        open.clear();
        for (int i = from; i < to; i++) reach(variable(clause[i]));
        while (true) {
            int literal = trail.literals[-open.dequeueInt()];
            if (open.isEmpty()) return not(literal);
            if (!resolve(literal)) return Literals.NONE;
        }
    }

    private boolean resolve(int literal) {
        antecedents.ofImplied(literal);
        work += 4 + antecedents.to - antecedents.from;
        for (int i = antecedents.from; i < antecedents.to; i++) {
            int antecedent = antecedents.literals[i];
            if (trail.levelOf(antecedent) == trail.levelOf(literal)) {
                reach(variable(antecedent));
            } else if (!minimisation.isSettled(variable(antecedent))) {
                if (!minimisation.follows(antecedent)) return false;
                antecedents.ofImplied(literal);
            }
        }
        return true;
    }

    private void reach(int variable) {
        if (attempts[variable] != attempt) open.enqueue(-trail.positions[variable]);
        attempts[variable] = attempt;
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
