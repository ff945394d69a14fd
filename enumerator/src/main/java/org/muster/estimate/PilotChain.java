package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.BLAME_FLOOR;
import static org.muster.enumerator.EnumeratorTuning.BLAME_RECENCY;
import static org.muster.enumerator.EnumeratorTuning.MOST_SLICE_SCALE;
import static org.muster.enumerator.EnumeratorTuning.SLICE_COST_OVER_BARE_MUS;
import static org.muster.enumerator.EnumeratorTuning.THINNED_SLICES;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * A chain that walks on at the true weights, in legs. It measures the blame, and tunes the slicing: groups with more blame
 * get a better chance, and all chances are scaled so that most slices fit a budget of a few times what the MUS alone
 * costs. Cheaper slices are mostly overhead, and the cost of larger ones grows faster than their reach.
 */
final class PilotChain {
    private final SliceDiagrams diagrams;
    private final long leastCost;
    private final Chain chain;
    private final double[] legBlame;
    private double[] blame;
    private double bareCost;
    private double scale = 0.2;
    private Slicing slicing;
    private long steps;
    private long legStart;

    PilotChain(SliceDiagrams diagrams, WeightedPart part, int[] mus, long leastCost) {
        this.leastCost = leastCost;
        this.diagrams = diagrams;
        chain = new Chain(diagrams, part, mus);
        blame = new double[part.formula().groups()];
        for (int group : mus) blame[group] = BLAME_RECENCY;
        legBlame = new double[blame.length];
        bareCost = costOfBareMus();
        slicing = tunedSlicing();
    }

    /** The scale follows the thinnings ever more slowly (Robbins and Monro 1951), so that it does not bias the blame. */
    void step() {
        chain.step(slicing).addShares(legBlame);
        double slack = THINNED_SLICES - Math.min(1, chain.thinnings());
        scale = Math.min(MOST_SLICE_SCALE, scale * StrictMath.exp(slack / (1 + ++steps / 8.0)));
        slicing = slicing.scaled(scale);
    }

    void endLeg() {
        double[] earlier = blame;
        blame = new double[earlier.length];
        Arrays.setAll(blame, group -> blend(earlier[group], legBlame[group] / (steps - legStart)));
        bareCost = blend(bareCost, costOfBareMus());
        slicing = tunedSlicing();
        Arrays.fill(legBlame, 0);
        legStart = steps;
    }

    /** What was guessed before the first leg leaves no trace. */
    private double blend(double earlier, double latest) {
        return legStart == 0 ? latest : (1 - BLAME_RECENCY) * earlier + BLAME_RECENCY * latest;
    }

    private double costOfBareMus() {
        long start = diagrams.meter().spent();
        diagrams.muses(chain.mus(), Meter.UNLIMITED);
        return (double) Math.max(leastCost, diagrams.meter().spent() - start + blame.length);
    }

    /** Chances in plain proportion to the blame would hold the chain where it has been. */
    private Slicing tunedSlicing() {
        double floor = BLAME_FLOOR * (1 + Arrays.stream(blame).sum()) / blame.length;
        double[] preferences =
                Arrays.stream(blame).map(share -> Math.sqrt(share + floor)).toArray();
        return new Slicing(preferences, scale, (long) (SLICE_COST_OVER_BARE_MUS * bareCost));
    }

    int[] mus() {
        return chain.mus();
    }

    /** By group, as of the last leg. The array is never changed. */
    double[] blame() {
        return blame;
    }

    Slicing slicing() {
        return slicing;
    }
}
