package org.muster.solver.cdcl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

class GroupSolverTest {
    @Test
    void modelsHoldAndWhatARefutationNeedsIsUnsatisfiable() {
        int[] outcomes = new int[3];
        for (int seed = 0; seed < Integer.getInteger("formulas", 200); seed++) {
            Trial trial = new Trial(seed);
            for (int i = 0; i < 40; i++) outcomes[trial.step()]++;
        }
        assertTrue(Arrays.stream(outcomes).allMatch(count -> count > 100), Arrays.toString(outcomes));
    }

    /** Each clause is its own group, and the first few are hard from the start. */
    private static final class Trial {
        private final int seed;
        private final Random random;
        private final int variables;
        private final int[][] clauses;
        private final boolean[] hard;
        private final boolean[] dropped;
        private final GroupSolver solver;

        Trial(int seed) {
            this.seed = seed;
            random = new Random(seed);
            variables = 8 + random.nextInt(40);
            clauses = new int[3 * variables + random.nextInt(2 * variables)][];
            hard = new boolean[clauses.length];
            dropped = new boolean[clauses.length];
            int bits = random.nextBoolean() ? 1000 : 1 + random.nextInt(100);
            solver =
                    new GroupSolver(variables, clauses.length, bits, SolverTest.intervals(random), Meter.unstoppable());
            for (int i = 0; i < clauses.length; i++) {
                int size = random.nextInt(300) == 0 ? 0 : random.nextInt(15) == 0 ? 1 + random.nextInt(2) : 3;
                clauses[i] = random.ints(0, variables)
                        .distinct()
                        .limit(size)
                        .map(v -> 2 * v + random.nextInt(2))
                        .toArray();
                hard[i] = i < seed % 20;
                solver.addClause(hard[i] ? GroupSolver.NO_GROUP : i, clauses[i]);
            }
        }

        /** Returns 0 for a model, 1 for an implied group and 2 for a plain refutation. */
        int step() {
            int group = random.nextInt(clauses.length);
            int leftOut = hard[group] || dropped[group] ? GroupSolver.NO_GROUP : group;
            IntArrayList negation = new IntArrayList();
            if (leftOut == group && random.nextBoolean())
                Arrays.stream(clauses[group]).map(Literals::not).forEach(negation::add);
            if (solver.solveWithout(leftOut, negation, Meter.UNLIMITED) == Outcome.FOUND) {
                boolean[] model = new boolean[variables];
                solver.copyModel(model);
                IntPredicate isTrue = literal -> model[Literals.variable(literal)] == Literals.isPositive(literal);
                assertTrue(negation.intStream().allMatch(isTrue));
                for (int i = 0; i < clauses.length; i++)
                    assertTrue(dropped[i]
                            || i == leftOut
                            || Arrays.stream(clauses[i]).anyMatch(isTrue));
                if (leftOut == group) solver.harden(group);
                hard[group] |= leftOut == group;
                return 0;
            }
            IntPredicate needed = i -> !dropped[i] && (hard[i] || solver.needs(i));
            boolean implied = solver.needsAssumptions();
            assertFalse(isSatisfiable(needed, implied ? negation : IntList.of()), "seed " + seed);
            IntList gone = implied
                    ? IntList.of(group)
                    : IntList.of(IntStream.range(0, clauses.length)
                            .filter(i -> !needed.test(i) && random.nextInt(20) == 0)
                            .toArray());
            if (implied) solver.dropImplied();
            else solver.drop(gone);
            gone.forEach(i -> dropped[i] = true);
            return implied ? 1 : 2;
        }

        private boolean isSatisfiable(IntPredicate included, IntList assumptions) {
            Solver plain = new Solver(variables, Meter.unstoppable());
            IntStream.range(0, clauses.length).filter(included).forEach(i -> plain.addClause(clauses[i]));
            return plain.solve(assumptions, Meter.UNLIMITED) == Outcome.FOUND;
        }
    }
}
