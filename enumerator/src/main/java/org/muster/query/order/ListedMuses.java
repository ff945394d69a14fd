package org.muster.query.order;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.family.NodeAllowance;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.query.circuit.CheapestFirst;
import org.muster.query.circuit.Sharing;
import org.muster.query.search.Engines;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;

/** The MUSes that the engines deliver, cheapest first. They prove a place only by delivering all. */
final class ListedMuses {
    /** A node here, with its weight and its cost, takes the room of this many in a diagram. */
    private static final int NODE_ROOM = 8;

    final CheapestFirst found;

    private final Run run;
    private final Sharing sharing;
    private final Engines engines;
    private final NodeAllowance allowance;
    private boolean isOutOfRoom;

    ListedMuses(Run run, Precheck precheck, IntToLongFunction weights) {
        this.run = run;
        Kernel kernel = Sharing.affordable(precheck::hardenedKernel, run.meter);
        sharing = new Sharing(kernel, run.meter);
        engines = new Engines(run, kernel, true);
        found = new CheapestFirst(engines.circuit.nodes(), weights, run.meter);
        allowance = run.settings.nodes.get();
    }

    /** The work of the engines, which does not show on the run's meter. */
    long work() {
        return engines.scheduler.work();
    }

    boolean canGoOn() {
        return !isOutOfRoom && !engines.scheduler.isOver();
    }

    boolean isComplete() {
        return !isOutOfRoom && engines.scheduler.isOver() && engines.scheduler.isComplete();
    }

    /** Takes in a batch if one is ready, and otherwise lets the engines work. No MUS from the bound on is needed. */
    void step(@Nullable BigInteger bound) {
        Batch batch = engines.scheduler.poll();
        if (batch == null) {
            engines.scheduler.step();
            return;
        }
        Derivations nodes = engines.circuit.nodes();
        int before = nodes.size();
        int root = sharing.unfold(nodes, engines.add(batch), run.meter);
        if (root == Derivations.NONE || (bound != null && found.cost(root).compareTo(bound) >= 0)) {
            found.truncate(before);
            return;
        }
        found.add(root);
        isOutOfRoom = !allowance.take((int) Math.min(Integer.MAX_VALUE, (long) NODE_ROOM * (nodes.size() - before)));
        if (isOutOfRoom) stop();
    }

    void stop() {
        engines.scheduler.close();
    }
}
