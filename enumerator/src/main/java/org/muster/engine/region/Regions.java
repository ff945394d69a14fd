package org.muster.engine.region;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;

/**
 * Lists many MUSes for few SAT calls. A region starts as one MUS and grows; once all its MCSes are known, its MUSes are
 * their minimal hitting sets. When the yield falls the region is closed, and another is opened.
 */
public final class Regions implements Finder {
    /** The yield of a region compounds, so its first steps deserve more than they show. */
    private static final double PROMISE = 8;

    private final Context context;
    private final AtomicReference<@Nullable OpenRegion> shared;
    private final RegionSeeds seeds;
    private final Additions additions;
    private int opened;

    private Regions(Context context, AtomicReference<@Nullable OpenRegion> shared) {
        this.context = context;
        this.shared = shared;
        seeds = new RegionSeeds(context);
        additions = new Additions(context, seeds.solver);
    }

    public static Function<Context, Finder> sharingOneRegion() {
        AtomicReference<@Nullable OpenRegion> shared = new AtomicReference<>();
        return context -> new Regions(context, shared);
    }

    @Override
    public double step(long budget) {
        OpenRegion open = shared.get();
        if (open == null) return open(budget);
        if (!open.isSpent()) return grow(open);
        if (shared.compareAndSet(open, null))
            context.ledger().block(open.region().claim());
        return 0;
    }

    private double open(long budget) {
        long start = context.meter().spent();
        double found = seeds.step(budget);
        int[] mus = seeds.latest();
        if (mus == null) return found;
        Trial first = Trial.of(mus, context);
        long hardness = context.meter().spent() - start;
        if (shared.compareAndSet(
                null, new OpenRegion(first, hardness, context.plan().quantum()))) opened++;
        return found;
    }

    private double grow(OpenRegion open) {
        long start = context.meter().spent();
        OpenRegion.Move move = open.next();
        Region region = move.base().region();
        if (move.addition().length == 0) {
            List<Additions.Proposal> proposals = additions.propose(region, move.callBudget(), move.budget());
            open.proposed(proposals, context.meter().spent() - start);
            if (region.holdsEveryMus()) context.ledger().complete();
            return 0;
        }
        Trial trial = move.base().with(move.addition(), move.most(), move.budget(), context);
        open.tried(move, trial, context.meter().spent() - start);
        return trial == null ? 0 : trial.found();
    }

    @Override
    public double promise() {
        return PROMISE;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        figures.accept("regions opened", opened);
    }
}
