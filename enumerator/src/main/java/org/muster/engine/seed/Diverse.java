package org.muster.engine.seed;

import static org.muster.enumerator.EnumeratorTuning.DIVERSE_SATISFIABLE_SEEDS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.engine.asp.AspEngine;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Outcome;

/** MARCO for readers: seeds and cores keep the groups that earlier MUSes used least. */
public final class Diverse extends SeedShrink {
    private final int[] uses;
    private @Nullable RunningEngine standIn;
    private int satisfiableSeeds;

    public Diverse(Context context) {
        super(context);
        uses = new int[context.formula().groups()];
    }

    /** Once many disjoint MUSes are known, nearly all seeds are satisfiable. ASP then finds the next MUS instead. */
    @Override
    public double step(long budget) {
        if (satisfiableSeeds < DIVERSE_SATISFIABLE_SEEDS) return super.step(budget);
        if (standIn == null) standIn = new AspEngine(context);
        double found = standIn.step(budget);
        satisfiableSeeds = found > 0 ? 0 : DIVERSE_SATISFIABLE_SEEDS - 1;
        return found;
    }

    @Override
    protected void onSatisfiable(IntArrayList seed, int[] correction) {
        satisfiableSeeds++;
    }

    /** Keeps the shortest unsatisfiable start of the seed, in steps of an eighth, so that no core can stray beyond it. */
    @Override
    void arrange(IntArrayList seed) {
        IntArrayList sorted = IntArrayList.wrap(context.shuffled(seed.toIntArray()));
        sorted.sort((int a, int b) -> Integer.compare(uses[a], uses[b]));
        seed.clear();
        while (seed.size() < sorted.size()) {
            int end = Math.min(sorted.size(), seed.size() + 1 + sorted.size() / 8);
            seed.addAll(sorted.subList(seed.size(), end));
            if (solver.solve(seed, context.plan().quantum()) == Outcome.NONE) return;
        }
    }

    @Override
    protected void onMus(int[] mus, IntArrayList seed) {
        satisfiableSeeds = 0;
        for (int group : mus) uses[group]++;
        for (int group = 0; group < uses.length; group++) map.favour(group, 1.0 / (1 + uses[group]));
    }
}
