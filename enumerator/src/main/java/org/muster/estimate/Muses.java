package org.muster.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.muster.family.Family;

/** Some MUSes of a part, as a family of sets of bundles. A bundle is groups that go together, and no two share a group. */
record Muses(Family family, int[][] bundles) {
    static Muses of(int[] mus) {
        return new Muses(Family.of(new int[] {0}), new int[][] {mus});
    }

    /** Each group is a bundle of its own. */
    static Muses of(Family family) {
        int groups = 1
                + IntStream.range(Family.END + 1, family.nodes())
                        .map(family::group)
                        .max()
                        .orElse(-1);
        int[][] bundles = new int[groups][];
        Arrays.setAll(bundles, group -> new int[] {group});
        return new Muses(family, bundles);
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
