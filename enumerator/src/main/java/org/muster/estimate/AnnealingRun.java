package org.muster.estimate;

import java.util.function.IntToDoubleFunction;

/**
 * One run of annealed importance sampling (Neal 2001). It starts from an exact draw of a base, where all other groups
 * have the weight 0, and raises their weights to the true ones step by step. The mean of its weight is at most the count,
 * whether or not the chain mixes; docs/estimates.md has the proof.
 */
final class AnnealingRun {
    final Base base;
    private final Slicing slicing;
    private final WeightedPart part;
    private final Chain chain;
    private final long steps;
    private long taken;
    private double logWeight;

    AnnealingRun(SliceDiagrams diagrams, WeightedPart part, Base base, Slicing slicing, long steps) {
        this.base = base;
        this.slicing = slicing;
        this.part = part;
        this.steps = steps;
        chain = new Chain(diagrams, part, base.muses().draw(diagrams.random()));
        logWeight = Logs.of(base.count());
    }

    /** Returns whether the run is over. */
    boolean step() {
        logWeight += chain.anneal(slicing, weightsAfter(taken), weightsAfter(taken + 1));
        return ++taken == steps;
    }

    /** The number of outside groups in a MUS is about Poisson, for which a square makes all steps equally noisy. */
    private IntToDoubleFunction weightsAfter(long step) {
        double logFactor = 2 * StrictMath.log(step / (double) steps);
        return group -> part.logWeight(group) + (base.groups().get(group) ? 0 : logFactor);
    }

    double logWeight() {
        return logWeight;
    }
}
