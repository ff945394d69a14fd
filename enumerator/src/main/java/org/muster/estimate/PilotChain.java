package org.muster.estimate;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * A chain that walks on at the true weights, in legs. It measures the blame, and tunes the slicing: groups with more blame
 * get a better chance, and all chances are scaled so that most slices fit a budget of a few times what the MUS alone
 * costs. Cheaper slices are mostly overhead, and the cost of larger ones grows faster than their reach.
 */
final class PilotChain {
    private static final double COST_OVER_BARE_MUS = 4;

    /** What each group is granted on top of its blame, as a fraction of the mean. */
    private static final double FLOOR = 0.3;

    /** The fraction of slices that should need thinning. */
    private static final double THINNED = 0.2;

    /** The weight of the latest leg in the blame. Legs grow, and the first ones still show where the chain began. */
    private static final double RECENCY = 0.3;

    private static final double MOST_SCALE = 1e3;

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
        for (int group : mus) blame[group] = RECENCY;
        legBlame = new double[blame.length];
        bareCost = costOfBareMus();
        slicing = tunedSlicing();
    }

    /** The scale follows the thinnings ever more slowly (Robbins and Monro 1951), so that it does not bias the blame. */
    void step() {
        chain.step(slicing).addShares(legBlame);
        double slack = THINNED - Math.min(1, chain.thinnings());
        scale = Math.min(MOST_SCALE, scale * StrictMath.exp(slack / (1 + ++steps / 8.0)));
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
        return legStart == 0 ? latest : (1 - RECENCY) * earlier + RECENCY * latest;
    }

    private double costOfBareMus() {
        long start = diagrams.meter().spent();
        diagrams.muses(chain.mus(), Meter.UNLIMITED);
        return (double) Math.max(leastCost, diagrams.meter().spent() - start + blame.length);
    }

    /** Chances in plain proportion to the blame would hold the chain where it has been. */
    private Slicing tunedSlicing() {
        double floor = FLOOR * (1 + Arrays.stream(blame).sum()) / blame.length;
        double[] preferences =
                Arrays.stream(blame).map(share -> Math.sqrt(share + floor)).toArray();
        return new Slicing(preferences, scale, (long) (COST_OVER_BARE_MUS * bareCost));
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
