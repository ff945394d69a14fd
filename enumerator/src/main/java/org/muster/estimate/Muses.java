package org.muster.estimate;

import java.util.Arrays;
import org.muster.family.Family;

/** Some MUSes of a part, as a family of sets of bundles. A bundle is groups that go together, and no two share a group. */
record Muses(Family family, int[][] bundles) {
    static Muses of(int[] mus) {
        return new Muses(Family.of(new int[] {0}), new int[][] {mus});
    }

    boolean isEmpty() {
        return family.root() == Family.NONE;
    }

    /** Those that hold a group. */
    Muses holding(int group) {
        return new Muses(
                family.holding(bundle -> Arrays.stream(bundles[bundle]).anyMatch(member -> member == group)), bundles);
    }
}
