package org.muster.estimate;

import java.io.Serializable;
import java.util.List;

/**
 * What one {@link Replica} has to show.
 *
 * @param runs those that are over
 * @param unfinished the steps planned for a run that has begun, or 0
 * @param blame by group, as its pilot has it
 */
record Trace(List<Weight> runs, long unfinished, double[] blame) implements Serializable {
    /** The outcome of a run of so many steps. */
    record Weight(long steps, double log) implements Serializable {
        /** Its weight in a mean. A short run is not only noisier than a long one, but also more often far too low. */
        double say() {
            return (double) steps * steps;
        }
    }

    long steps() {
        return runs.stream().mapToLong(Weight::steps).sum();
    }
}
