package org.muster.query.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/** For each node under one root, the shared nodes at it and below it, as sets of a {@link SetTable}. */
final class SharedNodes {
    private final Int2IntOpenHashMap at = new Int2IntOpenHashMap();
    private final Int2IntOpenHashMap below = new Int2IntOpenHashMap();

    SharedNodes(Derivations nodes, int root, BitSet shared, SetTable sets, Meter meter) {
        for (IntArrayList open = IntArrayList.of(root); !open.isEmpty(); ) {
            meter.spend(10);
            int node = open.topInt();
            boolean isLeaf = node < nodes.leaves();
            if (!isLeaf && !below.containsKey(nodes.first(node))) {
                open.push(nodes.first(node));
            } else if (!isLeaf && !below.containsKey(nodes.second(node))) {
                open.push(nodes.second(node));
            } else {
                if (shared.get(node)) at.put(node, sets.single(at.size()));
                int inside = isLeaf
                        ? SetTable.EMPTY
                        : sets.union(from(nodes.first(node), sets), from(nodes.second(node), sets));
                below.put(open.popInt(), inside);
            }
        }
    }

    private int from(int node, SetTable sets) {
        return sets.union(at(node), below(node));
    }

    int at(int node) {
        return at.get(node);
    }

    int below(int node) {
        return below.get(node);
    }
}
