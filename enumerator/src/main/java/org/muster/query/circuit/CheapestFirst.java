package org.muster.query.circuit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Lists the sets of some nodes by ascending cost, each in time linear in its length (Lawler 1972; Eppstein 1998). A set
 * is known by its detours: the choices at which it takes the dearer side. Its successors take one more, after its last,
 * and only the cheapest of them that is still to come waits in the queue. Costs must add up: see {@link Sharing}.
 */
public final class CheapestFirst {
    private final Derivations nodes;
    private final Meter meter;

    /** By node: the cost of its cheapest set. */
    private final List<BigInteger> costs = new ArrayList<>();

    private final PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparing(Entry::cost));

    /** The cheapest set of the root if it has no parent, and otherwise the parent with a detour at one more choice. */
    private record Entry(
            BigInteger cost, int root, @Nullable Entry parent, int detour) {}

    /** The groups of a set, and the choices after its last detour. */
    private record Path(IntArrayList groups, IntArrayList choices) {}

    public CheapestFirst(Derivations nodes, IntToLongFunction weights, Meter meter) {
        this.nodes = nodes;
        this.meter = meter;
        meter.spend(4L * nodes.leaves());
        for (int leaf = 0; leaf < nodes.leaves(); leaf++) costs.add(BigInteger.valueOf(weights.applyAsLong(leaf)));
    }

    /** The cost of a node's cheapest set. */
    public BigInteger cost(int node) {
        for (int next = costs.size(); next <= node; next++) {
            meter.spend(6);
            BigInteger first = costs.get(nodes.first(next));
            BigInteger second = costs.get(nodes.second(next));
            costs.add(nodes.isEither(next) ? first.min(second) : first.add(second));
        }
        return node == Derivations.EMPTY ? BigInteger.ZERO : costs.get(node);
    }

    /** Adds the sets of a node to those that are to come. */
    public void add(int root) {
        if (root != Derivations.NONE) queue.add(new Entry(cost(root), root, null, 0));
    }

    /** Forgets the nodes from this one on, here and in the derivations. None of them may have been added. */
    public void truncate(int size) {
        nodes.truncate(size);
        if (size < costs.size()) costs.subList(size, costs.size()).clear();
    }

    /** The cost of the next set, if there is one. */
    public @Nullable BigInteger nextCost() {
        return queue.isEmpty() ? null : queue.element().cost();
    }

    /** The next set, ascending. This spends no work, and so can be asked after a stop. */
    public int[] peek() {
        return SortedInts.of(pathOf(queue.element()).groups().toIntArray());
    }

    /** Moves past the next set. */
    public void advance() {
        Entry entry = queue.remove();
        queueSuccessor(entry, Derivations.NONE);
        if (entry.parent() != null) queueSuccessor(entry.parent(), entry.detour());
    }

    /** Successors come in the order of their surcharges, and then of their nodes. */
    private void queueSuccessor(Entry parent, int lastDetour) {
        Path path = pathOf(parent);
        meter.spend(50 + 10L * (path.groups().size() + path.choices().size()));
        int next = Derivations.NONE;
        for (int choice : path.choices()) {
            boolean isToCome = lastDetour == Derivations.NONE || precedes(lastDetour, choice);
            if (isToCome && (next == Derivations.NONE || precedes(choice, next))) next = choice;
        }
        if (next != Derivations.NONE)
            queue.add(new Entry(parent.cost().add(surcharge(next)), parent.root(), parent, next));
    }

    private boolean precedes(int choice, int other) {
        int order = surcharge(choice).compareTo(surcharge(other));
        return order < 0 || (order == 0 && choice < other);
    }

    private BigInteger surcharge(int choice) {
        return costs.get(nodes.first(choice))
                .subtract(costs.get(nodes.second(choice)))
                .abs();
    }

    private Path pathOf(Entry entry) {
        IntOpenHashSet detours = new IntOpenHashSet();
        for (Entry at = entry; at.parent() != null; at = at.parent()) detours.add(at.detour());
        Path path = new Path(new IntArrayList(), new IntArrayList());
        for (IntArrayList open = IntArrayList.of(entry.root()); !open.isEmpty(); ) {
            int node = open.popInt();
            if (node < nodes.leaves()) {
                if (node != Derivations.EMPTY) path.groups().add(node);
            } else if (nodes.isEither(node)) {
                boolean isDetour = detours.contains(node);
                if (isDetour) path.choices().clear();
                else path.choices().add(node);
                boolean firstIsCheaper = costs.get(nodes.first(node)).equals(costs.get(node));
                open.push(firstIsCheaper == isDetour ? nodes.second(node) : nodes.first(node));
            } else {
                open.push(nodes.second(node));
                open.push(nodes.first(node));
            }
        }
        return path;
    }
}
