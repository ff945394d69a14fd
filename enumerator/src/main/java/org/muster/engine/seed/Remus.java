package org.muster.engine.seed;

import static org.muster.enumerator.EnumeratorTuning.REMUS_SATISFIABLE_SEEDS;
import static org.muster.enumerator.EnumeratorTuning.REMUS_SHARE_KEPT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.schedule.Context;
import org.muster.solver.work.SortedInts;

/**
 * ReMUS (Bendík, Černá and Beneš 2018): after each MUS the search descends into a smaller part of its seed, where seeds
 * are cheaper to shrink. The recursion is a stack of the lengths that the list of excluded groups had.
 */
public final class Remus extends SeedShrink {
    private final IntArrayList levels = new IntArrayList();
    private int satisfiableSeeds;

    public Remus(Context context) {
        super(context);
    }

    @Override
    protected void onMus(int[] mus, IntArrayList seed) {
        satisfiableSeeds = 0;
        int size = (int) (REMUS_SHARE_KEPT * seed.size());
        if (mus.length >= size) return;
        IntArrayList kept = new IntArrayList(mus);
        for (int i = 0; kept.size() < size; i++) {
            if (!SortedInts.contains(mus, seed.getInt(i))) kept.add(seed.getInt(i));
        }
        levels.push(excluded.size());
        excludeAllBut(kept);
    }

    @Override
    protected void onSatisfiable(IntArrayList seed, int[] correction) {
        if (++satisfiableSeeds > REMUS_SATISFIABLE_SEEDS && !levels.isEmpty()) onExplored();
    }

    @Override
    protected void onExplored() {
        satisfiableSeeds = 0;
        excluded.size(levels.popInt());
    }
}
