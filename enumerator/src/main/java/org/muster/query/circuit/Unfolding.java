package org.muster.query.circuit;

import static org.muster.formula.kernel.Derivations.EMPTY;
import static org.muster.query.circuit.SetTable.pair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/**
 * Rewrites one node so that no set reaches a group along two paths, after which sizes and weights add up. A shared node
 * is taken the first time and skipped later. So a state of the rewriting is a list of nodes still to take, together
 * with the shared nodes below them that are taken already; the result has a choice for each state that starts with one.
 */
final class Unfolding {
    private static final int END = 0;
    private static final int UNKNOWN = Integer.MIN_VALUE;
    private static final int STEP_WORK = 15;

    private final Derivations nodes;
    private final SharedNodes shared;
    private final SetTable sets;
    private final Meter meter;

    /** Equal lists are one. Three ints each: the first node, the rest, and the shared nodes at and below them all. */
    private final IntArrayList cells = IntArrayList.of(0, 0, SetTable.EMPTY);

    private final Long2IntOpenHashMap lists = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap results = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap joins = new Long2IntOpenHashMap();

    /** What is taken without any choice, and the state after that. */
    private record Stretch(int taken, int list, int used) {
        long state() {
            return pair(list, used);
        }
    }

    Unfolding(Derivations nodes, SharedNodes shared, SetTable sets, Meter meter) {
        this.nodes = nodes;
        this.shared = shared;
        this.sets = sets;
        this.meter = meter;
        results.defaultReturnValue(UNKNOWN);
        results.put(pair(END, SetTable.EMPTY), EMPTY);
    }

    int of(int root) {
        Stretch start = follow(root, END, SetTable.EMPTY);
        Deque<Stretch> open = new ArrayDeque<>();
        if (start.list() != END) open.push(start);
        while (!open.isEmpty()) {
            Stretch at = open.element();
            int choice = cells.getInt(at.list());
            int rest = cells.getInt(at.list() + 1);
            Stretch first = follow(nodes.first(choice), rest, at.used());
            Stretch second = follow(nodes.second(choice), rest, at.used());
            if (!results.containsKey(first.state())) open.push(first);
            else if (!results.containsKey(second.state())) open.push(second);
            else results.put(open.pop().state(), nodes.either(result(first), result(second)));
        }
        return result(start);
    }

    private int result(Stretch stretch) {
        return nodes.both(stretch.taken(), results.get(stretch.state()));
    }

    /** Takes a node and then those of a list, up to the first choice that matters to the sharing. */
    private Stretch follow(int first, int rest, int usedBefore) {
        int taken = EMPTY;
        int used = usedBefore;
        int list = prepend(first, rest);
        while (list != END) {
            meter.spend(STEP_WORK);
            int node = cells.getInt(list);
            boolean isPlain = shared.below(node) == SetTable.EMPTY;
            if (!isPlain && nodes.isEither(node)) break;
            list = cells.getInt(list + 1);
            if (sets.intersection(used, shared.at(node)) != SetTable.EMPTY) continue;
            used = sets.union(used, shared.at(node));
            if (isPlain) taken = join(taken, node);
            else list = prepend(nodes.first(node), prepend(nodes.second(node), list));
        }
        return new Stretch(taken, list, sets.intersection(used, cells.getInt(list + 2)));
    }

    private int join(int first, int second) {
        return first == EMPTY ? second : joins.computeIfAbsent(pair(first, second), key -> nodes.both(first, second));
    }

    private int prepend(int node, int rest) {
        int list = lists.putIfAbsent(pair(node, rest), cells.size());
        if (list != END) return list;
        int reach = sets.union(sets.union(shared.at(node), shared.below(node)), cells.getInt(rest + 2));
        cells.addElements(cells.size(), new int[] {node, rest, reach});
        return cells.size() - 3;
    }
}
