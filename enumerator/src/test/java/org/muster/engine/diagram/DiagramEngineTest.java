package org.muster.engine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.muster.family.Family;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.schedule.Context;
import org.muster.schedule.Ledger;
import org.muster.schedule.Plan;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Meter;

/** Two engines, as of two threads, on a formula that the first eliminations do not finish. */
class DiagramEngineTest {
    private static final int GROUPS = 56;
    private static final long QUANTUM = 5000;

    private final Meter meter = Meter.unstoppable();
    private final NodeAllowance nodes = new NodeAllowance(1 << 22);
    private final GroupedCnf formula = shortClauses();
    private final List<Family> delivered = new ArrayList<>();
    private final Ledger ledger = new Ledger(new double[GROUPS], GROUPS, (muses, count) -> delivered.add(muses));
    private final Function<Context, RunningEngine> factory = DiagramEngine.sharingOneSweep();

    private GroupedCnf shortClauses() {
        Random random = new Random(1);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int group = 0; group < GROUPS; group++)
            builder.add(group, random.ints(1 + group % 3, 0, 28).toArray());
        return builder.build(GROUPS);
    }

    private RunningEngine engine() {
        Plan plan = new Plan(List.of(), Set.of(), false, true, 1, QUANTUM, nodes);
        return factory.apply(new Context(formula, new int[0], ledger, plan, new SplittableRandom(1), meter));
    }

    private BigInteger count(Family family) {
        return family.count(group -> BigInteger.ONE, meter);
    }

    /** Steps both until the second waits for the sweep of the first. */
    private void contend(RunningEngine first, RunningEngine second) {
        while (!second.isWaiting() && !ledger.isComplete()) {
            first.step(QUANTUM);
            second.step(QUANTUM);
        }
        assertFalse(ledger.isComplete() || first.isWaiting());
    }

    @Test
    void oneSweepsAndTheOtherTakesOverOnceItRetires() {
        RunningEngine first = engine();
        RunningEngine second = engine();
        contend(first, second);
        first.retire((name, amount) -> {});
        assertFinishes(second);
    }

    @Test
    void theOtherReturnsAfterAFailedSweep() {
        RunningEngine first = engine();
        RunningEngine second = engine();
        contend(first, second);
        int taken = 0;
        while (nodes.take(1)) taken++;
        while (second.isWaiting() && !ledger.isComplete()) first.step(QUANTUM);
        assertFalse(ledger.isComplete());
        nodes.giveBack(taken);
        assertFinishes(second);
    }

    private void assertFinishes(RunningEngine engine) {
        assertFalse(engine.isWaiting());
        while (engine.promise() > 0 && !ledger.isComplete()) engine.step(QUANTUM);
        Construction elimination = new Layout(formula, nodes, new SplittableRandom(1), meter).construction(0);
        assertEquals(
                List.of(count(elimination.advance(Meter.UNLIMITED).all())),
                delivered.stream().map(this::count).toList());
    }
}
