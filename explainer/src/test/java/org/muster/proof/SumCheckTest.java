package org.muster.proof;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.solver.work.Meter;

class SumCheckTest {
    private static SumCheck of(Constraint... constraints) {
        return new SumCheck(List.of(constraints), Meter.unstoppable());
    }

    @Test
    void onlyASumThatCannotHoldIsAccepted() {
        SumCheck check =
                of(Constraint.atLeast(2, 1, 2, 3), Constraint.atLeast(2, -1, -2, -3), Constraint.atLeast(0, 1));
        assertTrue(check.accepts(new SumClaim(Map.of(0, ONE, 1, ONE))));
        assertFalse(check.accepts(new SumClaim(Map.of(0, TWO, 1, ONE))));
        assertFalse(check.accepts(new SumClaim(Map.of())));
        assertFalse(check.accepts(new SumClaim(Map.of(0, ONE), -1)));
        assertTrue(check.accepts(new SumClaim(Map.of(0, ONE), -1, -3)));
        assertFalse(check.accepts(new SumClaim(Map.of(2, ONE.negate()), 1)), "a negative factor turns the sign");
    }

    @Test
    void aCliqueNeedsEveryPairAsAClause() {
        Constraint weaker =
                new Constraint.Builder(ONE.negate()).add(ONE, -2).add(ONE, -3).build();
        SumCheck check =
                of(Constraint.atLeast(1, -1, -2), Constraint.atLeast(1, -1, -3), Constraint.atLeast(1, 2, 3), weaker);
        check.addClique(new int[] {-1, -2, -3});
        check.addClique(new int[] {-1, -2, -2});
        assertEquals(4, check.constraints().size());

        check = of(Constraint.atLeast(1, -1, -2), Constraint.atLeast(1, -3, -1), Constraint.atLeast(1, -2, -3));
        check.addClique(new int[] {-1, -2, -3});
        assertTrue(check.accepts(new SumClaim(Map.of(3, ONE), 1, 3)));
    }

    @Test
    void factorsAreFoundForWeightsBeyondALong() {
        BigInteger huge = BigInteger.TEN.pow(40);
        Constraint twoOfThree = new Constraint.Builder(BigInteger.ZERO)
                .add(huge, Constraint.atLeast(2, 1, 2, 3))
                .build();
        List<Constraint> constraints = List.of(twoOfThree, Constraint.atLeast(2, -1, -2, -3));
        assertTrue(
                new Relaxation(constraints, Meter.unstoppable()).refutingSum().isPresent());
    }
}
