package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Candidates that lie close together, in whatever order the input gave them. It grows from the last one, always by the
 * neighbour that brings the fewest new variables. So it leaves many variables free to be eliminated, and what is learned
 * about one candidate serves the next.
 */
final class Window {
    private final Meter meter;
    /** By place among the candidates. */
    private final int[][] variablesOf;

    private final int[][] placesOf;
    private final int[] newVariables;
    private final BitSet taken = new BitSet();
    private final BitSet variables = new BitSet();
    /** The places of neighbours, again each time that one has come closer. */
    private final IntArrayList offers = new IntArrayList();
    /** The number of new variables, then the index of the offer. */
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

    private final int[] groups;

    Window(GroupedCnf formula, int[] candidates, int size, Meter meter) {
        this.meter = meter;
        variablesOf = new int[candidates.length][];
        Arrays.setAll(variablesOf, place -> variablesOf(formula, candidates[candidates.length - 1 - place]));
        placesOf = Adjacency.invert(variablesOf, candidates.length, formula.variables(), meter);
        newVariables = Arrays.stream(variablesOf).mapToInt(row -> row.length).toArray();
        groups = new int[Math.min(size, candidates.length)];
        for (int i = groups.length - 1; i >= 0; i--) groups[i] = candidates[candidates.length - 1 - take(closest())];
    }

    private int[] variablesOf(GroupedCnf formula, int group) {
        IntArrayList all = new IntArrayList();
        for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
            for (int literal : formula.clauses()[clause]) all.add(Literals.variable(literal));
        }
        meter.spend(4 + 2L * all.size());
        return SortedInts.of(all.toIntArray());
    }

    private int closest() {
        while (!queue.isEmpty()) {
            int place = offers.getInt((int) queue.dequeueLong());
            meter.spend(4);
            if (!taken.get(place)) return place;
        }
        return taken.nextClearBit(0);
    }

    private int take(int place) {
        taken.set(place);
        for (int variable : variablesOf[place]) {
            if (variables.get(variable)) continue;
            variables.set(variable);
            for (int neighbour : placesOf[variable]) offer(neighbour);
        }
        return place;
    }

    private void offer(int place) {
        meter.spend(4);
        queue.enqueue((long) --newVariables[place] << 32 | offers.size());
        offers.add(place);
    }

    /** The one to try first comes last. */
    int[] groups() {
        return groups;
    }

    BitSet variables() {
        return variables;
    }
}
