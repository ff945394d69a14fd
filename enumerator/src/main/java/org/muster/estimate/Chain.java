package org.muster.estimate;

import java.util.function.IntToDoubleFunction;
import org.muster.family.Family;

/**
 * A Gibbs chain over MUSes. A step draws a slice around the current MUS, and then the next MUS from all that the slice
 * holds. Dividing each group's weight by its chance to be in a slice makes up for the slice having been drawn around
 * one of them, so a MUS is visited in proportion to its weight. A slice that is out of budget leaves the MUS as it is.
 */
final class Chain {
    private final SliceDiagrams diagrams;
    private int[] mus;

    Chain(SliceDiagrams diagrams, int[] mus) {
        this.diagrams = diagrams;
        this.mus = mus;
    }

    /** Ascending. */
    int[] mus() {
        return mus;
    }

    /** Takes a step, and returns the distribution from which the next MUS was drawn. */
    Distribution step(Slicing slicing, IntToDoubleFunction logWeights) {
        return moveWithin(slice(slicing), slicing, logWeights);
    }

    /** Takes a step under new weights, and returns the logarithm of what the change does to the slice's total weight. */
    double anneal(Slicing slicing, IntToDoubleFunction before, IntToDoubleFunction after) {
        Muses muses = slice(slicing);
        return moveWithin(muses, slicing, after).logTotal()
                - weigh(muses, slicing, before).logTotal();
    }

    private Muses slice(Slicing slicing) {
        diagrams.meter().spend(diagrams.formula().groups());
        Muses muses = diagrams.muses(slicing.around(mus, diagrams.random()), slicing.budget);
        return muses == null ? Muses.of(mus) : muses;
    }

    private Distribution moveWithin(Muses muses, Slicing slicing, IntToDoubleFunction logWeights) {
        Distribution next = weigh(muses, slicing, logWeights);
        mus = next.draw(diagrams.random());
        return next;
    }

    private Distribution weigh(Muses muses, Slicing slicing, IntToDoubleFunction logWeights) {
        return new Distribution(
                muses, group -> logWeights.applyAsDouble(group) - slicing.logChance(group), diagrams.meter());
    }
}
