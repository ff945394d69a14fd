package org.muster.engine.region;

import static org.muster.enumerator.EnumeratorTuning.REGION_SEED_QUANTA;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.engine.seed.SeedShrink;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.schedule.Context;
import org.muster.solver.work.Outcome;

/**
 * Finds the MUSes that regions start from. Where small MUSes abound, a maximal seed always shrinks to one of those,
 * which has no room to grow. So the seeds take turns with others that are barely unsatisfiable: all but an MCS, and one
 * of its members.
 */
final class RegionSeeds extends SeedShrink {
    private @Nullable CorrectionSets corrections;
    private int @Nullable [] latest;
    private boolean wantsBarelyUnsatisfiable;

    RegionSeeds(Context context) {
        super(context);
    }

    @Override
    public double step(long budget) {
        latest = null;
        if (wantsBarelyUnsatisfiable) excludeMostOfACorrectionSet();
        wantsBarelyUnsatisfiable = false;
        return super.step(budget);
    }

    private void excludeMostOfACorrectionSet() {
        if (corrections == null) corrections = new CorrectionSets(context.formula(), context.meter());
        corrections.shuffle(context.random());
        if (corrections.next(REGION_SEED_QUANTA * context.plan().quantum()) != Outcome.FOUND) return;
        int[] members = context.shuffled(corrections.current());
        for (int i = 1; i < members.length; i++) excluded.add(members[i]);
    }

    @Override
    protected void onMus(int[] mus, IntArrayList seed) {
        latest = mus;
        wantsBarelyUnsatisfiable = excluded.isEmpty();
        excluded.clear();
    }

    @Override
    protected void onSatisfiable(IntArrayList seed, int[] correction) {
        excluded.clear();
    }

    @Override
    protected void onExplored() {
        excluded.clear();
    }

    /** The MUS that the last step found, if any. It lies in no blocked region, but may have been delivered before. */
    int @Nullable [] latest() {
        return latest;
    }
}
