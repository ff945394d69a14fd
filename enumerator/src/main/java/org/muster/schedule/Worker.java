package org.muster.schedule;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.muster.formula.kernel.Part;
import org.muster.solver.work.Meter;

/** One thread's share of a search: it takes the parts in turn, a step each, so that a hard one holds up no other. */
final class Worker {
    private final List<Part> parts;
    private final List<Ledger> ledgers;
    private final Plan plan;
    private final Meter meter;
    private final ObjLongConsumer<String> figures;
    private final long seed;
    private final Deque<Portfolio> underWay = new ArrayDeque<>();
    private int begun;

    Worker(
            int number,
            List<Part> parts,
            List<Ledger> ledgers,
            Plan plan,
            Meter meter,
            ObjLongConsumer<String> figures) {
        this.parts = parts;
        this.ledgers = ledgers;
        this.plan = plan;
        this.meter = meter;
        this.figures = figures;
        seed = HashCommon.mix(plan.seed()) + number;
    }

    /** Returns whether there is more for it to do. */
    boolean step() {
        if (begun < parts.size()) {
            underWay.addFirst(new Portfolio(parts.get(begun).formula(), ledgers.get(begun), plan, seed, meter));
            begun++;
        }
        if (underWay.isEmpty()) return false;
        if (underWay.getFirst().step()) underWay.addLast(underWay.removeFirst());
        else underWay.removeFirst().retire(figures);
        return begun < parts.size() || !underWay.isEmpty();
    }

    void retire() {
        while (!underWay.isEmpty()) underWay.removeFirst().retire(figures);
    }
}
