package org.muster.query.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.muster.engine.StandardEngine;
import org.muster.family.FamilyWalk;
import org.muster.family.OutOfNodes;
import org.muster.query.SetSource;
import org.muster.query.Sources;
import org.muster.run.Precheck;
import org.muster.run.Problem;
import org.muster.run.Problems;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.run.State;
import org.muster.schedule.Batch;
import org.muster.schedule.EngineType;
import org.muster.testing.SmallCnf;

/** The engines in mixes and on budgets that the API does not offer. */
class MusSearchTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 2000);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1_000_000);
    private static final long[] QUANTA = {1, 10, 100, 1000, QUANTUM};
    private static final ExecutorService POOL = Executors.newFixedThreadPool(2);

    @AfterAll
    static void stopPool() {
        POOL.shutdown();
    }

    private static Settings varied(List<EngineType> engines, int seed) {
        Settings settings = new Settings();
        settings.engines = engines;
        settings.executor = POOL;
        settings.seed = seed;
        settings.kernel = seed % 2 == 0;
        settings.quantum = QUANTA[seed % QUANTA.length];
        return settings;
    }

    /** As bit masks, ascending, and with any repeats. */
    private static List<Integer> muses(Run run) {
        SetSource source = Sources.muses(run);
        int[] positions = new int[run.cnf().groups()];
        List<Integer> masks = new ArrayList<>();
        for (int size = source.next(positions); size != SetSource.END; size = source.next(positions)) {
            masks.add(Arrays.stream(positions, 0, size).map(group -> 1 << group).sum());
        }
        assertTrue(run.state() == State.COMPLETE || run.state() == State.SATISFIABLE);
        return masks.stream().sorted().toList();
    }

    /** Engines that {@code auto} runs, but that cannot be asked for alone or hardly get a turn on a small formula. */
    @Test
    void dualityAndSlicesAgreeWithBruteForce() {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            Settings settings = varied(
                    seed % 4 < 2
                            ? List.of(StandardEngine.DUALITY)
                            : List.of(StandardEngine.SLICES, StandardEngine.MARCO),
                    seed);
            settings.threads = 1 + seed % 7 % 2;
            settings.quantum = Math.min(settings.quantum, 1000);
            assertEquals(sample.muses(), muses(new Run(Problems.of(sample.cnf()), settings)), "seed " + seed);
        }
    }

    /** Beyond brute force MARCO is the oracle. With hardly any nodes the diagram fails, and leaves the others their turns. */
    @Test
    void enginesTakeOverFromEachOther() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < FORMULAS / 10; seed++) {
            Problem problem = Problems.random(seed, 12, 30, seed % 3 == 0);
            Settings marco = new Settings();
            marco.engines = List.of(StandardEngine.MARCO);
            marco.kernel = false;
            Settings mixed = varied(
                    seed % 3 == 1
                            ? List.of(StandardEngine.SLICES, StandardEngine.ASP, StandardEngine.UNIMUS)
                            : StandardEngine.portfolio(),
                    seed);
            mixed.nodes = seed % 4 * 100L;
            Run run = new Run(problem, mixed);
            assertEquals(muses(new Run(problem, marco)), muses(run), "seed " + seed);
            run.statistics().forEach((name, value) -> {
                if (value > 0) seen.add(name);
            });
        }
        for (String engine : List.of("regions", "diagram", "slices", "asp", "unimus"))
            assertTrue(seen.contains(engine + " MUSes"), engine + " in " + seen);
    }

    /** Without the hint, the engines would find whatever their own seeds lead to. */
    @Test
    void enginesStartFromTheFirstMus() {
        for (int seed = 0; seed < 5; seed++) {
            Settings settings = varied(List.of(StandardEngine.UNIMUS), seed);
            settings.kernel = false;
            settings.quantum = QUANTUM;
            Run run = new Run(Problems.random(3, 20, 140, false), settings);
            Precheck precheck = Precheck.quick(run);
            int[] first = precheck.mus().orElseThrow();
            Batch batch =
                    Objects.requireNonNull(MusSearch.forListing(run, precheck).next());
            FamilyWalk walk = new FamilyWalk(batch.family(), batch.part().nodes());
            assertTrue(walk.advance());
            assertArrayEquals(first, Arrays.copyOf(walk.members(), walk.size()));
        }
    }

    @Test
    void theSearchesOfARunShareOneAllowanceAndGiveItBack() {
        Settings settings = new Settings();
        settings.nodes = 1000;
        Run run = new Run(Problems.random(1, 12, 30, false), settings);
        Run branch = run.branch(run.problem, settings.copy());
        MusSearch.forCounting(branch).reserve(600);
        MusSearch search = MusSearch.forCounting(run);
        assertThrows(OutOfNodes.class, () -> search.reserve(600));
        branch.end(State.CANCELLED);
        search.reserve(1000);
    }
}
