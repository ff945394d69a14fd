package org.muster.query.repair;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.MusDiagram;
import org.muster.formula.kernel.Derivations;

/**
 * Turns all MUSes into all MCSes, which are their minimal hitting sets. "Some MUS is left after these groups are
 * dropped" is built as a BDD, node by node of the circuit, and its minimal falsifying sets are the answer.
 */
final class Dualisation {
    private final Derivations nodes;
    private final int root;
    private final Diagrams diagrams;

    /** By level. */
    private final IntArrayList groups = new IntArrayList();

    private final BitSet needed = new BitSet();
    private final int[] functions;
    private int next;
    private @Nullable MusDiagram hittingSets;

    /** The groups below the leading nodes get the first levels, in that order. */
    Dualisation(Derivations nodes, int root, IntArrayList leading, Diagrams diagrams) {
        this.nodes = nodes;
        this.root = root;
        this.diagrams = diagrams;
        functions = new int[nodes.size()];
        leading.forEach(this::place);
        place(root);
        next = nodes.leaves();
    }

    private void place(int top) {
        for (IntArrayList open = IntArrayList.of(top); !open.isEmpty(); ) {
            diagrams.meter.spend(4);
            int node = open.popInt();
            if (needed.get(node)) continue;
            needed.set(node);
            if (node < nodes.leaves()) {
                functions[node] = diagrams.table.bdd(groups.size(), ONE, ZERO);
                groups.add(node);
            } else {
                open.push(nodes.second(node));
                open.push(nodes.first(node));
            }
        }
    }

    /** Works for about the budget, and then gives the MCSes, or null if it is not done. */
    @Nullable
    Family step(long budget) {
        if (hittingSets == null) {
            if (!diagrams.within(budget, this::build)) return null;
            hittingSets = new MusDiagram(diagrams, functions[root], groups.toIntArray(), 0);
        }
        return hittingSets.minimise(budget) ? hittingSets.all() : null;
    }

    private void build() {
        for (next = needed.nextSetBit(next); next >= 0; next = needed.nextSetBit(next + 1)) {
            diagrams.meter.spend(2);
            int first = functions[nodes.first(next)];
            int second = functions[nodes.second(next)];
            functions[next] = nodes.isEither(next) ? diagrams.or(first, second) : diagrams.and(first, second);
        }
    }
}
