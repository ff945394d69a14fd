package org.muster.prover;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * The clauses that mending the baseline could ever touch. A violated clause puts its variables in doubt, and a clause
 * whose true literals are all in doubt does the same. On the other variables the baseline is an autarky that satisfies
 * all other clauses, so without those the same sets of groups are satisfiable.
 */
final class Cone {
    private final Propagation state;
    private final IntPredicate isHardFact;
    private final int[] undoubted;
    private final BitSet doubted = new BitSet();
    private final IntArrayList reached = new IntArrayList();

    /** The trail must agree with the baseline, and so must the facts of the hard rules, which are never in doubt. */
    Cone(Propagation state, IntPredicate isHardFact) {
        this.state = state;
        this.isHardFact = isHardFact;
        undoubted = state.violations.trueCounts();
    }

    GroupedCnf formula(IntUnaryOperator groupOfClause, int groups, Meter meter) {
        for (int clause = 0; clause < undoubted.length; clause++) {
            if (undoubted[clause] == 0) reached.add(clause);
        }
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int i = 0; i < reached.size(); i++) {
            int[] open = Arrays.stream(state.clauses.get(reached.getInt(i)))
                    .filter(literal -> !isHardFact.test(not(literal)))
                    .toArray();
            for (int literal : open) doubt(literal, meter);
            builder.add(groupOfClause.applyAsInt(reached.getInt(i)), open);
        }
        return builder.build(groups);
    }

    /** A literal that is new here is false in the baseline, since the true ones of a reached clause are in doubt. */
    private void doubt(int literal, Meter meter) {
        if (doubted.get(variable(literal))) return;
        doubted.set(variable(literal));
        int[] weakened = state.clauses.counted.lists[not(literal)];
        for (int i = 0; i < state.clauses.counted.sizes[not(literal)]; i++) {
            if (--undoubted[weakened[i]] == 0) reached.add(weakened[i]);
        }
        int[] edges = state.clauses.edges.lists[not(literal)];
        for (int i = 0; i < state.clauses.edges.sizes[not(literal)]; i += 2) {
            if (!state.inBaseline(edges[i]) || doubted.get(variable(edges[i]))) reached.add(edges[i + 1]);
        }
        meter.spend(state.clauses.occurrences(not(literal)));
    }
}
