package org.muster.engine.diagram;

import static org.muster.enumerator.EnumeratorTuning.BUILDING_PER_ORDERING;
import static org.muster.enumerator.EnumeratorTuning.DIAGRAM_BUDGET_GROWTH;
import static org.muster.enumerator.EnumeratorTuning.DIAGRAM_COUNTING_PROMISE;
import static org.muster.enumerator.EnumeratorTuning.DIAGRAM_FIRST_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.DIAGRAM_LISTING_PROMISE;
import static org.muster.enumerator.EnumeratorTuning.DIAGRAM_MOST_OVERFLOWS;
import static org.muster.enumerator.EnumeratorTuning.NARROW_ELIMINATION;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_ELIMINATION;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.family.MusDiagram;
import org.muster.family.OutOfNodes;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;

/**
 * Finds all MUSes of a part at once, as a diagram. The cost of an attempt has a heavy tail, so attempts restart on
 * budgets that grow geometrically, which wastes a constant factor at most. One whose cost is foretold is given that.
 */
public final class DiagramEngine implements RunningEngine {
    private final Context context;

    /** Threads find much the same row. A second sweep of it would gain nothing, and take half of the nodes. */
    private final AtomicReference<@Nullable DiagramEngine> sweeper;

    /** Whether it has left its row to another thread. */
    private boolean hasYielded;

    /** The first attempt is for the many parts that are easy, and looks for no order. Nor does one after a failed sweep. */
    private boolean searches;

    private @Nullable Layout layout;
    private @Nullable Construction construction;
    private long allowed;
    private long spent;
    private int attempts;
    private int overflows;
    private int width = Integer.MAX_VALUE;

    private DiagramEngine(Context context, AtomicReference<@Nullable DiagramEngine> sweeper) {
        this.context = context;
        this.sweeper = sweeper;
        allowed = DIAGRAM_FIRST_QUANTA * context.plan().quantum();
    }

    public static Function<Context, RunningEngine> sharingOneSweep() {
        AtomicReference<@Nullable DiagramEngine> sweeper = new AtomicReference<>();
        return context -> new DiagramEngine(context, sweeper);
    }

    @Override
    public double step(long budget) {
        if (isWaiting()) return 0;
        if (hasYielded) {
            // The other sweep has failed, and so would one of this row.
            hasYielded = false;
            abandon();
            searches = false;
        }
        long start = context.meter().spent();
        if (layout == null) layout = nextLayout();
        try {
            MusDiagram muses = advance(layout, budget);
            if (muses != null) return context.ledger().claimAll(muses);
            spent += context.meter().spent() - start;
            if (construction != null && spent > Math.max(allowed, DIAGRAM_BUDGET_GROWTH * layout.forecast())) abandon();
        } catch (OutOfNodes e) {
            overflows++;
            abandon();
        }
        return 0;
    }

    private Layout nextLayout() {
        Layout next = new Layout(context.formula(), context.plan().nodes(), context.random(), context.meter());
        width = Math.min(width, next.width());
        attempts++;
        return next;
    }

    private @Nullable MusDiagram advance(Layout order, long budget) {
        if (construction == null) {
            hasYielded = order.forecast() > 0 && !equals(sweeper.updateAndGet(first -> first == null ? this : first));
            if (hasYielded) return null;
            long building = order.forecast() > 0 ? order.forecast() : allowed;
            if (searches && BUILDING_PER_ORDERING * spent < building && order.improve(budget)) return null;
            construction = order.construction(allowed);
        }
        // An operation that is cut off starts again from its cache, so the steps grow to keep that loss small.
        return construction.advance(budget + spent / DIAGRAM_BUDGET_GROWTH);
    }

    private void abandon() {
        searches = !(construction instanceof Sweep);
        if (construction != null) construction.close();
        sweeper.compareAndSet(this, null);
        construction = null;
        layout = null;
        allowed = Math.max(DIAGRAM_BUDGET_GROWTH * allowed, spent);
        spent = 0;
    }

    /** A count needs the end of the search, which this engine is the likeliest to bring. Each failure lowers that chance. */
    @Override
    public double promise() {
        if (overflows == DIAGRAM_MOST_OVERFLOWS) return 0;
        double chance = StrictMath.pow(2, -Math.max(0, Math.min(width, WIDEST_ELIMINATION) - NARROW_ELIMINATION) / 2.0);
        if (attempts > 0) chance /= attempts;
        boolean isForetold = layout != null && layout.forecast() > 0;
        return context.plan().counting()
                ? DIAGRAM_COUNTING_PROMISE * (isForetold ? 1 : chance)
                : DIAGRAM_LISTING_PROMISE * chance;
    }

    @Override
    public boolean isWaiting() {
        return hasYielded && sweeper.get() != null;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        abandon();
        figures.accept("diagram attempts", attempts);
    }
}
