package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.muster.family.Family;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Some MUSes, each as likely as the product of its groups' weights. */
final class Distribution {
    private static final int NODE_WORK = 3;

    private final Family family;
    private final int[][] bundles;
    private final Meter meter;

    /** By node, the logarithm of the weight of its sets. */
    private final double[] below;

    Distribution(Muses muses, IntToDoubleFunction logWeights, Meter meter) {
        family = muses.family();
        bundles = muses.bundles();
        double[] logs = new double[bundles.length];
        for (int bundle = 0; bundle < logs.length; bundle++) {
            meter.spend(bundles[bundle].length);
            for (int group : bundles[bundle]) logs[bundle] += logWeights.applyAsDouble(group);
        }
        this.meter = meter;
        below = new double[family.nodes()];
        below[Family.NONE] = Logs.ZERO;
        for (int node = Family.END + 1; node < below.length; node++) {
            meter.spend(NODE_WORK);
            below[node] = Logs.sum(below[family.low(node)], logs[family.group(node)] + below[family.high(node)]);
        }
    }

    double logTotal() {
        return below[family.root()];
    }

    /** Ascending. */
    int[] draw(SplittableRandom random) {
        IntArrayList set = new IntArrayList();
        for (int node = family.root(); node != Family.END; ) {
            boolean skips = random.nextDouble() < chanceToSkip(node);
            if (!skips) set.addElements(set.size(), bundles[family.group(node)]);
            node = skips ? family.low(node) : family.high(node);
        }
        meter.spend((long) NODE_WORK * set.size());
        return SortedInts.of(set.toIntArray());
    }

    /** Adds to each group's entry the chance that a draw holds it. */
    void addShares(double[] shares) {
        double[] reached = new double[below.length];
        double[] byBundle = new double[bundles.length];
        reached[family.root()] = 1;
        for (int node = family.root(); node > Family.END; node--) {
            meter.spend(NODE_WORK);
            double skipped = reached[node] * chanceToSkip(node);
            reached[family.low(node)] += skipped;
            reached[family.high(node)] += reached[node] - skipped;
            byBundle[family.group(node)] += reached[node] - skipped;
        }
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            for (int group : bundles[bundle]) shares[group] += byBundle[bundle];
        }
    }

    private double chanceToSkip(int node) {
        double without = below[family.low(node)];
        return without == Logs.ZERO ? 0 : StrictMath.exp(without - below[node]);
    }
}
