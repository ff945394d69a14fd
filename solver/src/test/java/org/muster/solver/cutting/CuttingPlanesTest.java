package org.muster.solver.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cutting.CuttingPlanes.Mode;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.RandomInequalities;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

class CuttingPlanesTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 1500);

    static List<List<Mode>> modes() {
        return List.of(List.of(Mode.GUIDED), List.of(Mode.PLAIN), List.of(Mode.values()));
    }

    /** A low limit on degrees makes the guards against overflow work on small numbers too. */
    private static CuttingPlanes solver(int variables, List<Mode> modes, Random random) {
        return new CuttingPlanes(variables, modes, random.nextBoolean() ? 3 : Long.MAX_VALUE, Meter.unstoppable());
    }

    private static IntList assumptions(int variables, Random random) {
        return IntArrayList.toList(random.ints(random.nextInt(4), 0, 2 * variables));
    }

    private static List<Inequality> with(List<Inequality> rows, IntList literals) {
        List<Inequality> all = new ArrayList<>(rows);
        literals.forEach(literal -> all.add(Inequality.ofClause(literal)));
        return all;
    }

    private static Outcome solveWithPauses(CuttingPlanes solver, IntList assumed, Random random) {
        Outcome outcome = Outcome.PAUSED;
        while (outcome == Outcome.PAUSED) outcome = solver.solve(assumed, random.nextInt(3000));
        return outcome;
    }

    @ParameterizedTest
    @MethodSource("modes")
    void modelsAndCoresAgreeWithBruteForce(List<Mode> modes) {
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 7919L);
            int variables = 1 + random.nextInt(9);
            CuttingPlanes solver = solver(variables, modes, random);
            List<Inequality> rows = new ArrayList<>();
            for (int call = 0; call < 6; call++) {
                for (Inequality row : RandomInequalities.some(random.nextInt(3), variables, random)) {
                    rows.add(row);
                    solver.add(row);
                }
                solver.solve(assumptions(variables, random), random.nextInt(100));
                IntList assumed = assumptions(variables, random);
                if (solveWithPauses(solver, assumed, random) == Outcome.FOUND) {
                    assertTrue(with(rows, assumed).stream().allMatch(row -> row.holds(solver::isTrue)), "seed " + seed);
                } else {
                    assertTrue(assumed.containsAll(solver.core()), "seed " + seed);
                    assertFalse(RandomInequalities.isSatisfiable(variables, with(rows, solver.core())), "seed " + seed);
                }
            }
        }
    }

    /** Knapsacks in both directions, which take many conflicts. */
    private static List<Inequality> tightRows(int variables, Random random) {
        List<Inequality> rows = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            int[] literals = random.ints(0, variables)
                    .distinct()
                    .limit(12)
                    .map(Literals::positive)
                    .toArray();
            long unit = random.nextInt(3) == 0 ? 1L << 50 : 1;
            long[] weights = random.longs(12, 1, 8)
                    .map(weight -> weight * unit + random.nextInt(2))
                    .toArray();
            long half = Arrays.stream(weights).sum() / 2;
            rows.add(new Inequality(literals, weights, half));
            rows.add(new Inequality(literals, weights, half + 2 * unit).negated());
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("modes")
    void longerSearchesAgreeWithTheClauseSolver(List<Mode> modes) {
        int refuted = 0;
        long mostConflicts = 0;
        for (int seed = 0; seed < FORMULAS / 75; seed++) {
            Random random = new Random(seed * 7919L);
            CuttingPlanes solver = solver(22, modes, random);
            Solver twin = new Solver(22, Meter.unstoppable());
            List<Inequality> rows = tightRows(22, random);
            for (Inequality row : rows) {
                solver.add(row);
                twin.addAtLeast(row.literals(), row.weights(), row.degree());
            }
            for (int call = 0; call < 4; call++) {
                IntList assumed = assumptions(22, random);
                if (solveWithPauses(solver, assumed, random) == Outcome.FOUND) {
                    assertTrue(with(rows, assumed).stream().allMatch(row -> row.holds(solver::isTrue)), "seed " + seed);
                } else {
                    refuted++;
                    assertEquals(Outcome.NONE, twin.solve(solver.core(), Meter.UNLIMITED), "seed " + seed);
                }
            }
            mostConflicts = Math.max(mostConflicts, solver.conflicts());
        }
        assertTrue(refuted > 10 && mostConflicts > 400, refuted + " refuted, " + mostConflicts + " conflicts");
    }

    @Test
    void eitherModeCountsPigeons() {
        for (Mode mode : List.of(Mode.GUIDED, Mode.PLAIN)) {
            CuttingPlanes solver = new CuttingPlanes(41 * 40, List.of(mode), Long.MAX_VALUE, Meter.unstoppable());
            RandomInequalities.pigeons(41, 40).forEach(solver::add);
            assertEquals(Outcome.NONE, solver.solve(IntList.of(), 10_000_000));
            assertEquals(mode == Mode.PLAIN, solver.conflicts() > 1);
        }
    }

    @Test
    void localSearchAloneSeatsPigeonsAroundTheAssumptions() {
        CuttingPlanes solver = new CuttingPlanes(1600, List.of(Mode.LOCAL), Long.MAX_VALUE, Meter.unstoppable());
        List<Inequality> rows = RandomInequalities.pigeons(40, 40);
        rows.forEach(solver::add);
        for (int hole = 0; hole < 40; hole++) {
            IntList assumed = IntList.of(Literals.positive(hole));
            assertEquals(Outcome.FOUND, solver.solve(assumed, 10_000_000));
            assertTrue(with(rows, assumed).stream().allMatch(row -> row.holds(solver::isTrue)));
        }
    }
}
