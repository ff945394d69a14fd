package org.muster.solver.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.linear.RandomInequalities.truthOf;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;

class InequalityTest {
    @Test
    void tighteningAndGuardingKeepTheSolutions() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            Inequality row = RandomInequalities.one(5, random);
            Inequality guarded = row.tightened().or(Literals.positive(5));
            for (int assignment = 0; assignment < 64; assignment++)
                assertEquals(assignment >= 32 || row.holds(truthOf(assignment)), guarded.holds(truthOf(assignment)));
        }
    }

    @Test
    void minutesBecomeShifts() {
        Inequality shifts = new Inequality(new int[] {0, 2, 4, 6}, new long[] {480, 480, 480, 2000}, 500).tightened();
        assertArrayEquals(new long[] {1, 1, 1, 2}, shifts.weights());
        assertEquals(2, shifts.degree());
    }

    @Test
    void mergingAddsUpRepeatsAndNegatingTurnsEveryAnswer() {
        Random random = new Random(2);
        for (int round = 0; round < 3000; round++) {
            int size = random.nextInt(8);
            Inequality repeats = new Inequality(
                    random.ints(size, 0, 8).toArray(), random.longs(size, 1, 4).toArray(), random.nextInt(9));
            Inequality merged = repeats.merged();
            for (int i = 1; i < merged.size(); i++) assertTrue(merged.literals()[i] > (merged.literals()[i - 1] | 1));
            for (int assignment = 0; assignment < 16; assignment++) {
                assertEquals(repeats.holds(truthOf(assignment)), merged.holds(truthOf(assignment)));
                assertEquals(
                        !merged.holds(truthOf(assignment)), merged.negated().holds(truthOf(assignment)));
            }
        }
    }
}
