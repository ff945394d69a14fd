package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionsTest {
    private static final Engine[] ENGINES = {Engine.AUTO, Engine.DIAGRAM, Engine.REGIONS, Engine.ASP, Engine.UNIMUS};

    private static void forEachSample(BiConsumer<Sample, Muster<Integer>> check) {
        for (int seed = 0; seed < 3000; seed++) {
            Sample sample = new Sample(seed);
            long quantum = seed % 4 == 0 ? 5 : QUANTUM;
            check.accept(
                    sample,
                    Muster.of(sample.formula())
                            .engine(ENGINES[seed % ENGINES.length])
                            .kernel(seed % 7 > 0)
                            .with(settings -> settings.quantum = quantum));
        }
    }

    @Test
    void countAndSizesAgreeWithBruteForce() {
        forEachSample((sample, muster) -> {
            assertEquals(
                    BigInteger.valueOf(sample.muses().size()), muster.count().value());
            Map<Integer, BigInteger> sizes = new TreeMap<>();
            for (int mus : sample.muses()) sizes.merge(Integer.bitCount(mus), BigInteger.ONE, BigInteger::add);
            assertEquals(sizes, muster.countBySize().value());
        });
    }

    @Test
    void blameAgreesWithBruteForce() {
        forEachSample((sample, muster) -> {
            List<Integer> muses = sample.muses();
            List<Blame<Integer>> expected = IntStream.range(0, sample.groups)
                    .mapToObj(group -> new Blame<>(
                            group,
                            BigInteger.valueOf(muses.stream()
                                    .filter(mus -> ((mus >> group) & 1) != 0)
                                    .count()),
                            BigInteger.valueOf(muses.size())))
                    .filter(blame -> blame.muses().signum() > 0)
                    .sorted(Comparator.comparing(blame -> blame.muses().negate()))
                    .toList();
            assertEquals(expected, muster.blame().value());
        });
    }

    @Test
    void oneAndSmallestAgreeWithBruteForce() {
        forEachSample((sample, muster) -> {
            List<Integer> muses = sample.muses();
            for (Result<Optional<List<Integer>>> result : List.of(muster.one(), muster.smallest())) {
                assertEquals(muses.isEmpty() ? Status.SATISFIABLE : Status.COMPLETE, result.status());
                assertEquals(
                        !muses.isEmpty(),
                        result.value().map(Sample::mask).filter(muses::contains).isPresent());
            }
            assertEquals(
                    muses.stream().map(Integer::bitCount).min(Integer::compare),
                    muster.smallest().value().map(List::size));
        });
    }

    @Test
    void hittingSetsAloneFindTheSmallest() {
        for (int seed = 0; seed < 100; seed++) {
            Muster<Integer> muster = Muster.of(Formulas.random(seed, 14, 50, seed % 2 == 0));
            Optional<Integer> least =
                    muster.countBySize().value().keySet().stream().findFirst();
            Muster<Integer> withoutEngines = muster.engine(Engine.DIAGRAM).with(settings -> settings.nodes = 0);
            assertEquals(least, withoutEngines.smallest().value().map(List::size), "seed " + seed);
        }
    }

    @Test
    void repairsAgreeWithBruteForce() {
        forEachSample((sample, muster) -> {
            boolean satisfiable = sample.mcses().equals(List.of(0));
            Listing<Integer> repairs = muster.repairs();
            assertEquals(satisfiable ? List.of() : sample.mcses(), Sample.masks(repairs));
            assertEquals(satisfiable ? Status.SATISFIABLE : Status.COMPLETE, repairs.status());
        });
    }

    @Test
    void verifyAgreesWithBruteForce() {
        Random random = new Random(1);
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        forEachSample((sample, muster) -> {
            int set = random.nextInt(1 << sample.groups) & random.nextInt();
            Verdict expected = sample.isSatisfiable(set)
                    ? Verdict.SATISFIABLE
                    : sample.muses().contains(set) ? Verdict.MUS : Verdict.NOT_MINIMAL;
            assertEquals(expected, muster.verify(Sample.members(set).boxed().toList()));
            seen.add(expected);
        });
        assertEquals(3, seen.size());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIAGRAM", "MARCO"})
    void samplesAreUniform(Engine engine) {
        int drawsEach = 200;
        int tested = 0;
        for (int seed = 0; seed < 400; seed++) {
            Sample sample = new Sample(seed);
            List<Integer> muses = sample.muses();
            if (muses.size() < 10) continue;
            tested++;
            List<Integer> draws = Sample.masks(
                    Muster.of(sample.formula()).engine(engine).seed(seed).sample((long) drawsEach * muses.size()));
            assertEquals(muses, draws.stream().distinct().toList());
            double chiSquare = muses.stream()
                    .mapToDouble(mus -> Math.pow(Collections.frequency(draws, mus) - drawsEach, 2) / drawsEach)
                    .sum();
            // Wilson and Hilferty's cube root makes it a standard normal variable.
            double variance = 2.0 / (9 * (muses.size() - 1));
            double deviations = (Math.cbrt(chiSquare / (muses.size() - 1)) - 1 + variance) / Math.sqrt(variance);
            assertTrue(Math.abs(deviations) < 4, "seed " + seed + ": " + deviations);
        }
        assertTrue(tested >= 20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void countsBeyondSixtyFourBitsAreExact(boolean kernel) {
        Muster<Integer> muster = Muster.of(Formulas.chain(50)).kernel(kernel);
        BigInteger all = BigInteger.valueOf(3).pow(50);
        assertEquals(all, muster.count().value());
        assertEquals(BigInteger.TWO.pow(50), muster.countBySize().value().get(102));
        List<Blame<Integer>> blame = muster.blame().value();
        assertTrue(blame.get(1).isInEveryMus());
        assertEquals(BigInteger.valueOf(3).pow(49), blame.get(2).muses());
        assertEquals(52, muster.smallest().value().orElseThrow().size());
        muster.sample(5).forEach(mus -> assertEquals(Verdict.MUS, muster.verify(mus)));
    }

    @Test
    void bundledFormulasHaveTheirCounts() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src-test-data", "formulas", "expected.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            assertEquals(
                    new BigInteger(cells[1]),
                    Muster.of(Formulas.bundled(cells[0])).count().value(),
                    cells[0]);
        }
    }

    @Test
    void aDiagramWithoutNodesGivesALowerBoundAndNoSample() {
        Muster<Integer> muster = Muster.of(Formulas.bundled("sparse-400-13.cnf"))
                .engine(Engine.DIAGRAM)
                .with(settings -> settings.nodes = 100);
        Result<BigInteger> count = muster.count();
        assertEquals(Status.OUT_OF_MEMORY, count.status());
        assertTrue(count.value().intValue() < 2_068_159);
        Listing<Integer> sample = muster.sample(3);
        assertFalse(sample.advance());
        assertEquals(Status.OUT_OF_MEMORY, sample.status());
    }

    @Test
    void diverseMusesCoverMoreThanMarcos() {
        Muster<Integer> muster = Muster.of(Formulas.bundled("sr-30.cnf")).limit(30);
        ToLongFunction<Engine> covered = engine -> muster.engine(engine).muses().stream()
                .flatMap(List::stream)
                .distinct()
                .count();
        assertTrue(covered.applyAsLong(Engine.DIVERSE) > covered.applyAsLong(Engine.MARCO));
    }
}
