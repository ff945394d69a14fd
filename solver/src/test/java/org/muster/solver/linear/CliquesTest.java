package org.muster.solver.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.linear.RandomInequalities.truthOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Cliques.Clique;
import org.muster.solver.work.Meter;

class CliquesTest {
    private static List<Clique> find(int variables, int[][] clauses) {
        return Cliques.find(variables, clauses, Meter.UNLIMITED, Meter.unstoppable());
    }

    @Test
    void eachFalseLiteralPastTheFirstViolatesAnotherOfItsClauses() {
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 500; round++) {
            int[][] clauses = Stream.generate(
                            () -> RandomInequalities.one(6, random).literals())
                    .limit(120)
                    .toArray(int[][]::new);
            for (Clique clique : find(6, clauses)) {
                found++;
                int size = clique.literals().length;
                assertEquals(size * (size - 1) / 2, clique.clauses().length);
                for (int assignment = 0; assignment < 64; assignment++) {
                    var isTrue = truthOf(assignment);
                    long violated = Arrays.stream(clique.clauses())
                            .filter(clause -> Arrays.stream(clauses[clause]).noneMatch(isTrue))
                            .count();
                    assertTrue(Arrays.stream(clique.literals())
                                    .filter(isTrue.negate())
                                    .count()
                            <= 1 + violated);
                }
            }
        }
        assertTrue(found > 300);
    }

    @Test
    void theRowsAndColumnsOfAGridComeBackWhole() {
        List<int[]> pairs = new ArrayList<>();
        for (int cell = 0; cell < 49; cell++) {
            for (int other = 0; other < cell; other++) {
                if (cell / 7 == other / 7 || cell % 7 == other % 7)
                    pairs.add(new int[] {Literals.negative(cell), Literals.negative(other)});
            }
        }
        Collections.shuffle(pairs, new Random(1));
        assertEquals(
                Collections.nCopies(14, 7),
                find(49, pairs.toArray(int[][]::new)).stream()
                        .map(clique -> clique.literals().length)
                        .toList());
    }
}
