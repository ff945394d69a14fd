package org.muster.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is made of weights whose law is known. */
class EvidenceTest {
    private static final double LOG_COUNT = 1000;
    private static final double[] BLAME = {0.5};

    private final Random random = new Random(1);

    /** Log-normal, with the count as its mean. */
    private double logWeight(double deviation) {
        return LOG_COUNT + deviation * random.nextGaussian() - deviation * deviation / 2;
    }

    @Test
    void theBoundFailsNoMoreOftenThanItClaimsThoughItIsStoppedAsSoonAsItFails() {
        for (double deviation : new double[] {0.3, 1, 3}) {
            int failures = 0;
            for (int trial = 0; trial < 60; trial++) {
                List<Trace.Weight> runs = new ArrayList<>();
                boolean failed = false;
                while (runs.size() < 12 && !failed) {
                    runs.add(new Trace.Weight(10L + 50L * runs.size(), logWeight(deviation)));
                    failed = LowerBound.log(List.of(new Trace(runs, 0, BLAME)), 0.25) > LOG_COUNT;
                }
                if (failed) failures++;
            }
            assertTrue(failures <= 15, failures + " at " + deviation);
        }
    }

    /** Half of the runs weigh twice the count and end at once; the others weigh nothing and never end. */
    @Test
    void runsThatAreCutOffCountAgainstThePooledBound() {
        int failures = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Trace> traces = Stream.generate(() -> random.nextBoolean()
                            ? new Trace(List.of(new Trace.Weight(100, LOG_COUNT + StrictMath.log(2))), 0, BLAME)
                            : new Trace(List.of(), 100, BLAME))
                    .limit(40)
                    .toList();
            if (LowerBound.log(traces, 0.1) > LOG_COUNT) failures++;
        }
        assertTrue(failures <= 10, failures + " failures");
    }

    private static Figures figures(BigInteger found, IntToDoubleFunction logWeights, IntToDoubleFunction blame) {
        List<Trace> traces = IntStream.range(0, 4)
                .mapToObj(replica -> new Trace(
                        IntStream.range(0, 8)
                                .mapToObj(run -> new Trace.Weight(500, logWeights.applyAsDouble(8 * replica + run)))
                                .toList(),
                        0,
                        new double[] {blame.applyAsDouble(replica)}))
                .toList();
        return new PartEvidence(0, 1, found, false, traces).figures(0.01);
    }

    @Test
    void intervalsHoldCountsBeyondTheRangeOfADouble() {
        BigInteger count = Logs.count(LOG_COUNT);
        assertEquals(LOG_COUNT, Logs.of(count), 1e-9);
        int held = 0;
        for (int trial = 0; trial < 200; trial++) {
            Figures figures = figures(BigInteger.ONE, run -> logWeight(0.5), replica -> 0.5);
            assertNull(figures.doubt());
            assertTrue(Logs.of(figures.atLeast()) > LOG_COUNT - 1, "the bound is near the count");
            if (figures.low().compareTo(count) <= 0 && count.compareTo(figures.high()) <= 0) held++;
        }
        assertTrue(held >= 180, held + " of 200");
    }

    @Test
    void eachSignOfTroubleWithholdsTheEstimate() {
        assertEquals(
                Doubt.CHAINS_DISAGREE,
                figures(BigInteger.ONE, run -> LOG_COUNT, replica -> replica == 0 ? 1 : 0)
                        .doubt());
        assertEquals(
                Doubt.FEW_WEIGHTS_DOMINATE,
                figures(BigInteger.ONE, run -> run < 2 ? LOG_COUNT + 5 : LOG_COUNT, replica -> 0.5)
                        .doubt());
        BigInteger more = Logs.count(LOG_COUNT + 1);
        assertEquals(Figures.doubtful(more, Doubt.MORE_WERE_FOUND), figures(more, run -> LOG_COUNT, replica -> 0.5));
        assertEquals(
                Figures.doubtful(more, Doubt.TOO_FEW_RUNS),
                new PartEvidence(0, 1, more, false, List.of()).figures(0.01));
    }
}
