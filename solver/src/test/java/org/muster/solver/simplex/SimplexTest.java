package org.muster.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.RandomInequalities;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Each answer of the simplex carries its own proof, a point or a ray, and plain arithmetic checks that. */
class SimplexTest {
    private static final long BUDGET = 100_000_000;

    private static Inequality sparseRow(int variables, Random random) {
        int[] literals = random.ints(0, variables)
                .distinct()
                .limit(2 + random.nextInt(7))
                .map(variable -> Literals.positive(variable) + random.nextInt(2))
                .toArray();
        long[] weights = random.longs(literals.length, 1, 2 + random.nextInt(9)).toArray();
        return new Inequality(literals, weights, Arrays.stream(weights).sum() * (30 + random.nextInt(35)) / 100);
    }

    @Test
    void eachAnswerHoldsWhileRowsAndBoundsChange() {
        int[] answers = new int[2];
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int variables = 10 + random.nextInt(150);
            Simplex simplex = new Simplex(variables, Meter.unstoppable());
            List<Inequality> rows = new ArrayList<>();
            int[][] bounds = new int[variables][];
            for (int call = 0; call < 20; call++) {
                for (int i = 0; i < variables / 8; i++) {
                    rows.add(sparseRow(variables, random));
                    simplex.add(rows.get(rows.size() - 1));
                }
                for (int variable = 0; variable < variables; variable++) {
                    int draw = random.nextInt(30);
                    bounds[variable] = draw < 2 ? new int[] {draw, draw} : new int[] {0, 1};
                    simplex.setBounds(variable, bounds[variable][0], bounds[variable][1]);
                }
                Outcome outcome = simplex.solve(BUDGET);
                assertNotEquals(Outcome.PAUSED, outcome);
                if (outcome == Outcome.FOUND) checkPoint(simplex, rows, bounds);
                else checkRay(simplex.ray(), rows, bounds);
                answers[outcome == Outcome.FOUND ? 0 : 1]++;
            }
        }
        assertTrue(answers[0] > 200 && answers[1] > 200, Arrays.toString(answers));
    }

    private static void checkPoint(Simplex simplex, List<Inequality> rows, int[][] bounds) {
        for (int variable = 0; variable < bounds.length; variable++) {
            double value = simplex.value(variable);
            assertTrue(value > bounds[variable][0] - 1e-6 && value < bounds[variable][1] + 1e-6);
        }
        for (Inequality row : rows) {
            double sum = 0;
            for (int i = 0; i < row.size(); i++) {
                double value = simplex.value(variable(row.literals()[i]));
                sum += (double) row.weights()[i] * (isPositive(row.literals()[i]) ? value : 1 - value);
            }
            assertTrue(sum > (double) row.degree() - 1e-5);
        }
    }

    private static void checkRay(Ray ray, List<Inequality> rows, int[][] bounds) {
        double[] coefficients = new double[bounds.length];
        double needed = 0;
        for (int r = 0; r < ray.rows().length; r++) {
            Inequality row = rows.get(ray.rows()[r]);
            assertTrue(ray.factors()[r] > 0);
            needed += ray.factors()[r] * (double) row.degree();
            for (int i = 0; i < row.size(); i++) {
                double weight = ray.factors()[r] * (double) row.weights()[i];
                coefficients[variable(row.literals()[i])] += isPositive(row.literals()[i]) ? weight : -weight;
                needed -= isPositive(row.literals()[i]) ? 0 : weight;
            }
        }
        for (int variable = 0; variable < bounds.length; variable++)
            needed -= coefficients[variable] * bounds[variable][coefficients[variable] > 0 ? 1 : 0];
        assertTrue(needed > 1e-9);
    }

    @Test
    void theRowsThatHaveFactorsHaveNoModel() {
        int refuted = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            int variables = 1 + random.nextInt(7);
            List<Inequality> rows = RandomInequalities.some(1 + random.nextInt(10), variables, random);
            Optional<long[]> factors = Farkas.factors(variables, rows, BUDGET, Meter.unstoppable());
            if (factors.isEmpty()) continue;
            refuted++;
            List<Inequality> used = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                if (factors.get()[row] > 0) used.add(rows.get(row));
            }
            assertFalse(RandomInequalities.isSatisfiable(variables, used), "seed " + seed);
        }
        assertTrue(refuted > 500);
    }

    @Test
    void pigeonsAreAddedUpOnceEach() {
        long[] ones = new long[41];
        Arrays.fill(ones, 1);
        assertArrayEquals(
                ones,
                Farkas.factors(420, RandomInequalities.pigeons(21, 20), BUDGET, Meter.unstoppable())
                        .orElseThrow());
        assertEquals(
                Optional.empty(), Farkas.factors(400, RandomInequalities.pigeons(20, 20), BUDGET, Meter.unstoppable()));
    }

    @Test
    void fractionsComeBackFromFloatingPoint() {
        Ray ray = new Ray(new int[4], new double[] {0.3 / 7, 0.3 / 480, 0.3, 0.6 / 3});
        assertArrayEquals(new long[] {480, 7, 3360, 2240}, ray.asSmallFractions());
    }
}
