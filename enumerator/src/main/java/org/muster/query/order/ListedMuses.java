package org.muster.query.order;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.family.OutOfNodes;
import org.muster.formula.kernel.Derivations;
import org.muster.query.circuit.CheapestFirst;
import org.muster.query.search.MusSearch;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;

/** The MUSes that the engines deliver, cheapest first. They prove a place only by delivering all. */
final class ListedMuses {
    /** A node here, with its weight and its cost, takes the room of this many in a diagram. */
    private static final int NODE_ROOM = 8;

    final CheapestFirst found;

    private final MusSearch search;
    private boolean isOutOfRoom;

    ListedMuses(Run run, Precheck precheck, IntToLongFunction weights) {
        search = MusSearch.forSizes(run, precheck);
        found = new CheapestFirst(search.circuit.nodes(), weights, run.meter);
    }

    /** See {@link MusSearch#takeWork}. */
    long takeWork() {
        return search.takeWork();
    }

    boolean canGoOn() {
        return !isOutOfRoom && !search.isOver();
    }

    boolean isComplete() {
        return !isOutOfRoom && search.isOver() && search.isComplete();
    }

    /** Takes in a batch if one is ready, and otherwise lets the engines work. No MUS from the bound on is needed. */
    void step(@Nullable BigInteger bound) {
        Batch batch = search.step();
        if (batch == null) return;
        Derivations nodes = search.circuit.nodes();
        int before = nodes.size();
        int root = search.add(batch);
        if (root == Derivations.NONE || (bound != null && found.cost(root).compareTo(bound) >= 0)) {
            found.truncate(before);
            return;
        }
        found.add(root);
        try {
            search.reserve((long) NODE_ROOM * (nodes.size() - before));
        } catch (OutOfNodes e) {
            isOutOfRoom = true;
            search.close();
        }
    }
}
