package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muster.formula.GroupedCnf.HARD;

import java.util.List;
import org.muster.testing.SmallCnf;

/** A small random formula with its brute force, as the API takes it. */
final class Sample extends SmallCnf {
    Sample(int seed) {
        super(seed);
    }

    /** Group g is the integer g. */
    Formula<Integer> formula() {
        return builder().build();
    }

    Formula.Builder<Integer> builder() {
        Formula.Builder<Integer> builder = Formula.builder();
        for (int i = 0; i < clauses.size(); i++) {
            if (owners.get(i) == HARD) builder.hard(clauses.get(i));
            else builder.add(owners.get(i), clauses.get(i));
        }
        return builder;
    }

    static int mask(List<Integer> groups) {
        assertEquals(groups.stream().sorted().distinct().toList(), groups);
        return groups.stream().mapToInt(group -> 1 << group).sum();
    }

    /** Ascending, and with any repeats. */
    static List<Integer> masks(Listing<Integer> listing) {
        return listing.stream().map(Sample::mask).sorted().toList();
    }
}
