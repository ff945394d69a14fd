package org.muster.engine.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.work.Meter;

/** Against the definition, on five variables at both ends of the word. */
class PrimeImplicatesTest {
    private static final long[] VARIABLES = {1, 2, 1 << 7, 1 << 30, 1L << 31};

    /** Digit i, to base 3, leaves variable i out, or has it plain or negated. */
    private static long clause(int code) {
        long clause = 0;
        int rest = code;
        for (long variable : VARIABLES) {
            clause |= rest % 3 == 0 ? 0 : rest % 3 == 1 ? variable : PrimeImplicates.negated(variable);
            rest /= 3;
        }
        return clause;
    }

    private static LongStream allClauses() {
        return LongStream.range(0, 243).map(code -> clause((int) code));
    }

    /** An assignment is given by the literals that it makes true. */
    private static long[] primesOf(long[] models, long forgotten) {
        long[] implied = allClauses()
                .filter(clause -> (clause & forgotten) == 0)
                .filter(clause -> Arrays.stream(models).allMatch(model -> (model & clause) != 0))
                .toArray();
        return Arrays.stream(implied)
                .filter(clause -> Arrays.stream(implied).noneMatch(other -> other != clause && (other & ~clause) == 0))
                .sorted()
                .toArray();
    }

    @Test
    void conjoiningAndForgettingGiveThePrimeImplicates() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PrimeImplicates function = new PrimeImplicates(Meter.unstoppable());
            long[] models = allClauses()
                    .filter(clause -> Long.bitCount(clause) == VARIABLES.length)
                    .toArray();
            for (int step = 0; step < 12; step++) {
                long[] added = random.ints(1 + step % 2, 0, 243)
                        .mapToLong(PrimeImplicatesTest::clause)
                        .toArray();
                int before = models.length;
                models = Arrays.stream(models)
                        .filter(model -> Arrays.stream(added).allMatch(clause -> (model & clause) != 0))
                        .toArray();
                assertEquals(models.length < before, function.conjoin(added, 0), "seed " + seed);
                assertArrayEquals(primesOf(models, 0), Arrays.copyOf(function.clauses, function.size));
            }
            long forgotten = clause(random.nextInt(243)) | clause(random.nextInt(9));
            function.load(function.clauses, 0, function.size, forgotten);
            assertArrayEquals(primesOf(models, forgotten), Arrays.copyOf(function.clauses, function.size));
        }
    }
}
