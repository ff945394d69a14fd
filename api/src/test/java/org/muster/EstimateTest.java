package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.muster.estimate.Estimator;
import org.muster.run.Run;
import org.muster.run.Settings;

/** The three estimating questions, with the exact engines and without them. */
class EstimateTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 150);
    private static final Formula<Integer> SMALL = Formulas.random(7, 14, 44, false);
    private static final Formula<Integer> TWO_PARTS = Formulas.random(13, 14, 44, false);
    private static final int COUNT = Muster.of(SMALL).count().value().intValueExact();

    private static Muster<Integer> chainsOnly(Formula<Integer> formula) {
        return Muster.of(formula).with(settings -> settings.engines = List.of());
    }

    /** Stops after 32 runs, from bases of under a tenth of the count. */
    private static Estimate inexact(long seed) {
        Settings settings =
                chainsOnly(SMALL).seed(seed).with(copy -> copy.quantum = 20_000).settings();
        AtomicInteger left = new AtomicInteger(32);
        return new Estimate(new Estimator(
                        new Run(SMALL.problem(), settings),
                        base -> base.intValueExact() < COUNT / 10,
                        figures -> left.decrementAndGet() == 0)
                .count());
    }

    private static Map<Integer, Double> shares(List<Blame<Integer>> blame) {
        Map<Integer, Double> shares = new HashMap<>();
        for (Blame<Integer> each : blame) shares.put(each.group(), each.share());
        return shares;
    }

    @Test
    void whatCanBeCountedIsExact() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            Sample sample = new Sample(seed);
            Muster<Integer> muster = Muster.of(sample.formula());
            if (seed % 2 == 1) muster = muster.containing(seed % sample.groups);
            List<Integer> muses = Sample.masks(muster.muses());
            Result<Estimate> result = muster.estimate();
            assertEquals(muster.count().status(), result.status(), "seed " + seed);
            assertTrue(result.value().isExact());
            assertEquals(1, result.value().confidence());
            assertEquals(muses.size(), result.value().value().orElseThrow().intValueExact(), "seed " + seed);
            assertEquals(muses.size(), result.value().atLeast().intValueExact());

            Map<Integer, Double> shares = shares(muster.blame().value());
            List<EstimatedBlame<Integer>> blame = muster.estimateBlame().value();
            assertEquals(shares.size(), blame.size(), "seed " + seed);
            for (EstimatedBlame<Integer> each : blame) {
                assertEquals(shares.getOrDefault(each.group(), 0.0), each.share(), 1e-9, "seed " + seed);
                assertEquals(0, each.error());
            }
            assertEquals(
                    muses,
                    Sample.masks(muster.sampleApproximately(20L * muses.size())).stream()
                            .distinct()
                            .toList());
        }
    }

    @Test
    void anEstimateStopsByItselfNearTheCountOnAnyNumberOfThreads() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            for (int threads = 1; threads <= 2; threads++) {
                Result<Estimate> result =
                        chainsOnly(TWO_PARTS).threads(threads, pool).estimate();
                assertEquals(Status.COMPLETE, result.status());
                assertFalse(result.value().isExact());
                assertEquals(
                        1,
                        result.value().value().orElseThrow().doubleValue()
                                / Muster.of(TWO_PARTS).count().value().doubleValue(),
                        0.3);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void countsMayPassTheRangeOfADouble() {
        Estimate estimate = chainsOnly(Formulas.chain(700)).estimate().value();
        BigInteger count = BigInteger.valueOf(3).pow(700);
        assertTrue(estimate.low().orElseThrow().compareTo(count) <= 0, estimate.toString());
        assertTrue(estimate.high().orElseThrow().compareTo(count) >= 0, estimate.toString());
    }

    @Test
    void estimatedBlameAndSamplesAreNearTheExactBlame() {
        List<Blame<Integer>> all = Muster.of(TWO_PARTS).blame().value();
        int common = all.stream()
                .filter(each -> each.share() < 0.5)
                .findFirst()
                .orElseThrow()
                .group();
        Map<Integer, Double> exact =
                shares(Muster.of(TWO_PARTS).containing(common).blame().value());
        Muster<Integer> muster = chainsOnly(TWO_PARTS).containing(common);

        List<EstimatedBlame<Integer>> blame = muster.estimateBlame().value();
        long held = blame.stream()
                .filter(each -> Math.abs(each.share() - exact.getOrDefault(each.group(), -1.0)) <= each.error())
                .count();
        assertTrue(held >= 0.75 * exact.size(), held + " of " + exact.size());
        assertTrue(blame.stream().allMatch(each -> each.error() > 0 && each.error() < 0.4));

        List<List<Integer>> sample = muster.sampleApproximately(300).stream().toList();
        assertEquals(300, sample.size());
        for (List<Integer> mus : sample.subList(0, 10)) assertEquals(Verdict.MUS, muster.verify(mus));
        exact.forEach((group, share) -> assertEquals(
                share, sample.stream().filter(mus -> mus.contains(group)).count() / 300.0, 0.2));
    }

    private static Estimate shipped(Estimate estimate) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(estimate);
        }
        return (Estimate) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void independentEstimatesOfOneFormulaCanBeShippedAndPooled() throws IOException, ClassNotFoundException {
        Estimate first = shipped(inexact(1));
        Estimate second = shipped(inexact(2));
        Estimate unbegun =
                Muster.of(SMALL).seed(3).timeout(Duration.ZERO).estimate().value();
        for (Estimate each : List.of(first, unbegun))
            assertEquals(each.value().isEmpty(), each.reason().isPresent());
        Estimate pooled = Estimate.pool(List.of(first, unbegun, second));
        assertTrue(pooled.atLeast().compareTo(first.atLeast().min(second.atLeast())) > 0);
        assertTrue(pooled.atLeast().intValueExact() <= COUNT);
        assertEquals(
                pooled.atLeast(),
                Estimate.pool(List.of(unbegun, Estimate.pool(List.of(second, first))))
                        .atLeast());
        assertEquals(
                "exactly " + COUNT,
                Estimate.pool(List.of(first, Muster.of(SMALL).estimate().value()))
                        .toString());

        for (Estimate unfit : List.of(
                first,
                Muster.of(SMALL).confidence(0.9).estimate().value(),
                Muster.of(Formulas.chain(3)).estimate().value())) {
            assertThrows(IllegalArgumentException.class, () -> Estimate.pool(List.of(first, unfit)));
        }
        assertThrows(IllegalArgumentException.class, () -> Estimate.pool(List.of()));
    }
}
