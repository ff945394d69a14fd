package org.muster.solver.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.asp.AllModels;
import org.muster.solver.asp.MinimalModels;
import org.muster.solver.check.Oracle;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;
import org.muster.solver.work.Stopped;

public class SolverTest {
    @Test
    void agreesWithSat4jOnIncrementalCalls() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Integer.getInteger("formulas", 400); seed++) {
            Random random = new Random(seed);
            int variables = 3 + random.nextInt(seed % 20 == 0 ? 150 : 40);
            Solver solver = new Solver(variables, intervals(random), Meter.unstoppable());
            Oracle oracle = Oracle.of(variables, Meter.unstoppable());
            List<int[]> clauses = new ArrayList<>();
            IntArrayList assumptions = new IntArrayList();
            while (clauses.size() < 5 * variables) {
                for (int i = random.nextInt(6); i > 0; i--) {
                    int[] clause = literals(random, variables, random.nextInt(30) == 0 ? 1 + random.nextInt(7) : 3);
                    clauses.add(clause);
                    solver.addClause(clause);
                    oracle.addClause(clause);
                }
                if (random.nextInt(20) == 0) solver.forgetUnused();
                // Keeping a prefix of the assumptions exercises trail reuse.
                assumptions.size(random.nextInt(assumptions.size() + 1));
                assumptions.addElements(assumptions.size(), literals(random, variables, random.nextInt(4)));
                boolean satisfiable = solveInSlices(solver, assumptions, 1 + random.nextInt(3000));
                assertEquals(oracle.isSatisfiable(assumptions), satisfiable, "seed " + seed);
                outcomes[satisfiable ? 1 : 0]++;
                if (satisfiable) {
                    assertTrue(assumptions.intStream().allMatch(solver.trail()::isTrue));
                    for (int[] clause : clauses)
                        assertTrue(Arrays.stream(clause).anyMatch(solver.trail()::isTrue));
                } else {
                    assertTrue(assumptions.containsAll(solver.core()));
                    assertFalse(oracle.isSatisfiable(solver.core()), "seed " + seed);
                }
            }
        }
        assertTrue(outcomes[0] > 1000 && outcomes[1] > 1000, Arrays.toString(outcomes));
    }

    /** Mostly so short that modes, rephasing, walks, vivification and reduction all happen within a few conflicts. */
    static Intervals intervals(Random random) {
        if (random.nextInt(4) == 0) return Intervals.USUAL;
        return new Intervals(1, 1 + random.nextInt(8), 20 + random.nextInt(600), 0);
    }

    @Test
    void preferredLiteralsGiveTheMinimalModelsBesideAPropagator() {
        for (int seed = 0; seed < Integer.getInteger("formulas", 400); seed++) {
            Random random = new Random(seed);
            int variables = 12 + random.nextInt(25);
            int targets = 1 + random.nextInt(6);
            Solver solver = new Solver(variables, intervals(random), Meter.unstoppable());
            Oracle oracle = Oracle.of(variables, Meter.unstoppable());
            List<int[]> withheld = new ArrayList<>();
            for (int i = 0; i < 4 * variables; i++) {
                int[] clause = literals(random, variables, 3);
                oracle.addClause(clause);
                if (seed % 2 == 0 && i % 4 == 0) withheld.add(clause);
                else solver.addClause(clause);
            }
            if (!withheld.isEmpty()) solver.addPropagator(new Lemmas(solver, withheld, random));
            MinimalModels models = new MinimalModels(solver, SortedInts.range(targets), IntList.of());
            List<Integer> found = new ArrayList<>();
            for (Outcome outcome; (outcome = models.next(random.nextInt(2000))) != Outcome.NONE; ) {
                if (outcome == Outcome.FOUND)
                    found.add(models.current()
                            .intStream()
                            .map(target -> 1 << target)
                            .sum());
            }
            found.sort(null);
            assertEquals(minimalModels(oracle, targets), found, "seed " + seed);
        }
    }

    /** Hands over a withheld clause once it is violated: at a fixpoint, or only on a full assignment. */
    private record Lemmas(Solver solver, List<int[]> withheld, Random random) implements Propagator {
        @Override
        public boolean propagate() {
            return random.nextInt(4) == 0 && !accept();
        }

        @Override
        public boolean accept() {
            for (int[] clause : withheld) {
                if (!Arrays.stream(clause).allMatch(solver.trail()::isFalse)) continue;
                solver.addLemma(new IntArrayList(clause), random.nextBoolean());
                return false;
            }
            return true;
        }
    }

    private static List<Integer> minimalModels(Oracle oracle, int targets) {
        List<Integer> minimal = new ArrayList<>();
        for (int bits = 0; bits < 1 << targets; bits++) {
            int set = bits;
            IntArrayList values = new IntArrayList();
            for (int i = 0; i < targets; i++)
                values.add((set >> i & 1) != 0 ? Literals.positive(i) : Literals.negative(i));
            if (minimal.stream().noneMatch(smaller -> (smaller & ~set) == 0) && oracle.isSatisfiable(values))
                minimal.add(set);
        }
        return minimal;
    }

    @Test
    void pausesInADescentWithoutConflictsAndGetsOnWithNoBudget() {
        Solver solver = new Solver(1000, Meter.unstoppable());
        assertEquals(Outcome.PAUSED, solver.solve(IntList.of(), 100));
        assertTrue(solveInSlices(solver, IntList.of(), 0));
    }

    @Test
    void walksToAModelOfALooseRandomFormula() {
        Random random = new Random(1);
        Solver solver = new Solver(5000, Meter.unstoppable());
        for (int i = 0; i < 18_500; i++) solver.addClause(literals(random, 5000, 3));
        assertEquals(Outcome.FOUND, solver.solve(IntList.of(), 20_000_000));
    }

    private static boolean solveInSlices(Solver solver, IntList assumptions, long budget) {
        Outcome outcome;
        do {
            outcome = solver.solve(assumptions, budget);
        } while (outcome == Outcome.PAUSED);
        return outcome == Outcome.FOUND;
    }

    @Test
    void countsTheModelsOfWeightConstraintsAsBruteForceDoes() {
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            int variables = 1 + random.nextInt(10);
            Meter meter = Meter.unstoppable();
            Solver solver = new Solver(variables, intervals(random), meter);
            IntPredicate isModel = bits -> true;
            for (int i = random.nextInt(7); i >= 0; i--) {
                int[] literals = literals(random, variables, 1 + random.nextInt(9));
                long[] weights = random.longs(literals.length, 0, 6).toArray();
                long bound = random.nextInt(2 + 3 * literals.length / 2);
                solver.addAtLeast(literals, weights, bound);
                isModel = isModel.and(bits -> IntStream.range(0, literals.length)
                                .filter(k -> ((bits >> (literals[k] >> 1)) & 1) != (literals[k] & 1))
                                .mapToLong(k -> weights[k])
                                .sum()
                        >= bound);
            }
            AllModels models = new AllModels(solver, SortedInts.range(variables), meter);
            long found = 0;
            while (models.next(Meter.UNLIMITED) == Outcome.FOUND) found++;
            assertEquals(IntStream.range(0, 1 << variables).filter(isModel).count(), found, "seed " + seed);
        }
    }

    @Test
    void refutesPigeonsAcrossManyReductions() {
        Solver solver = new Solver(9 * 8, Meter.unstoppable());
        pigeons(8).forEach(solver::addClause);
        assertFalse(solver.isSatisfiable());
        assertTrue(solver.conflicts() > 5000);
    }

    @Test
    void pausesAtItsBudgetAndStopsWhenTold() {
        boolean[] stop = {false};
        Solver solver = new Solver(13 * 12, new Meter(() -> stop[0]));
        pigeons(12).forEach(solver::addClause);
        assertEquals(Outcome.PAUSED, solver.solve(IntList.of(), 10_000));
        stop[0] = true;
        assertThrows(Stopped.class, solver::isSatisfiable);
    }

    /** One more pigeon than holes: unsatisfiable, and hard for resolution. */
    public static List<int[]> pigeons(int holes) {
        List<int[]> clauses = new ArrayList<>();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int first = pigeon * holes;
            clauses.add(IntStream.range(first, first + holes)
                    .map(Literals::positive)
                    .toArray());
            for (int other = 0; other < first; other++) {
                clauses.add(new int[] {Literals.negative(other), Literals.negative(first + other % holes)});
            }
        }
        return clauses;
    }

    private static int[] literals(Random random, int variables, int count) {
        return random.ints(count, 0, 2 * variables).toArray();
    }
}
