package org.muster.solver.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Holds the optimiser to a truth table. A model is a bit mask. */
class OptimiserTest {
    private static final int PROBLEMS = Integer.getInteger("formulas", 300);
    private static final int VARIABLES = 9;

    private static final class Case {
        final Meter meter = Meter.unstoppable();
        final Solver solver = new Solver(VARIABLES, meter);
        final List<Integer> models =
                new ArrayList<>(IntStream.range(0, 1 << VARIABLES).boxed().toList());
        final int[] literals;
        final long[] weights;

        Case(Random random) {
            for (int i = random.nextInt(28); i > 0; i--) {
                int[] clause =
                        random.ints(2 + random.nextInt(2), 0, 2 * VARIABLES).toArray();
                solver.addClause(clause);
                models.removeIf(model -> Arrays.stream(clause).noneMatch(literal -> holds(model, literal)));
            }
            literals = random.ints(random.nextInt(24), 0, 2 * VARIABLES).toArray();
            long[][] ranges = {{1, 2}, {0, 5}, {0, 1000}, {0, Long.MAX_VALUE}, {Long.MAX_VALUE - 3, Long.MAX_VALUE}};
            long[] range = ranges[random.nextInt(ranges.length)];
            weights = random.longs(literals.length, range[0], range[1]).toArray();
        }

        BigInteger cost(int model) {
            return IntStream.range(0, literals.length)
                    .filter(i -> holds(model, literals[i]))
                    .mapToObj(i -> BigInteger.valueOf(weights[i]))
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }

        BigInteger least() {
            return models.stream().map(this::cost).min(BigInteger::compareTo).orElseThrow();
        }

        void block(int model) {
            solver.addClause(IntStream.range(0, VARIABLES)
                    .map(variable -> 2 * variable + (model >> variable & 1))
                    .toArray());
            assertTrue(models.remove((Integer) model));
        }
    }

    private static boolean holds(int model, int literal) {
        return ((model >> Literals.variable(literal) & 1) == 1) == Literals.isPositive(literal);
    }

    private static int modelOf(Optimiser optimiser) {
        return IntStream.range(0, VARIABLES)
                .map(variable -> optimiser.isTrue(Literals.positive(variable)) ? 1 << variable : 0)
                .sum();
    }

    @Test
    void listsModelsByCostUnderAnAssumption() {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Case problem = new Case(new Random(seed));
            int assumed = seed % (2 * VARIABLES);
            problem.models.removeIf(model -> !holds(model, assumed));
            Optimiser optimiser = new Optimiser(
                    problem.solver, problem.literals, problem.weights, IntList.of(assumed), problem.meter);
            for (int round = 0; round < 20 && !problem.models.isEmpty(); round++) {
                assertEquals(Outcome.FOUND, optimiser.solve(Meter.UNLIMITED), "seed " + seed);
                assertEquals(problem.least(), problem.cost(modelOf(optimiser)), "seed " + seed);
                problem.block(modelOf(optimiser));
                optimiser.reopen();
            }
            assertEquals(problem.models.isEmpty(), optimiser.solve(Meter.UNLIMITED) == Outcome.NONE, "seed " + seed);
        }
    }

    @Test
    void searchesFromBothSidesMeetAtTheOptimum() {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(seed);
            Case problem = new Case(random);
            if (problem.models.isEmpty()) continue;
            BigInteger least = problem.least();
            Optimiser optimiser = new Optimiser(problem.solver, problem.literals, problem.weights, problem.meter);
            for (Outcome outcome = Outcome.PAUSED; outcome != Outcome.NONE; optimiser.harden()) {
                outcome = random.nextInt(4) == 0 ? optimiser.descend(20) : optimiser.improve(20);
                assertTrue(optimiser.lowerBound().compareTo(least) <= 0, "seed " + seed);
            }
            assertTrue(optimiser.isOptimal() && problem.models.contains(modelOf(optimiser)), "seed " + seed);
            assertEquals(least, problem.cost(modelOf(optimiser)), "seed " + seed);
        }
    }

    @Test
    void boundsHoldAtEveryPauseAndHardeningLeavesJustTheOptima() {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Case problem = new Case(new Random(seed));
            if (problem.models.isEmpty()) continue;
            BigInteger least = problem.least();
            Optimiser optimiser = new Optimiser(problem.solver, problem.literals, problem.weights, problem.meter);
            for (Outcome outcome = Outcome.PAUSED; outcome != Outcome.NONE; optimiser.harden()) {
                outcome = optimiser.improve(1);
                assertTrue(optimiser.lowerBound().compareTo(least) <= 0, "seed " + seed);
                if (outcome != Outcome.FOUND) continue;
                assertTrue(problem.models.contains(modelOf(optimiser)), "seed " + seed);
                assertTrue(
                        !optimiser.isOptimal()
                                || problem.cost(modelOf(optimiser)).equals(least),
                        "seed " + seed);
            }
            assertTrue(optimiser.isOptimal(), "seed " + seed);
            assertEquals(least, optimiser.lowerBound(), "seed " + seed);
            assertEquals(least, problem.cost(modelOf(optimiser)), "seed " + seed);
            problem.models.removeIf(model -> !problem.cost(model).equals(least));
            while (problem.solver.isSatisfiable()) {
                problem.block(IntStream.range(0, VARIABLES)
                        .map(variable -> problem.solver.trail().isTrue(Literals.positive(variable)) ? 1 << variable : 0)
                        .sum());
            }
            assertEquals(List.of(), problem.models, "seed " + seed);
        }
    }
}
