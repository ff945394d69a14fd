package org.muster.estimate;

import java.util.Arrays;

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
        this(preferences, Arrays.stream(preferences).map(StrictMath::log).toArray(), scale, budget);
    }

    private Slicing(double[] preferences, double[] logPreferences, double scale, long budget) {
        this.preferences = preferences;
        this.logPreferences = logPreferences;
        this.scale = scale;
        this.budget = budget;
        logScale = StrictMath.log(scale);
    }

    Slicing scaled(double newScale) {
        return new Slicing(preferences, logPreferences, newScale, budget);
    }

    double chance(int group) {
        return Math.min(1, scale * preferences[group]);
    }

    double logChance(int group) {
        return Math.min(0, logScale + logPreferences[group]);
    }
}
