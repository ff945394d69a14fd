package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/** How a chain draws its slices: the current MUS, and each other group by a chance of its own. Immutable. */
final class Slicing {
    private final double[] preferences;
    private final double[] logPreferences;
    private final double scale;
    private final double logScale;

    /** The work after which a slice is given up. */
    final long budget;

    /** A group's chance is its preference times the scale, or 1 if that is less. Both are positive. */
    Slicing(double[] preferences, double scale, long budget) {
        this(preferences, Arrays.stream(preferences).map(Math::log).toArray(), scale, budget);
    }

    private Slicing(double[] preferences, double[] logPreferences, double scale, long budget) {
        this.preferences = preferences;
        this.logPreferences = logPreferences;
        this.scale = scale;
        this.budget = budget;
        logScale = Math.log(scale);
    }

    Slicing scaled(double newScale) {
        return new Slicing(preferences, logPreferences, newScale, budget);
    }

    /** Both are ascending. */
    int[] around(int[] mus, SplittableRandom random) {
        IntArrayList slice = new IntArrayList();
        int next = 0;
        for (int group = 0; group < preferences.length; group++) {
            boolean member = next < mus.length && mus[next] == group;
            if (member) next++;
            if (member || random.nextDouble() < scale * preferences[group]) slice.add(group);
        }
        return slice.toIntArray();
    }

    double logChance(int group) {
        return Math.min(0, logScale + logPreferences[group]);
    }
}
