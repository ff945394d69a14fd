package org.muster.query.circuit;

import static org.muster.formula.kernel.Derivations.EMPTY;
import static org.muster.formula.kernel.Derivations.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import org.muster.family.Family;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.run.GroupFilter;
import org.muster.solver.work.Meter;

/**
 * Puts families of a kernel's groups on top of its derivations, so that one node stands for all the user's sets in a
 * family, or for those among them that hold the required group.
 */
public final class FamilyCircuit {
    private static final int NODE_WORK = 20;

    private final Derivations nodes;
    private final int required;
    private final Meter meter;

    /** By derivation: its sets with the required group, and those without. */
    private final int[] with;

    private final int[] without;
    private final int base;

    /** Takes over the derivations. */
    public FamilyCircuit(Derivations derivations, GroupFilter filter, Meter meter) {
        nodes = derivations;
        required = filter.group();
        this.meter = meter;
        with = new int[required < 0 ? 0 : nodes.size()];
        without = new int[with.length];
        for (int node = 0; node < with.length; node++) split(node);
        base = nodes.size();
    }

    /** A node that does not split keeps its identity, on which the sharing rests. */
    private void split(int node) {
        meter.spend(2);
        with[node] = node == required ? node : NONE;
        without[node] = node == required ? NONE : node;
        if (node < nodes.leaves()) return;
        int first = nodes.first(node);
        int second = nodes.second(node);
        if (with[first] == NONE && with[second] == NONE) return;
        if (nodes.isEither(node)) {
            without[node] = nodes.either(without[first], without[second]);
            with[node] = nodes.either(with[first], with[second]);
        } else {
            without[node] = nodes.both(without[first], without[second]);
            with[node] = without[node] == NONE ? node : holdingBoth(first, second, with[second]);
        }
    }

    private int holdingBoth(int derivation, int rest, int restWith) {
        return nodes.either(nodes.both(with[derivation], rest), nodes.both(without[derivation], restWith));
    }

    public Derivations nodes() {
        return nodes;
    }

    /** Whether a group is required, and some set of this derivation holds it. */
    private boolean mayHold(int derivation) {
        return required >= 0 && with[derivation] != NONE;
    }

    /** The sets of a derivation that hold the required group, if some do, and otherwise all. */
    public int narrowed(int derivation) {
        return mayHold(derivation) ? with[derivation] : derivation;
    }

    /** The places of those derivations that may hold the required group. */
    public int[] holders(int[] derivations) {
        return IntStream.range(0, derivations.length)
                .filter(i -> mayHold(derivations[i]))
                .toArray();
    }

    /** Whether some set of a part may pass the filter. */
    public boolean mayPass(Part part) {
        return required < 0 || holders(part.nodes()).length > 0;
    }

    /**
     * The filter on the sets of a part, in a kernel without sharing. It passes all if the part lacks the required group, or has it in each MUS.
     */
    public GroupFilter filterOn(Part part) {
        int[] holders = holders(part.nodes());
        return holders.length > 0 && holders[0] < part.formula().groups()
                ? new GroupFilter(holders[0])
                : GroupFilter.NONE;
    }

    /** The node for all sets of a family, whose groups stand for the given derivations. */
    public int all(Family family, int[] derivations) {
        return allBelow(family, derivations)[family.root()];
    }

    private int[] allBelow(Family family, int[] derivations) {
        int[] all = new int[family.nodes()];
        all[Family.NONE] = NONE;
        all[Family.END] = EMPTY;
        for (int node = Family.END + 1; node < all.length; node++) {
            meter.spend(NODE_WORK);
            int taken = nodes.both(derivations[family.group(node)], all[family.high(node)]);
            all[node] = nodes.either(taken, all[family.low(node)]);
        }
        return all;
    }

    /** As {@link #all}, for just the sets that hold the required group if there is one. */
    public int wanted(Family family, int[] derivations) {
        int[] all = allBelow(family, derivations);
        if (required < 0) return all[family.root()];
        int[] holding = new int[all.length];
        holding[Family.NONE] = holding[Family.END] = NONE;
        for (int node = Family.END + 1; node < all.length; node++) {
            meter.spend(NODE_WORK);
            int high = family.high(node);
            int taken = holdingBoth(derivations[family.group(node)], all[high], holding[high]);
            holding[node] = nodes.either(taken, holding[family.low(node)]);
        }
        return holding[family.root()];
    }

    /** The node for the sets of all these, which have none in common, as a balanced tree. */
    public int anyOf(IntList roots) {
        meter.spend((long) NODE_WORK * roots.size());
        IntArrayList tree = new IntArrayList(roots);
        for (int i = 0; i + 1 < tree.size(); i += 2) tree.add(nodes.either(tree.getInt(i), tree.getInt(i + 1)));
        return tree.isEmpty() ? NONE : tree.topInt();
    }

    /** Forgets all families. */
    public void clear() {
        nodes.truncate(base);
    }
}
