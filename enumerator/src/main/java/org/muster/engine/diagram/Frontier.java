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
    /** The one satisfiable state before the first item. */
    static final int START = 1;

    private static final int STATE_WORK = 20;

    private final NodeAllowance nodes;
    private final Meter meter;
    private final PrimeImplicates function;
    private States states = new States();
    private States spare = new States();
    private int borrowed;

    Frontier(NodeAllowance nodes, Meter meter) {
        this.nodes = nodes;
        this.meter = meter;
        function = new PrimeImplicates(meter);
        states.numberOf(function);
    }

    int width() {
        return states.count();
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
        for (int state = States.UNSATISFIABLE + 1; 2 * state < successors.length; state++) {
            old.load(state, 0, function);
            boolean isImplied = !function.conjoin(item.clauses(), item.forgotten());
            int with = isImplied ? States.UNSATISFIABLE : states.numberOf(function);
            int without = state;
            if (!item.isOptional() && !isImplied) {
                without = with;
            } else if (!keepsAll) {
                old.load(state, item.forgotten(), function);
                without = states.numberOf(function);
            }
            successors[2 * state] = without;
            successors[2 * state + 1] = isImplied ? without : with;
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
