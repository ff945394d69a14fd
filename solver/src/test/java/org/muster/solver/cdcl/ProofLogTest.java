package org.muster.solver.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.simplify.Simplified;
import org.muster.solver.simplify.Simplifier;
import org.muster.solver.simplify.SimplifierTest;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

class ProofLogTest {
    @Test
    void provesEachCoreAndTheRefutationOfIncrementalCalls() {
        for (int seed = 0; seed < Integer.getInteger("formulas", 200); seed++) {
            Random random = new Random(seed);
            int variables = 3 + random.nextInt(seed % 20 == 0 ? 120 : 50);
            StringBuilder proof = new StringBuilder();
            DratChecker checker = new DratChecker();
            Solver solver = new Solver(variables, SolverTest.intervals(random), Meter.unstoppable());
            solver.logTo(new DratWriter(proof));
            while (!checker.holds()) {
                for (int i = random.nextInt(variables); i >= 0; i--) {
                    int[] clause = random.ints(random.nextInt(60) == 0 ? 1 + random.nextInt(7) : 3, 0, 2 * variables)
                            .toArray();
                    solver.addClause(clause);
                    checker.assume(dimacs(clause));
                }
                if (random.nextInt(5) == 0) solver.forgetUnused();
                solver.refutesByPropagation(random.nextInt(2 * variables));
                int[] assumed = random.ints(random.nextInt(3), 0, 2 * variables).toArray();
                Outcome outcome = solver.solve(IntArrayList.wrap(assumed), Meter.UNLIMITED);
                assertTrue(checker.accepts(proof.toString()), "seed " + seed);
                proof.setLength(0);
                int[] lemma = solver.core().intStream().map(Literals::not).toArray();
                assertEquals(outcome == Outcome.NONE, checker.holds(dimacs(lemma)), "seed " + seed);
            }
        }
    }

    @Test
    void derivesWhatTheSimplifierLeaves() {
        for (int seed = 0; seed < Integer.getInteger("formulas", 2000); seed++) {
            Random random = new Random(seed);
            int variables = 1 + random.nextInt(30);
            int[][] input = SimplifierTest.gatesAndClauses(random, variables, 1 + random.nextInt(2 * variables));
            BitSet frozen = BitSet.valueOf(new long[] {random.nextInt(1 << random.nextInt(variables))});
            StringBuilder proof = new StringBuilder();
            Simplified result =
                    Simplifier.simplify(variables, input, frozen, new DratWriter(proof), Meter.unstoppable());
            DratChecker checker = new DratChecker();
            for (int[] clause : input) checker.assume(dimacs(clause));
            assertTrue(checker.accepts(proof.toString()), "seed " + seed);
            for (int[] clause : result.clauses()) assertTrue(checker.holds(dimacs(clause)), "seed " + seed);
        }
    }

    @Test
    void refutesFormulasBeyondBruteForce() {
        Random random = new Random(1);
        int[][] dense = new int[900][];
        Arrays.setAll(dense, i -> random.ints(3, 0, 2 * 190).toArray());
        for (int[][] clauses : List.of(dense, SolverTest.pigeons(7).toArray(int[][]::new))) {
            String proof = refutation(190, clauses);
            assertTrue(proof.lines().count() > 1000);
            assertTrue(DratChecker.refutes(proof, dimacs(clauses)));
        }
    }

    @Test
    void rejectsADamagedProof() {
        int[][] pigeons = SolverTest.pigeons(5).toArray(int[][]::new);
        int[][] clauses = dimacs(pigeons);
        String proof = refutation(30, pigeons);
        List<String> lines = proof.lines().toList();
        assertTrue(DratChecker.refutes(proof, clauses));

        assertFalse(DratChecker.refutes(String.join("\n", lines.subList(0, lines.size() - 1)), clauses), "no end");
        List<String> gap = new ArrayList<>(lines);
        gap.subList(lines.size() * 3 / 4, lines.size() - 1).clear();
        assertFalse(DratChecker.refutes(String.join("\n", gap), clauses), "steps are missing");
        assertFalse(DratChecker.refutes("1 0\n" + proof, clauses), "a clause that does not follow");
        assertFalse(DratChecker.refutes("d 1 2 3 4 5 0\n" + proof, clauses), "a needed clause is deleted");
        assertFalse(DratChecker.refutes(proof, Arrays.copyOf(clauses, clauses.length - 1)), "another formula");
    }

    @Test
    void acceptsADefinitionThatDoesNotFollowByPropagation() {
        DratChecker checker = new DratChecker();
        checker.assume(1, 2);
        assertTrue(checker.accepts("-3 1 0\n-3 2 0\n3 -1 -2 0\n"));
        assertFalse(checker.accepts("3 0\n"));
    }

    @Test
    void refusesWhatAProofCannotSpeakOf() {
        Solver solver = new Solver(1, Meter.unstoppable());
        solver.logTo(new DratWriter(new StringBuilder()));
        assertThrows(IllegalStateException.class, () -> solver.addAtLeast(new int[] {0}, new long[] {1}, 1));
        assertThrows(IllegalStateException.class, () -> solver.addPropagator(new Propagator() {}));
    }

    private static String refutation(int variables, int[][] clauses) {
        StringBuilder proof = new StringBuilder();
        assertTrue(OneShotSolver.refute(variables, clauses, new DratWriter(proof), Meter.unstoppable()));
        return proof.toString();
    }

    private static int[] dimacs(int[] clause) {
        return Arrays.stream(clause).map(Literals::toDimacs).toArray();
    }

    private static int[][] dimacs(int[][] clauses) {
        return Arrays.stream(clauses).map(ProofLogTest::dimacs).toArray(int[][]::new);
    }
}
