package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.REGIONS_PROMISE;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.subsets.HardPart;
import org.muster.schedule.Context;
import org.muster.schedule.RecentYield;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Meter;

/**
 * Lists many MUSes for few SAT calls. A region starts as one MUS and grows; once all its MCSes are known, its MUSes are
 * their minimal hitting sets. When the yield falls the region is closed, and another is opened.
 */
public final class Regions implements RunningEngine {
    private final Context context;
    private final Meter meter;
    private final AtomicReference<@Nullable OpenRegion> shared;
    private final HardPart hardPart;
    private final RegionSeeds seeds;
    private final Additions additions;
    private final RecentYield overall = new RecentYield();
    private int opened;

    private Regions(Context context, AtomicReference<@Nullable OpenRegion> shared) {
        this.context = context;
        this.shared = shared;
        meter = context.meter();
        hardPart = new HardPart(context.formula(), meter);
        seeds = new RegionSeeds(context);
        additions = new Additions(context, seeds.solver);
    }

    public static Function<Context, RunningEngine> sharingOneRegion() {
        AtomicReference<@Nullable OpenRegion> shared = new AtomicReference<>();
        return context -> new Regions(context, shared);
    }

    @Override
    public double step(long budget) {
        long start = meter.spent();
        OpenRegion open = shared.get();
        double found = 0;
        if (open == null) found = open(budget);
        else if (!open.isSpent(overall)) found = grow(open);
        else if (shared.compareAndSet(open, null))
            context.ledger().block(open.region().claim());
        overall.add(found, meter.spent() - start);
        return found;
    }

    private double open(long budget) {
        long start = meter.spent();
        double found = seeds.step(budget);
        int[] mus = seeds.latest();
        if (mus == null || shared.get() != null) return found;
        Trial first = Trial.of(mus, hardPart, context);
        if (shared.compareAndSet(
                null,
                new OpenRegion(first, meter.spent() - start, context.plan().quantum()))) opened++;
        return found;
    }

    private double grow(OpenRegion open) {
        long start = meter.spent();
        OpenRegion.Move move = open.next();
        if (move instanceof OpenRegion.Propose search) {
            List<Additions.Proposal> proposals =
                    additions.propose(search.region(), search.seen(), search.callBudget(), search.budget());
            open.onProposed(proposals, meter.spent() - start);
            if (search.region().holdsEveryMus()) context.ledger().complete();
        } else if (move instanceof OpenRegion.Try attempt) {
            Trial trial = attempt.base().with(attempt.addition(), attempt.mostCorrections(), attempt.budget(), context);
            if (trial != null) {
                open.onTried(attempt, trial, meter.spent() - start);
                return trial.found();
            }
            open.onFailed(attempt, meter.spent() - start);
        }
        return 0;
    }

    @Override
    public double promise() {
        return REGIONS_PROMISE;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        figures.accept("regions opened", opened);
    }
}
