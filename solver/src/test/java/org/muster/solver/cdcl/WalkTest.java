package org.muster.solver.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.work.Meter;

class WalkTest {
    @Test
    void keepsTheAssignmentThatViolatesTheFewestClauses() {
        int improvements = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            boolean[] values = new boolean[5 + random.nextInt(40)];
            for (int i = 0; i < values.length; i++) values[i] = random.nextBoolean();
            int[][] clauses = new int[values.length * (1 + random.nextInt(6))][];
            Arrays.setAll(
                    clauses,
                    i -> random.ints(0, values.length)
                            .distinct()
                            .limit(random.nextInt(500) == 0 ? 0 : 2 + random.nextInt(3))
                            .map(variable -> 2 * variable + random.nextInt(2))
                            .toArray());
            Walk walk = new Walk(clauses, values, seed, Meter.unstoppable());
            for (int round = 0; round < 5; round++) {
                long before = violated(clauses, values);
                boolean improved = walk.run(random.nextInt(500));
                assertEquals(violated(clauses, values), walk.fewestViolated(), "seed " + seed);
                assertEquals(improved ? -1 : 0, Long.compare(walk.fewestViolated(), before), "seed " + seed);
                if (improved) improvements++;
            }
        }
        assertTrue(improvements > 200);
    }

    private static long violated(int[][] clauses, boolean[] values) {
        return Arrays.stream(clauses)
                .filter(clause -> Arrays.stream(clause)
                        .noneMatch(literal -> values[Literals.variable(literal)] == Literals.isPositive(literal)))
                .count();
    }
}
