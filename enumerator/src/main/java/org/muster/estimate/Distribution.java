package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.muster.family.Family;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** The sets of a family, each as likely as the product of its groups' weights. */
final class Distribution {
    private static final int NODE_WORK = 3;

    private final Family family;
    private final Meter meter;

    /** By node, the logarithm of the weight of its sets. */
    private final double[] below;

    Distribution(Family family, IntToDoubleFunction logWeights, Meter meter) {
        this.family = family;
        this.meter = meter;
        below = new double[family.nodes()];
        below[Family.NONE] = Logs.ZERO;
        for (int node = Family.END + 1; node < below.length; node++) {
            meter.spend(NODE_WORK);
            double with = logWeights.applyAsDouble(family.group(node)) + below[family.high(node)];
            below[node] = Logs.sum(below[family.low(node)], with);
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
            if (!skips) set.add(family.group(node));
            node = skips ? family.low(node) : family.high(node);
        }
        meter.spend((long) NODE_WORK * set.size());
        return SortedInts.of(set.toIntArray());
    }

    /** Adds to each group's entry the chance that a draw holds it. */
    void addShares(double[] shares) {
        double[] reached = new double[below.length];
        reached[family.root()] = 1;
        for (int node = family.root(); node > Family.END; node--) {
            meter.spend(NODE_WORK);
            double skipped = reached[node] * chanceToSkip(node);
            reached[family.low(node)] += skipped;
            reached[family.high(node)] += reached[node] - skipped;
            shares[family.group(node)] += reached[node] - skipped;
        }
    }

    private double chanceToSkip(int node) {
        double without = below[family.low(node)];
        return without == Logs.ZERO ? 0 : Math.exp(without - below[node]);
    }
}
