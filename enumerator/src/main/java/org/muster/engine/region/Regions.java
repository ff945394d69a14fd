package org.muster.engine.region;

import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;

/**
 * Lists many MUSes for few SAT calls. A region starts as one new MUS and grows in rounds; once all its MCSes are known,
 * its MUSes are their minimal hitting sets. When the yield falls the region is closed, and another is opened.
 */
public final class Regions implements Finder {
    private final Context context;
    private final RegionSeeds seeds;
    private final Additions additions;
    private @Nullable OpenRegion region;
    private int opened;

    public Regions(Context context) {
        this.context = context;
        seeds = new RegionSeeds(context);
        additions = new Additions(context.formula(), seeds.solver, context.random(), context.meter());
    }

    @Override
    public double step(long budget) {
        if (region != null && !region.isSpent()) return region.grow();
        long start = context.meter().spent();
        double found = seeds.step(budget);
        if (found == 0) return 0;
        region = new OpenRegion(
                context, additions, seeds.latest(), found, context.meter().spent() - start);
        opened++;
        return found;
    }

    @Override
    public void retire(ObjLongConsumer<String> figures) {
        figures.accept("regions opened", opened);
    }
}
