package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;

/** The true targets of some related minimal models, and a fair sample of those models. */
final class TargetNeighbourhood {
    private static final int SAMPLE = Long.SIZE;

    private final SplittableRandom random;
    private final BitSet members = new BitSet();
    private final List<int[]> sample = new ArrayList<>();
    private long models;

    TargetNeighbourhood(SplittableRandom random) {
        this.random = random;
    }

    /** Takes in the true targets of a model that may reach outside. */
    void extend(IntList model) {
        for (int i = 0; i < model.size(); i++) members.set(model.getInt(i));
    }

    /** Counts a model that lies inside, given by its true targets, ascending. */
    void record(IntList model) {
        long slot = random.nextLong(++models);
        if (sample.size() < SAMPLE) sample.add(model.toIntArray());
        else if (slot < SAMPLE) sample.set((int) slot, model.toIntArray());
    }

    /** Ascending. */
    int[] members() {
        return members.stream().toArray();
    }

    boolean contains(int target) {
        return members.get(target);
    }

    /**
     * A few targets, chosen greedily and at random, of which each sampled model holds one. A model without them is new,
     * and can be found by deletion, whereas a search that must pick its own way past the known models is exponential.
     */
    IntArrayList hittingSet(Trail facts, Meter meter) {
        int[] candidates = members.stream()
                .filter(target -> !facts.isFact(positive(target)))
                .toArray();
        long[] holders = new long[candidates.length];
        long missed = 0;
        for (int model = 0; model < sample.size(); model++) {
            int[] held = sample.get(model);
            for (int i = 0, at = 0; i < candidates.length; i++) {
                while (at < held.length && held[at] < candidates[i]) at++;
                if (at < held.length && held[at] == candidates[i]) holders[i] |= 1L << model;
            }
            missed |= 1L << model;
            meter.spend(1 + held.length / 4);
        }
        IntArrayList chosen = new IntArrayList();
        for (int best = widest(holders, missed); best >= 0; best = widest(holders, missed)) {
            meter.spend(holders.length);
            chosen.add(candidates[best]);
            missed &= ~holders[best];
        }
        return chosen;
    }

    /** One that hits at least half as many of the missed models as any other, or -1 if none hits one. */
    private int widest(long[] holders, long missed) {
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < holders.length; i++) {
            double score = Long.bitCount(holders[i] & missed) * (1 + random.nextDouble());
            if (score <= bestScore) continue;
            best = i;
            bestScore = score;
        }
        return best;
    }
}
