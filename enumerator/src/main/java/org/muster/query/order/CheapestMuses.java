package org.muster.query.order;

import static org.muster.enumerator.EnumeratorTuning.HITTING_SETS_ALONE_QUANTA;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.query.circuit.CheapestFirst;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Shares;

/**
 * The MUSes by ascending weight. Two searches share the work evenly and both find MUSes. The cheapest of those comes
 * next once hitting sets show that no other is cheaper, or once the engines have delivered all.
 */
public final class CheapestMuses implements Ordered {
    private final Run run;
    private final IntToLongFunction weights;
    private final Precheck precheck;
    private @Nullable ProvenMuses proven;
    private @Nullable ListedMuses listed;

    private final Shares<Side> turns = new Shares<>();

    /** The sets given at the latest cost, as each may be found again. */
    private final Set<int[]> given = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);

    private @Nullable BigInteger givenCost;
    private int @Nullable [] best;
    private @Nullable BigInteger bestCost;

    private enum Side {
        HITTING_SETS,
        ENGINES
    }

    public CheapestMuses(Run run, IntToLongFunction weights) {
        this.run = run;
        this.weights = weights;
        turns.add(Side.HITTING_SETS, 0);
        turns.add(Side.ENGINES, HITTING_SETS_ALONE_QUANTA * run.settings.quantum);
        precheck = Precheck.forStartingMus(run);
        best = precheck.wantedMus();
    }

    @Override
    public int @Nullable [] next() {
        if (proven == null) {
            proven = new ProvenMuses(run, precheck.hardenedKernel(false), weights);
            if (best != null) proven.add(best);
        }
        while (true) {
            boolean isAllKnown = listed != null && listed.isComplete();
            CheapestFirst cheaper = cheaperQueue(proven);
            BigInteger cost = cheaper.nextCost();
            BigInteger bound = isAllKnown ? null : proven.lowerBound();
            if (cost == null && bound == null) return null;
            if (cost != null && (bound == null || cost.compareTo(bound) <= 0)) {
                int[] mus = take(cheaper, cost, isAllKnown && cheaper != proven.found);
                if (mus != null) return mus;
            } else {
                if (givenCost == null && cost != null && !cost.equals(bestCost)) best = cheaper.peek();
                bestCost = cost;
                work(proven, run.settings.limit == 1 ? cost : null);
            }
        }
    }

    /** On a tie, that of the hitting sets. */
    private CheapestFirst cheaperQueue(ProvenMuses hitting) {
        BigInteger other = listed == null ? null : listed.found.nextCost();
        BigInteger own = hitting.found.nextCost();
        return listed != null && other != null && (own == null || other.compareTo(own) < 0)
                ? listed.found
                : hitting.found;
    }

    /**
     * Null for a MUS that was given already, as were all that cost less than the latest. One that no search can find
     * again need not be remembered.
     */
    private int @Nullable [] take(CheapestFirst queue, BigInteger cost, boolean isFinal) {
        int[] mus = queue.peek();
        if (givenCost == null) best = mus;
        queue.advance();
        if (givenCost != null && cost.compareTo(givenCost) < 0) return null;
        if (!cost.equals(givenCost)) given.clear();
        givenCost = cost;
        boolean isNew = isFinal ? !given.contains(mus) : given.add(mus);
        return isNew ? mus : null;
    }

    private void work(ProvenMuses hitting, @Nullable BigInteger needless) {
        long start = run.meter.spent();
        if (turns.next() == Side.HITTING_SETS) {
            hitting.step();
            turns.charge(1 + run.meter.spent() - start, 1);
            return;
        }
        if (listed == null) listed = new ListedMuses(run, precheck, weights);
        listed.step(needless);
        if (listed.canGoOn()) turns.charge(1 + run.meter.spent() - start + listed.takeWork(), 1);
        else turns.remove();
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return best;
    }

    /** Until the first MUS is given: none costs less. */
    public BigInteger lowerBound() {
        BigInteger bound = proven == null ? BigInteger.ZERO : proven.lowerBound();
        if (best == null) return bound == null ? BigInteger.ZERO : bound;
        BigInteger cost = Arrays.stream(best)
                .mapToObj(group -> BigInteger.valueOf(weights.applyAsLong(group)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return bound == null ? cost : bound.min(cost);
    }
}
