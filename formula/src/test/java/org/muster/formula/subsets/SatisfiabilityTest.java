package org.muster.formula.subsets;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

class SatisfiabilityTest {
    @Test
    void localSearchSatisfiesALooseFormulaAndNoOther() {
        Random random = new Random(1);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int group = 0; group < 3000; group++) {
            builder.addDimacs(
                    group,
                    random.ints(3, 1, 1200)
                            .map(v -> random.nextBoolean() ? v : -v)
                            .toArray());
        }
        assertTrue(Satisfiability.walkSatisfies(builder.build(3000), Meter.unstoppable()));
        builder.addDimacs(0, new int[] {1});
        builder.addDimacs(1, new int[] {-1});
        assertFalse(Satisfiability.walkSatisfies(builder.build(3000), Meter.unstoppable()));
    }
}
