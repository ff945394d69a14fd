package org.muster.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.solver.cdcl.Literals;

/** Small random systems, with brute force over their assignments, which are bit masks. */
public final class RandomInequalities {
    private RandomInequalities() {}

    /** The weights are all 1, small, of any size, or huge and nearly equal, so that they nearly cancel. */
    public static Inequality one(int variables, Random random) {
        int[] literals = random.ints(0, variables)
                .distinct()
                .limit(1 + random.nextInt(variables))
                .map(variable -> Literals.positive(variable) + random.nextInt(2))
                .toArray();
        int kind = random.nextInt(6);
        long[] weights = IntStream.range(0, literals.length)
                .mapToLong(i -> switch (kind) {
                    case 0, 1 -> 1;
                    case 2, 3 -> 1 + random.nextInt(9);
                    case 4 -> 1 + random.nextLong(1L << random.nextInt(55));
                    default -> (1L << 54) - random.nextInt(3);
                })
                .toArray();
        long degree = random.nextInt(3) - 1L;
        for (long weight : weights) degree += random.nextInt(5) < 2 ? weight : 0;
        return new Inequality(literals, weights, degree);
    }

    public static List<Inequality> some(int count, int variables, Random random) {
        List<Inequality> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) rows.add(one(variables, random));
        return rows;
    }

    /** Each pigeon needs a hole, and no hole takes two. */
    public static List<Inequality> pigeons(int pigeons, int holes) {
        List<Inequality> rows = new ArrayList<>();
        for (int pigeon = 0; pigeon < pigeons; pigeon++) {
            int first = pigeon * holes;
            rows.add(Inequality.ofClause(IntStream.range(first, first + holes)
                    .map(Literals::positive)
                    .toArray()));
        }
        for (int hole = 0; hole < holes; hole++) {
            rows.add(Inequality.atLeast(
                    pigeons - 1,
                    IntStream.iterate(hole, variable -> variable + holes)
                            .limit(pigeons)
                            .map(Literals::negative)
                            .toArray()));
        }
        return rows;
    }

    public static IntPredicate truthOf(int assignment) {
        return literal -> (((assignment >> Literals.variable(literal)) & 1) == 1) == Literals.isPositive(literal);
    }

    public static boolean isSatisfiable(int variables, List<Inequality> rows) {
        return IntStream.range(0, 1 << variables)
                .anyMatch(assignment -> rows.stream().allMatch(row -> row.holds(truthOf(assignment))));
    }
}
