package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every engine gives every MUS once, at any number of threads and whatever its budgets. */
class EngineContractTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 2000);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1_000_000);
    private static final long[] QUANTA = {1, 10, 100, 1000, QUANTUM};
    private static final ExecutorService POOL = Executors.newFixedThreadPool(2);

    @AfterAll
    static void stopPool() {
        POOL.shutdown();
    }

    private static Muster<Integer> varied(Formula<Integer> formula, Engine engine, int threads, int seed) {
        return Muster.of(formula)
                .hybrid(8, Engine.REMUS)
                .engine(engine)
                .threads(threads, POOL)
                .seed(seed)
                .kernel(seed % 2 == 0)
                .with(settings -> settings.quantum = QUANTA[seed % QUANTA.length]);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithBruteForce(Engine engine) {
        for (int seed = 0; seed < FORMULAS; seed++) {
            Sample sample = new Sample(seed);
            for (int threads = 1; threads <= 2; threads++) {
                Listing<Integer> muses =
                        varied(sample.formula(), engine, threads, seed).muses();
                assertEquals(sample.muses(), Sample.masks(muses), "seed " + seed);
                assertEquals(sample.muses().isEmpty() ? Status.SATISFIABLE : Status.COMPLETE, muses.status());
            }
        }
    }

    /** The long run: each formula once, by the next engine, with mostly the full kernel. */
    @Test
    void enginesInTurnAgreeWithBruteForce() {
        Engine[] engines = Engine.values();
        Random random = new Random(FIRST_SEED);
        for (int seed = FIRST_SEED; seed < FIRST_SEED + FORMULAS; seed++) {
            Sample sample = new Sample(seed);

            Muster<Integer> muster = varied(sample.formula(), engines[random.nextInt(engines.length)], 1, seed)
                    .kernel(random.nextInt(4) > 0);
            assertEquals(sample.muses(), Sample.masks(muster.muses()), "seed " + seed);
        }
    }

    /** Beyond brute force MARCO is the oracle. Here engines take over from each other, and regions close, in mid-run. */
    @Test
    void largerFormulasChangeHands() {
        int closed = 0;
        for (int seed = 0; seed < FORMULAS / 10; seed++) {
            Formula<Integer> formula = Formulas.random(seed, 12, 30, seed % 3 == 0);
            List<String> expected =
                    sorted(Muster.of(formula).engine(Engine.MARCO).kernel(false).muses());
            for (Engine engine : Engine.values()) {
                Listing<Integer> muses =
                        varied(formula, engine, 1 + seed % 7 % 2, seed).muses();
                assertEquals(expected, sorted(muses), engine + ", seed " + seed);
                if (engine == Engine.REGIONS && muses.statistics().getOrDefault("regions opened", 0L) > 2) closed++;
            }
        }
        assertTrue(closed > 0);
    }

    private static List<String> sorted(Listing<Integer> muses) {
        List<String> lines = muses.stream().map(List::toString).sorted().toList();
        assertTrue(muses.status().isComplete());
        return lines;
    }

    @ParameterizedTest
    @EnumSource
    void repeatsItselfOnOneThread(Engine engine) {
        Formula<Integer> formula = Formulas.bundled(engine == Engine.DIAGRAM ? "sparse-400-13.cnf" : "sr-30.cnf");
        Muster<Integer> muster = Muster.of(formula).engine(engine).seed(5).limit(300);
        List<List<Integer>> first = muster.muses().stream().toList();
        assertEquals(300, first.size());
        assertEquals(first, muster.muses().stream().toList());
    }

    @Test
    void manyMusesOfALargeFormulaAreDistinctAndTrue() {
        Muster<Integer> muster = Muster.of(Formulas.bundled("sr-30.cnf"));
        List<List<Integer>> muses =
                muster.threads(2, POOL).limit(50_000).muses().stream().toList();
        assertEquals(50_000, new HashSet<>(muses).size());
        for (int i = 0; i < muses.size(); i += 500) assertEquals(Verdict.MUS, muster.verify(muses.get(i)));
    }

    @Test
    void anyExecutorWillDo() {
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.<Executor>of(Runnable::run, task -> {}, refusing)) {
            Muster<Integer> muster = Muster.of(Formulas.chain(4))
                    .engine(Engine.MARCO)
                    .kernel(false)
                    .threads(3, executor);
            assertEquals(81, muster.muses().stream().count());
        }
    }

    /** The hopeless part keeps a worker in one SAT call for good, and would never fill the queue. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "MARCO", "REGIONS", "ASP"})
    void workersRestOnceNobodyAsks(Engine engine) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Formula<Integer> formula =
                Formulas.hopeless().add(-1, 999).add(-2, -999).add(-3, -999).build();
        try (Listing<Integer> muses = Muster.of(formula)
                .engine(engine)
                .with(settings -> settings.quantum = 1000)
                .threads(2, pool)
                .muses()) {
            assertEquals(2, muses.stream().limit(2).toList().size());
            pool.shutdown();
            assertTrue(pool.awaitTermination(2, TimeUnit.MINUTES));
            assertEquals(Status.RUNNING, muses.status());
        }
    }

    /** With so small a quantum, steps are abandoned in mid-course whenever the reader pauses. */
    @Test
    void aListingGoesOnAfterItsWorkersHaveRested() throws InterruptedException {
        for (int seed = 0; seed < 8; seed++) {
            Muster<Integer> muster =
                    Muster.of(Formulas.random(seed, 12, 30, true)).kernel(false);
            ThreadPoolExecutor pool = new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
            Listing<Integer> muses = muster.with(settings -> settings.quantum = 1)
                    .threads(2, pool)
                    .muses();
            List<String> found = new ArrayList<>();
            for (List<Integer> mus : muses) {
                found.add(mus.toString());
                while (pool.getCompletedTaskCount() < pool.getTaskCount()) Thread.sleep(1);
            }
            pool.shutdown();
            assertEquals(sorted(muster.muses()), found.stream().sorted().toList(), "seed " + seed);
        }
    }

    /** The kernel once resolved the pairs away, and no engine could count any more. */
    @Test
    void aCountThatHidesInClausesSurvivesTheKernel() {
        Formula.Builder<Integer> builder = Formula.builder();
        int group = 0;
        for (int pigeon = 0; pigeon < 13; pigeon++) {
            int first = pigeon * 12;
            builder.add(group++, IntStream.rangeClosed(first + 1, first + 12).toArray());
            for (int other = 1; other <= first; other++) builder.add(group++, -other, -(first + 1 + (other - 1) % 12));
        }
        Muster<Integer> muster = Muster.of(builder.add(group, -1, -13).build()).timeout(Duration.ofMinutes(2));
        assertEquals(BigInteger.TWO, muster.count().orElseThrow());
    }
}
