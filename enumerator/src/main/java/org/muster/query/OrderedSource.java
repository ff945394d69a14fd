package org.muster.query;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.query.order.Ordered;
import org.muster.run.Run;
import org.muster.run.State;

/** Sets in an order. If the run is cut short before the first is proven, the best so far comes in its place. */
final class OrderedSource implements SetSource {
    private final Run run;
    private final Supplier<Ordered> start;
    private final boolean listsRepairs;
    private @Nullable Ordered sets;
    private int @Nullable [] proven;

    private OrderedSource(Run run, Supplier<Ordered> start, boolean listsRepairs) {
        this.run = run;
        this.start = start;
        this.listsRepairs = listsRepairs;
    }

    static SetSource ofMuses(Run run, Supplier<Ordered> start) {
        return new OrderedSource(run, start, false);
    }

    static SetSource ofRepairs(Run run, Supplier<Ordered> start) {
        return new OrderedSource(run, start, true);
    }

    @Override
    public int next(int[] positions) {
        boolean isFirst = sets == null;
        if (isFirst) run.attempt(this::prove);
        else prove();
        if (run.state() != State.RUNNING) proven = sets == null ? null : bestSoFar(sets);
        else if (proven == null && listsRepairs) Ending.ofRepairs(run, !isFirst);
        else if (proven == null) Ending.ofMuses(run, !isFirst);
        if (proven == null) return END;
        if (proven.length > 0 || !listsRepairs) return SetSource.copy(proven, positions);
        run.end(State.SATISFIABLE);
        return END;
    }

    private int @Nullable [] bestSoFar(Ordered stopped) {
        int[] best = stopped.bestSoFar();
        if (best != null || run.isBranch()) return best;
        int[] unproven = stopped.unprovenSoFar();
        run.gaveUnproven = unproven != null;
        return unproven;
    }

    private void prove() {
        if (sets == null) sets = start.get();
        proven = sets.next();
    }
}
