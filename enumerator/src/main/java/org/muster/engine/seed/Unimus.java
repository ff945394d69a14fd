package org.muster.engine.seed;

import static org.muster.enumerator.EnumeratorTuning.POOL_SEED_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.UNIMUS_PROMISE_ON_SUMS;
import static org.muster.enumerator.EnumeratorTuning.UNIMUS_SATISFIABLE_SEEDS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.schedule.Context;

/**
 * UNIMUS (Bendík and Černá 2020): seeds are drawn from the union of the MUSes found so far, where they are nearly
 * minimal. When that base stops paying, a seed from the whole formula widens it.
 */
public final class Unimus extends SeedShrink {
    private final BitSet base = new BitSet();
    private int satisfiableSeeds;
    /** With sums, the base. */
    private @Nullable Pool pool;

    public Unimus(Context context) {
        super(context);
    }

    /** A core takes what comes first, so a seed from the whole formula widens the base by little. */
    @Override
    void arrange(IntArrayList seed) {
        if (excluded.isEmpty()) seed.sort((int a, int b) -> Boolean.compare(base.get(b), base.get(a)));
    }

    @Override
    protected void onMus(int[] mus, IntArrayList seed) {
        satisfiableSeeds = 0;
        if (!excluded.isEmpty()) return;
        for (int group : mus) base.set(group);
        excludeAllBut(IntList.of(base.stream().toArray()));
        if (context.formula().hasSums())
            pool = new Pool(
                    context.formula(), base.stream().toArray(), map.correctionsWithout(excluded), context.meter());
    }

    @Override
    double examine(IntArrayList seed, long budget) {
        Pool within = pool;
        if (within == null || excluded.isEmpty()) return super.examine(seed, budget);
        Optional<int[]> mus =
                within.musWithin(seed, POOL_SEED_QUANTA * context.plan().quantum());
        if (mus.isPresent()) {
            satisfiableSeeds = 0;
            return context.ledger().claim(mus.get());
        }
        if (++satisfiableSeeds > UNIMUS_SATISFIABLE_SEEDS) onExplored();
        return 0;
    }

    @Override
    public double promise() {
        return context.formula().hasSums() && !context.plan().counting() ? UNIMUS_PROMISE_ON_SUMS : 1;
    }

    @Override
    protected void onSatisfiable(IntArrayList seed, int[] correction) {
        if (++satisfiableSeeds > UNIMUS_SATISFIABLE_SEEDS) onExplored();
    }

    @Override
    protected void onExplored() {
        excluded.clear();
    }
}
