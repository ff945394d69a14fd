package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.SortedInts;

/** Gives conjunctions and sums a literal of their own, unless the known facts or an equal gate already do. */
final class Gates {
    private final Solver solver;
    private final Sums sums;
    private final int truth;
    private final IntArrayList open = new IntArrayList();
    private final Object2IntOpenCustomHashMap<int[]> conjunctions =
            new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);

    Gates(Solver solver, Sums sums) {
        this.sums = sums;
        this.solver = solver;
        truth = Literals.positive(solver.addVariable());
        solver.addClause(truth);
        conjunctions.defaultReturnValue(Literals.NONE);
    }

    int and(int... inputs) {
        return and(inputs, Literals.NONE);
    }

    /** A new gate takes {@code output} for its literal, if one is given; the two must be equivalent anyway. */
    int and(int[] inputs, int output) {
        open.clear();
        for (int input : inputs) {
            if (solver.trail().isFact(not(input))) return not(truth);
            if (!solver.trail().isFact(input)) open.add(input);
        }
        int[] key = SortedInts.sharing(open.toIntArray());
        if (key.length <= 1) return key.length == 0 ? truth : key[0];
        int gate = conjunctions.getInt(key);
        if (gate != Literals.NONE) return gate;
        gate = orFresh(output);
        // As in clasp, a body is first tried true, which settles all its literals.
        if (output == Literals.NONE) solver.setPhase(gate);
        conjunctions.put(key, gate);
        open.clear();
        open.add(gate);
        for (int input : key) {
            solver.addClause(not(gate), input);
            open.add(not(input));
        }
        solver.addClause(open);
        return gate;
    }

    /** A literal that holds exactly when the weights of the true inputs reach the bound. */
    int atLeast(int[] inputs, long[] weights, long bound, int output) {
        long total = Arrays.stream(weights).sum();
        if (bound <= 0) return truth;
        if (bound > total) return not(truth);
        int gate = orFresh(output);
        sums.require(gate, inputs, weights, bound);
        sums.require(not(gate), Arrays.stream(inputs).map(Literals::not).toArray(), weights, total - bound + 1);
        return gate;
    }

    /** The negation of {@link #truth}, for a gate that is known to be off. */
    int falsity() {
        return not(truth);
    }

    private int orFresh(int output) {
        return output != Literals.NONE ? output : Literals.positive(solver.addVariable());
    }
}
