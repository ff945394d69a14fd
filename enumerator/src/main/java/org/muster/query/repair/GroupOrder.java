package org.muster.query.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.family.Family;
import org.muster.solver.work.Adjacency;

/** Recovers an order of levels from a diagram. A BDD of the same sets is most likely small in it. */
final class GroupOrder {
    private GroupOrder() {}

    /** The groups of a family, out of so many, each before all that stand below it on some path. */
    static IntArrayList of(Family family, int groups) {
        int[][] nodesOf = Adjacency.invert(
                family.nodes(), node -> node > Family.END ? new int[] {family.group(node)} : new int[0], groups);
        int[] parents = new int[groups];
        for (int node = Family.END + 1; node < family.nodes(); node++) {
            for (int child : children(family, node)) parents[family.group(child)]++;
        }
        IntArrayList order = new IntArrayList();
        IntArrayList ready =
                family.root() > Family.END ? IntArrayList.of(family.group(family.root())) : new IntArrayList();
        while (!ready.isEmpty()) {
            order.add(ready.popInt());
            for (int node : nodesOf[order.topInt()]) {
                for (int child : children(family, node)) {
                    if (--parents[family.group(child)] == 0) ready.push(family.group(child));
                }
            }
        }
        return order;
    }

    private static IntArrayList children(Family family, int node) {
        IntArrayList children = IntArrayList.of(family.low(node), family.high(node));
        children.removeIf(child -> child <= Family.END);
        return children;
    }
}
