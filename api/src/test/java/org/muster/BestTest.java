package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Holds the orders, a required group, the count of repairs and the menus to brute force. */
class BestTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 300);
    private static final ExecutorService HELPERS = Executors.newFixedThreadPool(2);

    @AfterAll
    static void stopHelpers() {
        HELPERS.shutdown();
    }

    private static void forEachCase(Consumer<WeightedSample> check) {
        for (int seed = 0; seed < FORMULAS; seed++) {
            try {
                check.accept(new WeightedSample(seed, HELPERS));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private static void assertListed(
            WeightedSample sample,
            List<Integer> expected,
            Listing<Integer> listing,
            Function<Integer, BigInteger> cost) {
        List<Integer> listed = listing.stream().map(Sample::mask).toList();
        assertEquals(expected, listed.stream().sorted().toList());
        assertEquals(
                expected.stream().map(cost).sorted().toList(),
                listed.stream().map(cost).toList());
        assertEquals(sample.status(), listing.status());
    }

    private static void assertFirst(
            List<Integer> expected, Listing<Integer> listing, Function<Integer, BigInteger> cost) {
        List<Integer> first = Sample.masks(listing);
        assertTrue(expected.containsAll(first));
        assertEquals(
                expected.stream().map(cost).sorted().limit(1).toList(),
                first.stream().map(cost).toList());
    }

    @Test
    void musesComeInEachOrder() {
        forEachCase(sample -> {
            assertListed(sample, sample.muses, sample.muster.muses(), set -> BigInteger.ZERO);
            for (Order order : WeightedSample.ORDERS) {
                Muster<Integer> muster = sample.muster.order(order);
                assertListed(sample, sample.muses, muster.muses(), sample.cost(order, false));
                assertFirst(sample.muses, muster.limit(1).muses(), sample.cost(order, false));
            }
        });
    }

    @Test
    void repairsComeInEachOrderAndAreCounted() {
        forEachCase(sample -> {
            assertListed(sample, sample.repairs, sample.muster.repairs(), set -> BigInteger.ZERO);
            Result<BigInteger> count = sample.muster.countRepairs();
            assertEquals(sample.repairs.size(), count.value().intValueExact());
            assertEquals(sample.status(), count.status());
            for (Order order : WeightedSample.ORDERS) {
                Muster<Integer> muster = sample.muster.order(order);
                assertListed(sample, sample.repairs, muster.repairs(), sample.cost(order, true));
                assertFirst(sample.repairs, muster.limit(1).repairs(), sample.cost(order, true));
            }
        });
    }

    @Test
    void talliesHonourTheRequiredGroup() {
        forEachCase(sample -> {
            Result<BigInteger> count = sample.muster.count();
            assertEquals(sample.muses.size(), count.value().intValueExact());
            assertEquals(sample.status(), count.status());
            Map<Integer, BigInteger> sizes = new TreeMap<>();
            Map<Integer, BigInteger> blame = new TreeMap<>();
            for (int mus : sample.muses) {
                sizes.merge(Integer.bitCount(mus), BigInteger.ONE, BigInteger::add);
                Sample.members(mus).forEach(group -> blame.merge(group, BigInteger.ONE, BigInteger::add));
            }
            assertEquals(sizes, sample.muster.countBySize().value());
            sample.muster.blame().value().forEach(row -> assertEquals(blame.remove(row.group()), row.muses()));
            assertEquals(Map.of(), blame);
            assertEquals(
                    sizes.keySet().stream().findFirst(),
                    sample.muster.smallest().value().map(List::size));
            List<Integer> draws = Sample.masks(sample.muster.sample(4));
            assertEquals(sample.muses.isEmpty() ? 0 : 4, draws.size());
            assertTrue(sample.muses.containsAll(draws));
        });
    }

    @Test
    void menusMultiplyToTheRepairs() {
        forEachCase(sample -> {
            assertMenus(sample, sample.muster, set -> BigInteger.ZERO);
            for (Order order : WeightedSample.ORDERS)
                assertMenus(sample, sample.muster.order(order), sample.cost(order, true));
        });
    }

    private static void assertMenus(WeightedSample sample, Muster<Integer> muster, Function<Integer, BigInteger> cost) {
        Result<List<Listing<Integer>>> menus = muster.repairMenus();
        assertEquals(sample.status(), menus.status());
        List<Integer> product = menus.value().isEmpty() ? List.of() : List.of(0);
        for (Listing<Integer> menu : menus.value()) {
            List<Integer> lines = menu.stream().map(Sample::mask).toList();
            assertEquals(
                    lines.stream().map(cost).sorted().toList(),
                    lines.stream().map(cost).toList());
            assertEquals(Status.COMPLETE, menu.status());
            product = product.stream()
                    .flatMap(set -> lines.stream().map(line -> set + line))
                    .sorted()
                    .toList();
        }
        assertEquals(sample.repairs, product);
        if (!product.isEmpty() && muster.settings().quantum == QUANTUM)
            assertEquals(sample.conflicts(), menus.value().size());
    }

    /** Too large for a truth table, but large enough to share, and to make the engines and the duality matter. */
    @Test
    void familiesAgreeWithPlainListings() {
        for (int seed = 0; seed < FORMULAS / 8; seed++) {
            Muster<Integer> whole = Muster.of(Formulas.random(seed, 16, 44, seed % 3 == 0));
            Muster<Integer> asked = seed % 2 == 0
                    ? whole
                    : whole.containing(whole.formula().groups().get(0));
            Muster<Integer> muster = asked.with(settings -> settings.quantum = 20);
            boolean isAny = seed % 2 == 0;
            List<List<Integer>> muses = whole.muses().stream()
                    .filter(mus -> isAny || mus.contains(0))
                    .toList();
            Map<Integer, BigInteger> sizes = new TreeMap<>();
            muses.forEach(mus -> sizes.merge(mus.size(), BigInteger.ONE, BigInteger::add));
            assertEquals(sizes, muster.countBySize().value(), "seed " + seed);
            List<List<Integer>> bySize =
                    muster.order(Order.SIZE).muses().stream().toList();
            assertEquals(
                    muses.stream().map(List::size).sorted().toList(),
                    bySize.stream().map(List::size).toList(),
                    "seed " + seed);
            assertEquals(new HashSet<>(muses), new HashSet<>(bySize), "seed " + seed);
            List<List<Integer>> repairs =
                    asked.order(Order.PREFERENCE).repairs().stream().toList();
            assertEquals(
                    new HashSet<>(repairs),
                    new HashSet<>(muster.repairs().stream().toList()),
                    "seed " + seed);
            assertEquals(repairs.size(), muster.countRepairs().value().intValueExact(), "seed " + seed);
        }
    }

    @Test
    void aStopAtAnyPointLeavesTrueAnswers() {
        forEachCase(sample -> {
            for (Order order : WeightedSample.ORDERS) {
                assertPrefix(sample.muses, sample.stopping().order(order).muses(), sample.cost(order, false));
                assertPrefix(sample.repairs, sample.stopping().order(order).repairs(), sample.cost(order, true));
            }
            assertTrue(sample.stopping().countRepairs().value().intValueExact() <= sample.repairs.size());
            List<Listing<Integer>> menus =
                    sample.stopping().order(Order.WEIGHT).repairMenus().value();
            int lastLines = menus.stream()
                    .mapToInt(menu -> menu.stream()
                            .map(Sample::mask)
                            .reduce((first, last) -> last)
                            .orElseThrow())
                    .sum();
            assertTrue(menus.isEmpty() || sample.repairs.contains(lastLines));
        });
    }

    @Test
    void aSmallestThatIsCutShortEnclosesTheTruthAndIsNoWorseThanOne() {
        int cutShort = 0;
        for (int seed = 0; seed < FORMULAS / 8; seed++) {
            Muster<Integer> muster = Muster.of(Formulas.random(seed, 16, 44, seed % 3 == 0));
            int least =
                    muster.countBySize().value().keySet().stream().findFirst().orElse(0);
            int one = muster.one().value().map(List::size).orElse(0);
            for (int stop = 0; stop < 200; stop += 13) {
                AtomicInteger polls = new AtomicInteger(stop);
                Result<Optional<List<Integer>>> smallest =
                        muster.cancelWhen(() -> polls.decrementAndGet() < 0).smallest();
                int size = smallest.value().map(List::size).orElse(least);
                assertTrue(smallest.lowerBound().orElse(0) <= least && least <= size && size <= one, "seed " + seed);
                if (smallest.status() == Status.CANCELLED && smallest.value().isPresent()) cutShort++;
            }
        }
        assertTrue(cutShort > 0);
    }

    /** Only a lone set of a listing that was cut short may be out of place. */
    private static void assertPrefix(List<Integer> all, Listing<Integer> listing, Function<Integer, BigInteger> cost) {
        List<Integer> listed = listing.stream().map(Sample::mask).toList();
        if (!listing.isProvenMinimal()) {
            assertEquals(Status.CANCELLED, listing.status());
            assertEquals(1, listed.size());
            assertTrue(all.isEmpty() || all.stream().anyMatch(set -> (set & ~listed.get(0)) == 0));
            return;
        }
        assertTrue(all.containsAll(listed));
        if (listing.status() != Status.CANCELLED) assertEquals(all.size(), listed.size());
        else if (listed.size() == 1) return;
        assertEquals(
                all.stream().map(cost).sorted().limit(listed.size()).toList(),
                listed.stream().map(cost).toList());
    }

    @Test
    void astronomicalFamiliesAreOrderedAndCounted() {
        Muster<Integer> muster = Muster.of(Formulas.chain(50));
        List<Integer> sizes = muster.order(Order.SIZE).limit(102).muses().stream()
                .map(List::size)
                .toList();
        assertEquals(
                IntStream.range(0, 102)
                        .map(i -> i == 0 ? 52 : i <= 100 ? 53 : 54)
                        .boxed()
                        .toList(),
                sizes);
        assertEquals(BigInteger.valueOf(3).pow(49), muster.containing(2).count().value());
        assertEquals(BigInteger.valueOf(2 + 50 * 4), muster.countRepairs().value());
        Formula.Builder<Integer> pairs = Formula.builder();
        for (int variable = 1; variable <= 200; variable++)
            pairs.add(variable, variable).add(-variable, -variable);
        assertEquals(
                BigInteger.TWO.pow(200), Muster.of(pairs.build()).countRepairs().value());
        assertEquals(200, Muster.of(pairs.build()).repairMenus().value().size());
    }
}
