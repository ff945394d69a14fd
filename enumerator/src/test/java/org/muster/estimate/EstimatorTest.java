package org.muster.estimate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.muster.query.Tallies;
import org.muster.run.Problem;
import org.muster.run.Problems;
import org.muster.run.Run;
import org.muster.run.Settings;

class EstimatorTest {
    private final Problem problem = Problems.random(7, 14, 44, false);
    private final int count =
            new Tallies(new Run(problem, new Settings())).count().intValueExact();

    /** From bases of under a tenth of the count. Stops after so many runs, or as soon as the bound is wrong. */
    private Evidence afterRuns(int runs, long seed, double confidence) {
        Settings settings = new Settings();
        settings.engines = List.of();
        settings.quantum = 20_000;
        settings.seed = seed;
        settings.confidence = confidence;
        AtomicInteger left = new AtomicInteger(runs);
        return new Estimator(
                        new Run(problem, settings),
                        base -> base.intValueExact() < count / 10,
                        figures ->
                                left.decrementAndGet() == 0 || figures.atLeast().intValueExact() > count)
                .count();
    }

    @Test
    void theBoundFailsNoMoreOftenThanItClaimsWheneverItIsStopped() {
        int trials = 24;
        int failures = 0;
        int aboveFound = 0;
        for (int seed = 0; seed < trials; seed++) {
            Evidence evidence = afterRuns(28, seed, 0.75);
            int found = evidence.found().intValueExact();
            int atLeast = evidence.figures().atLeast().intValueExact();
            assertFalse(evidence.isExact());
            assertTrue(found <= Math.min(count, atLeast));
            if (atLeast > count) failures++;
            if (atLeast > found) aboveFound++;
        }
        assertTrue(
                failures <= trials / 4 && aboveFound > trials / 2, failures + " failed, " + aboveFound + " said more");
    }
}
