package org.muster.formula.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.BlockedClauses;
import org.muster.solver.work.Meter;

/** What the kernel saves. That it keeps the MUSes is held to brute force by the tests of the library. */
class KernelTest {
    private static Kernel kernel(boolean sharing, int[]... clauses) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int i = 0; i < clauses.length; i++) builder.addDimacs(i, clauses[i]);
        return Kernel.of(builder.build(clauses.length), sharing, Meter.unstoppable());
    }

    private static int[] clause(int... literals) {
        return literals;
    }

    @Test
    void aChainWithDuplicatesBecomesOneWeightyEmptyClause() {
        Kernel kernel =
                kernel(false, clause(1), clause(1), clause(-1, 2), clause(-2), clause(-2), clause(-2), clause(2, 3));
        Part part = kernel.parts().get(0);
        assertEquals(1, kernel.parts().size());
        assertArrayEquals(new int[][] {{}}, part.formula().clauses());
        assertEquals(BigInteger.valueOf(6), kernel.derivations().weight(part.nodes()[0]));

        Expansion expansion = new Expansion(kernel.derivations());
        expansion.start(part.nodes(), 1);
        Set<String> muses = new TreeSet<>();
        int[] groups = new int[7];
        do muses.add(Arrays.toString(Arrays.copyOf(groups, expansion.copyTo(groups))));
        while (expansion.advance());
        assertEquals("[[0, 2, 3], [0, 2, 4], [0, 2, 5], [1, 2, 3], [1, 2, 4], [1, 2, 5]]", muses.toString());
    }

    /** So many clauses are hard, and each of the rest is a group. */
    private static GroupedCnf formula(int hard, int[]... clauses) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int i = 0; i < clauses.length; i++) builder.addDimacs(i < hard ? GroupedCnf.HARD : i - hard, clauses[i]);
        return builder.build(clauses.length - hard);
    }

    @Test
    void factsAndEquivalencesOfTheHardClausesMakeGroupsEqual() {
        GroupedCnf formula = formula(
                4,
                clause(1),
                clause(-2, 5),
                clause(-5, 3),
                clause(2, -3),
                clause(-1, 2),
                clause(3),
                clause(-2),
                clause(1, 2));
        Kernel kernel = Kernel.of(formula, true, Meter.unstoppable());
        Part part = kernel.parts().get(0);
        assertArrayEquals(new int[][] {{}}, part.formula().clauses());
        assertEquals(BigInteger.TWO, kernel.derivations().weight(part.nodes()[0]));
    }

    @Test
    void theDirectionOfAGateThatNothingAsksForIsBlocked() {
        GroupedCnf formula =
                formula(0, clause(3, -1, -2), clause(-3, 1), clause(-3, 2), clause(3), clause(-1, -2), clause(1, 2));
        GroupedCnf left = BlockedClauses.removeFrom(formula, Meter.unstoppable());
        assertEquals(
                List.of(0, 1, 1, 1, 1),
                IntStream.range(0, 5).mapToObj(left::clauseCount).toList());
    }

    @Test
    void groupsInEveryMusBecomeHard() {
        GroupedCnf formula = formula(0, clause(1, 2), clause(1, -2), clause(-1, 2), clause(-1, -2), clause(-1, -2));
        Meter meter = Meter.unstoppable();
        Kernel kernel = Kernel.whole(formula).hardened(true, new int[0], Meter.UNLIMITED, meter);
        Part part = kernel.parts().get(0);
        assertEquals(1, part.formula().groups());
        assertEquals(BigInteger.TWO, kernel.derivations().weight(part.nodes()[0]));
        assertArrayEquals(new int[] {0, 1, 2}, kernel.derivations().expand(new int[] {part.nodes()[1]}, node -> true));
    }

    @Test
    void anAutarkyGoesAndIndependentPartsComeApart() {
        Kernel kernel = kernel(
                true,
                clause(1, 2),
                clause(1, -2),
                clause(-1, 2),
                clause(-1, -2),
                clause(3, 4),
                clause(3, -4),
                clause(-3, 4),
                clause(-3, -4),
                clause(5, -6, 1),
                clause(-5, 6, 3),
                clause(5, -6, -3),
                clause(-5, 6, -1));
        assertEquals(
                List.of(4, 4),
                kernel.parts().stream().map(part -> part.formula().groups()).toList());
    }
}
