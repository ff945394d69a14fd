package org.muster.engine.seed;

import static org.muster.enumerator.EnumeratorTuning.POOL_LOSS_IN_MUSES;
import static org.muster.enumerator.EnumeratorTuning.POOL_QUANTA_PER_MUS;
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
 *
 * <p>With sums the base is a {@link Pool}. The cost of a MUS then differs tenfold between conflicts, by how tight they are. So a
 * base that proves dear is given up for one elsewhere, and each time a little more is tolerated.
 */
public final class Unimus extends SeedShrink {
    private final BitSet base = new BitSet();
    private int satisfiableSeeds;
    /** With sums, the base. */
    private @Nullable Pool pool;
    /** The work in the base, less what its MUSes were worth. It is given up once that passes some times the worth of one. */
    private long loss;

    private long worthOfMus;
    /** Groups of the base that was given up, which the next seed leaves out. */
    private final BitSet avoided = new BitSet();

    public Unimus(Context context) {
        super(context);
        worthOfMus = POOL_QUANTA_PER_MUS * context.plan().quantum();
    }

    /** A core takes what comes first, so a seed from the whole formula widens the base by little. */
    @Override
    void arrange(IntArrayList seed) {
        if (!avoided.isEmpty()) seed.removeIf(avoided::get);
        avoided.clear();
        if (excluded.isEmpty()) seed.sort((int a, int b) -> Boolean.compare(base.get(b), base.get(a)));
    }

    @Override
    protected void onMus(int[] mus, IntArrayList seed) {
        satisfiableSeeds = 0;
        if (!excluded.isEmpty()) return;
        int before = base.cardinality();
        for (int group : mus) base.set(group);
        excludeAllBut(IntList.of(base.stream().toArray()));
        if (context.formula().hasSums() && !excluded.isEmpty() && base.cardinality() > before)
            pool = new Pool(
                    context.formula(), base.stream().toArray(), map.correctionsWithout(excluded), context.meter());
    }

    @Override
    double examine(IntArrayList seed, long budget) {
        Pool within = pool;
        if (within == null || excluded.isEmpty()) return super.examine(seed, budget);
        long start = context.meter().spent();
        Optional<int[]> mus =
                within.musWithin(seed, POOL_SEED_QUANTA * context.plan().quantum());
        satisfiableSeeds = mus.isPresent() ? 0 : satisfiableSeeds + 1;
        loss += context.meter().spent() - start - (mus.isPresent() ? worthOfMus : 0);
        if (loss > POOL_LOSS_IN_MUSES * worthOfMus) giveUpBase();
        if (satisfiableSeeds > UNIMUS_SATISFIABLE_SEEDS) onExplored();
        return mus.map(context.ledger()::claim).orElse(0.0);
    }

    private void giveUpBase() {
        base.stream().filter(group -> context.random().nextInt(4) == 0).forEach(avoided::set);
        base.clear();
        loss = 0;
        worthOfMus += 1 + worthOfMus / 8;
        onExplored();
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
