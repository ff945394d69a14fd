package org.muster.engine.diagram;

import org.muster.family.NodeAllowance;
import org.muster.family.OutOfNodes;
import org.muster.solver.work.Meter;

/**
 * The states at a cut that moves along a {@link Row}. A state is what some of the items so far imply, in the literals
 * whose negation a later item has. No other literal can take part in a refutation, so forgetting those changes no
 * outcome, and makes states equal.
 */
final class Frontier implements AutoCloseable {
    /** The state in which no group is selected, unless the hard clauses have failed. */
    static final int START = 1;

    private static final int STATE_WORK = 20;
    private static final long[] NO_CLAUSES = {};

    private final int mostAdded;
    private final NodeAllowance nodes;
    private final Meter meter;
    private final PrimeImplicates function;
    private States states = new States();
    private States spare = new States();
    private int borrowed;

    /** A state with more than {@code mostAdded} clauses beyond those of the hard part counts as unsatisfiable. */
    Frontier(int mostAdded, NodeAllowance nodes, Meter meter) {
        this.mostAdded = mostAdded;
        this.nodes = nodes;
        this.meter = meter;
        function = new PrimeImplicates(meter);
        states.numberOf(function);
    }

    int width() {
        return states.count();
    }

    /** The number of literals that the states have. */
    int openLiterals() {
        return Long.bitCount(states.literals());
    }

    /** Moves past an item, and returns for each old state its successors without and with it. */
    int[] pass(Row.Place item) {
        States old = states;
        int[] successors = new int[2 * old.count()];
        boolean keepsAll = item.isOptional() && item.forgotten() == 0;
        if (!keepsAll) {
            states = spare;
            spare = old;
            states.clear(old.count());
        }
        long[] always = item.isOptional() ? NO_CLAUSES : item.clauses();
        long most = 0;
        for (int state = START; 2 * state < successors.length; state++) {
            int without = state;
            if (!keepsAll || state == START) {
                old.load(state, 0, function);
                if (!function.conjoin(always, item.forgotten())) old.load(state, item.forgotten(), function);
                without = states.numberOf(function);
                if (state == START) most = (long) function.size + mostAdded;
            }
            int with = without;
            old.load(state, 0, function);
            if (item.isOptional() && function.conjoin(item.clauses(), item.forgotten()))
                with = function.size > most ? States.UNSATISFIABLE : states.numberOf(function);
            successors[2 * state] = without;
            successors[2 * state + 1] = with;
            meter.spend(STATE_WORK + function.size);
            borrowRoom();
        }
        return successors;
    }

    /** Twice what the states hold, as growing makes a copy. */
    private void borrowRoom() {
        long needed = 2 * (states.bytes() + spare.bytes()) / NodeAllowance.BYTES_PER_NODE;
        if (needed <= borrowed) return;
        if (!nodes.take((int) (needed - borrowed))) throw new OutOfNodes();
        borrowed = (int) needed;
    }

    @Override
    public void close() {
        nodes.giveBack(borrowed);
        borrowed = 0;
        states = new States();
        spare = new States();
    }
}
