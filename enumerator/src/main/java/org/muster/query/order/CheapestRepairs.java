package org.muster.query.order;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.subsets.BoundMinimiser;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.Minimiser;
import org.muster.run.Run;
import org.muster.schedule.Shares;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * The MCSes by ascending weight: MaxSAT, with each answer blocked. With sums, a search by cores and one under a bound take
 * turns. What a model drops need not be minimal if it is not yet optimal, if weights are 0, or if the model was made to
 * violate the required group; so another solver shrinks it.
 */
public final class CheapestRepairs implements Ordered {
    private final Run run;
    private final long[] weights;
    private final List<Minimiser> minimisers = new ArrayList<>();
    private final Shares<Minimiser> shares = new Shares<>();
    private final boolean optimaAreMinimal;
    private final boolean hasSums;
    private @Nullable CorrectionSets corrections;
    /** Until the first answer: the cheapest MCS so far, and the cheapest set that is yet to be shrunk. */
    private int @Nullable [] best;

    private int @Nullable [] unshrunk;
    private @Nullable BigInteger leastCost;
    private boolean isFirst = true;
    /** What the last turn has proven to be the next answer, if anything. */
    private int @Nullable [] proven;

    public CheapestRepairs(Run run, IntToLongFunction weightOf) {
        this.run = run;
        hasSums = run.cnf().hasSums();
        weights = IntStream.range(0, run.cnf().groups()).mapToLong(weightOf).toArray();
        if (BoundMinimiser.suits(run.cnf(), weights) && run.filter.passesAll())
            minimisers.add(new BoundMinimiser(run.cnf(), weights, run.meter));
        minimisers.add(new CoreMinimiser(run, weights));
        for (Minimiser minimiser : minimisers) shares.add(minimiser, 0);
        optimaAreMinimal = run.filter.passesAll() && Arrays.stream(weights).allMatch(weight -> weight > 0);
    }

    @Override
    public int @Nullable [] next() {
        while (true) {
            Outcome outcome = takeTurn();
            if (outcome == Outcome.NONE) return null;
            int[] repair = proven;
            if (repair == null) continue;
            for (Minimiser minimiser : minimisers) minimiser.block(repair);
            leastCost = null;
            unshrunk = null;
            if (!run.filter.passes(repair)) continue;
            isFirst = false;
            return repair;
        }
    }

    /** FOUND once the next set is proven, NONE if there is no more. */
    Outcome takeTurn() {
        proven = null;
        Minimiser minimiser = shares.next();
        long start = run.meter.spent();
        Outcome outcome = minimiser.improve(run.settings.quantum);
        shares.charge(run.meter.spent() - start + 1, 1);
        if (minimiser.isOptimal()) proven = optimaAreMinimal ? minimiser.dropped() : shrunk(minimiser.dropped());
        else if (outcome == Outcome.NONE) return outcome;
        else if (isFirst) keepAnAnswerReady(minimiser, outcome == Outcome.FOUND);
        return proven == null ? Outcome.PAUSED : Outcome.FOUND;
    }

    private int[] shrunk(int[] dropped) {
        corrections().within(dropped, Meter.UNLIMITED);
        return corrections().current();
    }

    /** With sums, shrinking is dear. It then waits for the models to stop coming, and gets one turn in each round. */
    private void keepAnAnswerReady(Minimiser minimiser, boolean hasNewModel) {
        if (hasNewModel) offer(minimiser);
        boolean shrinks = !hasSums || (!hasNewModel && minimiser instanceof CoreMinimiser);
        if (shrinks && unshrunk != null && corrections().within(unshrunk, run.settings.quantum) == Outcome.FOUND) {
            unshrunk = null;
            int[] repair = corrections().current();
            if (run.filter.passes(repair) && (best == null || cost(repair).compareTo(cost(best)) < 0)) best = repair;
        }
        if (best != null && cost(best).compareTo(minimiser.lowerBound()) <= 0) proven = best;
    }

    private void offer(Minimiser minimiser) {
        int[] dropped = minimiser.dropped();
        if (leastCost != null && cost(dropped).compareTo(leastCost) >= 0) return;
        leastCost = cost(dropped);
        unshrunk = dropped;
        if (hasSums) corrections().startFrom(minimiser.model());
    }

    /** It keeps heavy groups first. */
    private CorrectionSets corrections() {
        if (corrections == null)
            corrections = CorrectionSets.byPriority(
                    run.cnf(), group -> 1 + Long.SIZE - Long.numberOfLeadingZeros(weights[group]), run.meter);
        return corrections;
    }

    private BigInteger cost(int[] repair) {
        run.meter.spend(4L * repair.length);
        return Arrays.stream(repair)
                .mapToObj(group -> BigInteger.valueOf(weights[group]))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return proven != null && run.filter.passes(proven) ? proven : best;
    }

    /** With sums, a good set comes at once, while showing that no member can be spared may be as hard as the optimum. */
    @Override
    public int @Nullable [] unprovenSoFar() {
        return hasSums && run.filter.passesAll() && unshrunk != null && unshrunk.length > 0 ? unshrunk : null;
    }
}
