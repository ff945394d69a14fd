package org.muster.solver.simplify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.SolverTest;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

public class SimplifierTest {
    @Test
    void keepsTheAssignmentsOfFrozenVariablesAndExtendsEveryModel() {
        for (int seed = 0; seed < Integer.getInteger("formulas", 5000); seed++) {
            Random random = new Random(seed);
            int variables = 1 + random.nextInt(9);
            int[][] input = gatesAndClauses(random, variables, 1 + random.nextInt(2 * variables));
            int frozen = random.nextInt(1 << random.nextInt(variables + 1));
            long budget = random.nextInt(4) == 0 ? random.nextInt(1000) : Meter.UNLIMITED;
            Simplified result = Simplifier.simplify(
                    variables, input, BitSet.valueOf(new long[] {frozen}), budget, Meter.unstoppable());
            for (int[] clause : result.clauses()) {
                assertArrayEquals(SortedInts.of(clause), clause);
                assertFalse(Literals.isTautology(clause));
            }
            for (int bits = 0; bits < 1 << variables; bits++) {
                boolean[] values = new boolean[variables];
                for (int i = 0; i < variables; i++) values[i] = (bits >> i & 1) != 0;
                if (!holds(result.clauses(), values)) {
                    assertFalse(holds(input, values), "seed " + seed);
                    continue;
                }
                assertFalse(result.isContradictory());
                result.extend(values);
                assertTrue(holds(input, values), "seed " + seed);
                for (int i = 0; i < variables; i++)
                    assertTrue((frozen >> i & 1) == 0 || values[i] == ((bits >> i & 1) != 0), "seed " + seed);
            }
        }
    }

    @Test
    void leavesOneClauseOfALongChainOfImplications() {
        int length = 50_000;
        int[][] chain = new int[length][];
        for (int i = 0; i < length; i++) chain[i] = new int[] {negative(i), positive(i + 1)};
        BitSet ends = new BitSet();
        ends.set(0);
        ends.set(length);
        Simplified result = Simplifier.simplify(length + 1, chain, ends, Meter.unstoppable());
        assertArrayEquals(new int[][] {{negative(0), positive(length)}}, result.clauses());
    }

    @Test
    void simplifiesEvenWhereAllIsFrozen() {
        int[][] input = {{0, 3}, {1, 2}, {0, 4, 6}, {2, 4, 7}, {0, 4, 8}};
        BitSet all = new BitSet();
        all.set(0, 5);
        assertEquals(3, Simplifier.simplify(5, input, all, Meter.unstoppable()).clauses().length);
    }

    @Test
    void oneShotDecidesPigeonsBeforeAndAfterSimplifying() {
        for (int holes = 2; holes <= 6; holes++) {
            int[][] pigeons = SolverTest.pigeons(holes).toArray(int[][]::new);
            int variables = holes * (holes + 1);
            int[][] allButOne = Arrays.copyOf(pigeons, pigeons.length - 1);
            assertEquals(Outcome.NONE, OneShotSolver.solve(variables, pigeons, Meter.UNLIMITED, Meter.unstoppable()));
            assertEquals(
                    Outcome.FOUND, OneShotSolver.solve(variables, allButOne, Meter.UNLIMITED, Meter.unstoppable()));
        }
    }

    /** A random mix of equivalences, conjunctions, if-then-elses and plain clauses. */
    public static int[][] gatesAndClauses(Random random, int variables, int count) {
        List<int[]> clauses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int[] l = random.ints(4, 0, 2 * variables).toArray();
            int[][] next =
                    switch (random.nextInt(12)) {
                        case 0 -> new int[][] {{l[0], l[1]}, {not(l[0]), not(l[1])}};
                        case 1, 2 -> new int[][] {{not(l[0]), l[1]}, {not(l[0]), l[2]}, {l[0], not(l[1]), not(l[2])}};
                        case 3, 4 ->
                            new int[][] {
                                {l[0], l[1], l[2]},
                                {not(l[0]), l[1], not(l[2])},
                                {l[0], not(l[1]), l[3]},
                                {not(l[0]), not(l[1]), not(l[3])}
                            };
                        default ->
                            new int[][] {
                                random.ints(1 + random.nextInt(5), 0, 2 * variables)
                                        .toArray()
                            };
                    };
            clauses.addAll(List.of(next));
        }
        return clauses.toArray(int[][]::new);
    }

    private static boolean holds(int[][] clauses, boolean[] values) {
        for (int[] clause : clauses) {
            boolean satisfied = false;
            for (int literal : clause) satisfied |= values[Literals.variable(literal)] == Literals.isPositive(literal);
            if (!satisfied) return false;
        }
        return true;
    }
}
