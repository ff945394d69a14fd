package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.SLICE_THINNING;
import static org.muster.enumerator.EnumeratorTuning.THINNED_BUDGET_GROWTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.muster.solver.work.SortedInts;

/**
 * A Gibbs chain over MUSes. A step draws a slice around the current MUS, and then the next MUS from all that the slice
 * holds. Dividing each group's weight by its chance to be in the slice makes up for the slice having been drawn around
 * one of them, so a MUS is visited in proportion to its weight.
 *
 * <p>A slice that is out of budget is thinned and tried again. Were the chain to stand still instead, it would hardly
 * reach the large MUSes, whose slices are dear and which are often the most.
 */
final class Chain {
    private static final int STEP_WORK = 300;

    private final SliceDiagrams diagrams;
    private final WeightedPart part;
    private final int[] allGroups;
    private int[] mus;
    private int thinnings;

    Chain(SliceDiagrams diagrams, WeightedPart part, int[] mus) {
        this.diagrams = diagrams;
        this.part = part;
        this.mus = mus;
        allGroups = SortedInts.range(part.formula().groups());
    }

    /** Ascending. */
    int[] mus() {
        return mus;
    }

    /** How often the last slice was thinned. */
    int thinnings() {
        return thinnings;
    }

    /** Takes a step, and returns the distribution from which the next MUS was drawn. */
    Distribution step(Slicing slicing) {
        return moveWithin(slice(slicing), slicing, part::logWeight);
    }

    /** Takes a step under new weights, and returns the logarithm of what the change does to the slice's total weight. */
    double anneal(Slicing slicing, IntToDoubleFunction before, IntToDoubleFunction after) {
        Muses muses = slice(slicing);
        return moveWithin(muses, slicing, after).logTotal()
                - weigh(muses, slicing, before).logTotal();
    }

    private Muses slice(Slicing slicing) {
        int[] slice = keep(allGroups, slicing::chance);
        double budget = (double) slicing.budget;
        for (thinnings = 0; slice.length > mus.length; thinnings++) {
            Muses muses = diagrams.muses(slice, (long) budget);
            if (muses != null) return part.preferWanted(muses);
            slice = keep(slice, group -> SLICE_THINNING);
            budget *= THINNED_BUDGET_GROWTH;
        }
        return Muses.of(mus);
    }

    /** The MUS, and each other of some ascending groups by its chance. */
    private int[] keep(int[] groups, IntToDoubleFunction chance) {
        diagrams.meter().spend(STEP_WORK + groups.length);
        IntArrayList kept = new IntArrayList();
        int next = 0;
        for (int group : groups) {
            boolean member = next < mus.length && mus[next] == group;
            if (member) next++;
            if (member || diagrams.random().nextDouble() < chance.applyAsDouble(group)) kept.add(group);
        }
        return kept.toIntArray();
    }

    private Distribution moveWithin(Muses muses, Slicing slicing, IntToDoubleFunction logWeights) {
        Distribution next = weigh(muses, slicing, logWeights);
        mus = next.draw(diagrams.random());
        return next;
    }

    private Distribution weigh(Muses muses, Slicing slicing, IntToDoubleFunction logWeights) {
        double logThinning = thinnings * StrictMath.log(SLICE_THINNING);
        return new Distribution(
                muses,
                group -> logWeights.applyAsDouble(group) - slicing.logChance(group) - logThinning,
                diagrams.meter());
    }
}
