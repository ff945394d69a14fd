package org.muster.prover;

import static org.muster.prover.Propagation.NONE;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * One search for a model near the baseline. It decides only within violated clauses, so it never visits the part of a
 * model that the question leaves alone. It learns first-UIP clauses and keeps their derivations, so a refutation names
 * its clauses without any selector. It has no activities or restarts: hard questions belong to a {@link Fallback}.
 *
 * <p>The caller takes back the decisions and learned clauses that it leaves.
 */
final class NearbySearch {
    private final Propagation state;
    private final int firstLearned;
    /** For each learned clause, the clauses that were resolved and, complemented, the variables of the facts used. */
    private final List<int[]> derivations = new ArrayList<>();
    /** The position of each decision on the trail. */
    private final IntArrayList decisions = new IntArrayList();

    NearbySearch(Propagation state) {
        this.state = state;
        firstLearned = state.clauses.size();
    }

    Outcome run(long budget, Meter meter) {
        long end = meter.after(budget);
        while (!state.isModel()) {
            meter.spend(state.takeWork());
            if (state.conflict() == NONE) {
                if (!state.step()) decide(state.clauses.get(state.violations.any()));
            } else if (decisions.isEmpty()) {
                return Outcome.NONE;
            } else if (meter.reached(end)) {
                return Outcome.PAUSED;
            } else {
                learn(meter);
            }
        }
        return Outcome.FOUND;
    }

    /** Mends a clause by the literal that puts the fewest others at risk. */
    private void decide(int[] violated) {
        int best = NONE;
        for (int literal : violated) {
            if (!state.isFalse(literal) && (best == NONE || risk(literal) < risk(best))) best = literal;
        }
        decisions.add(state.trail.size());
        state.assign(best, NONE);
    }

    private int risk(int literal) {
        return state.clauses.occurrences(not(literal));
    }

    private void learn(Meter meter) {
        IntArrayList learned = new IntArrayList();
        IntArrayList derivation = new IntArrayList();
        IntSet seen = new IntOpenHashSet();
        int clause = state.conflict();
        int position = state.trail.size();
        int unresolved = 0;
        int latestKept = NONE;
        do {
            derivation.add(clause);
            meter.spend(4L * state.clauses.get(clause).length);
            for (int literal : state.clauses.get(clause)) {
                if (!seen.add(variable(literal))) continue;
                int assignedAt = state.position(variable(literal));
                if (assignedAt >= decisions.topInt()) {
                    unresolved++;
                } else if (assignedAt < decisions.getInt(0)) {
                    derivation.add(~variable(literal));
                } else {
                    learned.add(literal);
                    latestKept = Math.max(latestKept, assignedAt);
                }
            }
            do position--;
            while (!seen.contains(variable(state.trail.getInt(position))));
            clause = state.reason(variable(state.trail.getInt(position)));
        } while (--unresolved > 0);
        learned.add(not(state.trail.getInt(position)));
        while (!decisions.isEmpty() && decisions.topInt() > latestKept) state.backtrack(decisions.popInt());
        derivations.add(derivation.toIntArray());
        state.add(learned.toIntArray());
    }

    /** After a refutation: the clauses that it rests on, other than learned ones. */
    IntArrayList clausesUsed(Meter meter) {
        IntArrayList used = new IntArrayList();
        IntSet seen = new IntOpenHashSet();
        IntArrayList open = new IntArrayList();
        addWithFacts(state.conflict(), open);
        while (!open.isEmpty()) {
            int item = open.popInt();
            meter.spend(4);
            if (!seen.add(item)) continue;
            if (item < 0) addWithFacts(state.reason(~item), open);
            else if (item < firstLearned) used.add(item);
            else open.addElements(open.size(), derivations.get(item - firstLearned));
        }
        return used;
    }

    private void addWithFacts(int clause, IntArrayList open) {
        open.add(clause);
        for (int literal : state.clauses.get(clause)) open.add(~variable(literal));
    }
}
