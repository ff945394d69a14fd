package org.muster.solver.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.SolverTest;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;

/** One test for each pitfall of Sat4j that the oracle steers around. */
class Sat4jOracleTest {
    @Test
    void startsNoThread() {
        Sat4jOracle oracle = new Sat4jOracle(6 * 5, Meter.unstoppable());
        SolverTest.pigeons(5).forEach(oracle::addClause);
        assertFalse(oracle.isSatisfiable(IntList.of()));
        assertEquals(
                0,
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("Timer"))
                        .count());
    }

    @Test
    void remembersAContradiction() {
        Sat4jOracle oracle = new Sat4jOracle(1, Meter.unstoppable());
        oracle.addClause(positive(0));
        oracle.addClause(negative(0));
        assertFalse(oracle.isSatisfiable(IntList.of()));
        assertFalse(oracle.isSatisfiable(IntList.of()));
    }

    @Test
    void takesAVariableThatIsFirstUsedLater() {
        Sat4jOracle oracle = new Sat4jOracle(4, Meter.unstoppable());
        oracle.addClause(positive(0), positive(1));
        assertTrue(oracle.isSatisfiable(IntList.of()));
        oracle.addClause(positive(2), positive(3));
        assertTrue(oracle.isSatisfiable(IntList.of(negative(2))));
        assertTrue(oracle.value(3));
    }

    @Test
    void stopsInTheMiddleOfASearch() {
        boolean[] stop = {false};
        int[] polls = {0};
        Sat4jOracle oracle = new Sat4jOracle(15 * 14, new Meter(() -> stop[0] && ++polls[0] > 20));
        SolverTest.pigeons(14).forEach(oracle::addClause);
        stop[0] = true;
        assertThrows(Stopped.class, () -> oracle.isSatisfiable(IntList.of()));
    }

    @Test
    void capsTheLearnedClausesOfManyShortCalls() {
        Random random = new Random(1);
        Sat4jOracle oracle = new Sat4jOracle(150, 200, Meter.unstoppable());
        for (int i = 0; i < 560; i++) oracle.addClause(random.ints(3, 0, 300).toArray());
        int most = 0;
        for (int call = 0; call < 300; call++) {
            oracle.isSatisfiable(IntList.of(random.ints(12, 0, 300).toArray()));
            most = Math.max(most, oracle.learnedClauses());
        }
        assertTrue(most > 200 && most < 1000, "held " + most);
    }

    /** Were it charged for its decisions alone, it would learn over 4,000 clauses for this work. */
    @Test
    void paysForItsVisitsToClauses() {
        Meter[] meter = new Meter[1];
        meter[0] = new Meter(() -> meter[0].spent() > 4_000_000);
        Sat4jOracle oracle = new Sat4jOracle(15 * 14, meter[0]);
        SolverTest.pigeons(14).forEach(oracle::addClause);
        assertThrows(Stopped.class, () -> oracle.isSatisfiable(IntList.of()));
        assertTrue(oracle.learnedClauses() < 2500, oracle.learnedClauses() + " clauses");
    }
}
