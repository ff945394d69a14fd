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
        for (Constraint constraint : constraints) {
            if (hasSums && constraint.owner() == HARD) builder.hard(sum(constraint));
            else if (hasSums) builder.add(constraint.owner(), sum(constraint));
            else if (constraint.owner() == HARD) builder.hard(constraint.literals());
            else builder.add(constraint.owner(), constraint.literals());
        }
        return builder;
    }

    private static Expression sum(Constraint constraint) {
        Expression.Sum sum = Expression.sum();
        for (int i = 0; i < constraint.literals().length; i++) {
            Expression variable = Expression.variable("v" + Math.abs(constraint.literals()[i]));
            sum = sum.plus(constraint.weights()[i], constraint.literals()[i] > 0 ? variable : Expression.not(variable));
        }
        return sum.atLeast(constraint.bound());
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
