package org.muster.engine.seed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.schedule.Context;
import org.muster.schedule.Ledger;
import org.muster.schedule.Plan;
import org.muster.schedule.RunningEngine;
import org.muster.solver.work.Meter;

class SeedShrinkTest {
    private static final long QUANTUM = 1000;

    @Test
    void aDearSeedEndsItsStepAndIsDecidedInALaterOne() {
        Meter meter = Meter.unstoppable();
        GroupedCnf formula = pigeons(7, meter);
        double[] weights = new double[formula.groups()];
        Arrays.fill(weights, 1);
        Ledger ledger = new Ledger(weights, formula.groups(), (muses, count) -> {});
        Plan plan =
                new Plan(List.of(), Set.of(), false, false, 1, QUANTUM, new NodeAllowance(NodeAllowance.halfOfHeap()));
        RunningEngine marco = new Marco(new Context(formula, new int[0], ledger, plan, new SplittableRandom(1), meter));
        long start = meter.spent();
        assertEquals(0, marco.step(QUANTUM));
        assertTrue(meter.spent() - start < 10 * QUANTUM);
        double found = 0;
        while (!ledger.isComplete()) found += marco.step(QUANTUM);
        assertEquals(1, found);
    }

    /** Each pigeon is a group, and there is one too many. */
    private static GroupedCnf pigeons(int holes, Meter meter) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int[] places = IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes)
                    .toArray();
            builder.addDimacs(pigeon, places);
            for (int place : places) {
                for (int other = place - holes; other > 0; other -= holes)
                    builder.addDimacs(GroupedCnf.HARD, new int[] {-place, -other});
            }
        }
        return builder.build(holes + 1);
    }
}
