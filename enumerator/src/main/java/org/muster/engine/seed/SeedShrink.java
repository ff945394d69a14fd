package org.muster.engine.seed;

import static org.muster.enumerator.EnumeratorTuning.SEED_WORK_PER_SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * What the seed engines share. A seed is a maximal unexplored set among some groups. An unsatisfiable one shrinks to
 * a new MUS; a satisfiable one gives a correction set. The subclass says where to look next.
 *
 * <p>The cost of deciding a seed has a heavy tail, and a step holds up all other engines. So a seed that outlasts the
 * patience is given up for another. The patience then doubles, and it wanes with each answer.
 */
public abstract class SeedShrink implements RunningEngine {
    protected final Context context;
    final ExploredMap map;
    public final SubsetSolver solver;

    /** The groups that the next seed must leave out. The subclass keeps it. */
    protected final IntArrayList excluded = new IntArrayList();

    private final MusExtractor extractor;
    private boolean hasTriedHint;
    private long patience;

    protected SeedShrink(Context context) {
        this.context = context;
        extractor = new MusExtractor(context.formula(), context.meter());
        map = new ExploredMap(context);
        solver = new SubsetSolver(context.formula(), context.meter());
        patience = context.plan().quantum();
    }

    /** Puts a seed in the order in which its groups should be kept. */
    void arrange(IntArrayList seed) {}

    protected void onMus(int[] mus, IntArrayList seed) {}

    protected void onSatisfiable(IntArrayList seed, int[] correction) {}

    /** No seed is left without the excluded groups, of which there are some. */
    protected void onExplored() {}

    @Override
    public double step(long budget) {
        if (!hasTriedHint && context.hint().length > 0) {
            hasTriedHint = true;
            return examine(new IntArrayList(context.hint()), Meter.UNLIMITED);
        }
        Outcome outcome = map.findSeed(excluded, budget);
        if (outcome == Outcome.FOUND)
            return examine(
                    map.seed(),
                    patience + SEED_WORK_PER_SIZE * context.formula().size());
        if (outcome == Outcome.NONE && excluded.isEmpty()) context.ledger().complete();
        else if (outcome == Outcome.NONE) onExplored();
        return 0;
    }

    /** Returns about how many new MUSes it found. */
    double examine(IntArrayList seed, long budget) {
        arrange(seed);
        Outcome outcome = solver.solve(seed, budget);
        if (outcome == Outcome.PAUSED) {
            patience *= 2;
            map.shuffle();
            return 0;
        }
        patience = Math.max(context.plan().quantum(), patience - patience / 8);
        if (outcome == Outcome.FOUND) {
            int[] correction = solver.violated();
            if (correction.length == 1) solver.rotate(context.ledger()::addNecessary);
            else context.ledger().addCorrection(correction);
            onSatisfiable(seed, correction);
            return 0;
        }
        int[] core = solver.core();
        int[] candidates = seed.intStream()
                .filter(group -> SortedInts.contains(core, group))
                .toArray();
        int[] mus = extractor.shrink(candidates, map.criticalIn(core));
        onMus(mus, seed);
        return context.ledger().claim(mus);
    }

    /** Excludes, after those that are excluded already, all groups but these. */
    final void excludeAllBut(IntList kept) {
        boolean[] settled = new boolean[context.formula().groups()];
        for (int i = 0; i < kept.size(); i++) settled[kept.getInt(i)] = true;
        for (int i = 0; i < excluded.size(); i++) settled[excluded.getInt(i)] = true;
        for (int group = 0; group < settled.length; group++) {
            if (!settled[group]) excluded.add(group);
        }
        context.meter().spend(settled.length);
    }
}
