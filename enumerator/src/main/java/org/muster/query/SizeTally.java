package org.muster.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/** Adds up the MUSes of each size. */
final class SizeTally {
    private static final int NODE_WORK = 12;

    private final Derivations nodes;
    private final Meter meter;

    /** By node: first the derivations, which stay, and then those of one batch. */
    private final List<Polynomial> sizes;

    private Polynomial total = Polynomial.ZERO;

    SizeTally(Derivations nodes, Meter meter) {
        this.nodes = nodes;
        this.meter = meter;
        sizes = new ArrayList<>(Collections.nCopies(nodes.leaves(), Polynomial.oneSetOfSize(1)));
        while (sizes.size() < nodes.size()) sizes.add(fromChildren(sizes.size()));
    }

    private Polynomial fromChildren(int node) {
        meter.spend(NODE_WORK);
        Polynomial first = sizes.get(nodes.first(node));
        Polynomial second = sizes.get(nodes.second(node));
        return nodes.isEither(node) ? first.plus(second, meter) : second.times(first, meter);
    }

    void add(int root) {
        int base = sizes.size();
        int[] lastParents = lastParents(base, root);
        for (int node = base; node <= root; node++) {
            sizes.add(lastParents[node - base] == 0 ? Polynomial.ZERO : fromChildren(node));
            // All the polynomials together would dwarf the diagram.
            for (int child : new int[] {nodes.first(node), nodes.second(node)}) {
                if (child >= base && lastParents[child - base] == node) sizes.set(child, Polynomial.ZERO);
            }
        }
        total = total.plus(root == Derivations.EMPTY ? Polynomial.oneSetOfSize(0) : sizes.get(root), meter);
        sizes.subList(base, sizes.size()).clear();
    }

    /** For the nodes from the base to the root; 0 for those that the root does not reach. */
    private int[] lastParents(int base, int root) {
        if (root < base) return new int[0];
        int[] parents = new int[root + 1 - base];
        parents[root - base] = Integer.MAX_VALUE;
        for (int node = root; node >= base; node--) {
            meter.spend(2);
            if (parents[node - base] == 0) continue;
            for (int child : new int[] {nodes.first(node), nodes.second(node)}) {
                if (child >= base && parents[child - base] == 0) parents[child - base] = node;
            }
        }
        return parents;
    }

    SortedMap<Integer, BigInteger> bySize() {
        SortedMap<Integer, BigInteger> counts = new TreeMap<>();
        for (int i = 0; i < total.counts().length; i++) {
            if (total.counts()[i].signum() > 0) counts.put(total.least() + i, total.counts()[i]);
        }
        return counts;
    }
}
