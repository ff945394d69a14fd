package org.muster.engine.diagram;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.solver.work.Meter;

/**
 * Builds "the selected groups are satisfiable" from the top down: the states of a {@link Frontier} are its nodes. Unlike
 * bucket elimination it never holds anything much larger than the result, but it needs a row whose cuts are all narrow.
 */
final class Sweep implements Construction {
    /** Two ints for a state, against the ten for a node. */
    private static final int STATES_PER_NODE = 4;

    private final Row row;
    private final Frontier frontier;
    private final Diagrams diagrams;

    /** By place: for each state, its successors without and with the item. */
    private final List<int[]> edges = new ArrayList<>();

    private @Nullable MusDiagram result;

    Sweep(Row row, NodeAllowance nodes, Meter meter) {
        this.row = row;
        frontier = new Frontier(nodes, meter);
        diagrams = new Diagrams(nodes, meter);
    }

    @Override
    public @Nullable MusDiagram advance(long budget) {
        long end = diagrams.meter.after(budget);
        while (edges.size() < row.places().length) {
            diagrams.table.borrow(1 + frontier.width() / STATES_PER_NODE);
            edges.add(frontier.pass(row.places()[edges.size()]));
            if (diagrams.meter.reached(end)) return null;
        }
        if (result == null) {
            frontier.close();
            result = new MusDiagram(diagrams, assemble(), row.groups(), 0);
        }
        return result.minimise(budget) ? result : null;
    }

    /** At the end every literal is forgotten, so a state is false or true. */
    private int assemble() {
        int[] below = {ZERO, ONE};
        int level = row.groups().length;
        for (int place = edges.size() - 1; place >= 0; place--) {
            if (row.places()[place].isOptional()) level--;
            int[] successors = edges.set(place, new int[0]);
            int[] nodes = new int[successors.length / 2];
            for (int state = 0; state < nodes.length; state++) {
                nodes[state] =
                        diagrams.table.bdd(level, below[successors[2 * state]], below[successors[2 * state + 1]]);
                diagrams.meter.spend(6);
            }
            below = nodes;
        }
        return below[Frontier.START];
    }

    @Override
    public void close() {
        frontier.close();
        diagrams.close();
    }
}
