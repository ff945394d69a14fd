package org.muster.formula.subsets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.solver.work.Stopped;

class MusExtractorTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 400);

    @Test
    void givesMusesAndTrueCriticalGroupsWithAnyWindow() {
        int shrunk = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed);
            GroupedCnf formula = formula(random, 3 + random.nextInt(45));
            SubsetSolver oracle = new SubsetSolver(formula, Meter.unstoppable());
            MusExtractor extractor = new MusExtractor(
                    formula, 1 + random.nextInt(6), clauses -> random.nextInt(2000), Meter.unstoppable());
            for (int i = 0; i < 2; i++) {
                int[] order = IntArrays.shuffle(SortedInts.range(formula.groups()), random);
                int[] set = Arrays.copyOf(order, order.length - random.nextInt(1 + order.length / 8));
                if (oracle.isSatisfiable(IntList.of(set))) continue;
                BitSet critical = new BitSet();
                if (oracle.isSatisfiable(IntList.of(Arrays.copyOfRange(set, 1, set.length)))) critical.set(set[0]);
                int[] mus = extractor.shrink(set, critical);
                assertTrue(SortedInts.containsAll(SortedInts.of(set), mus));
                assertArrayEquals(mus, critical.stream().toArray(), "seed " + seed);
                assertFalse(oracle.isSatisfiable(IntList.of(mus)), "seed " + seed);
                for (int group : mus)
                    assertTrue(oracle.isSatisfiable(IntList.of(SortedInts.without(mus, group))), "seed " + seed);
                shrunk++;
            }
        }
        assertTrue(shrunk > FORMULAS / 2);
    }

    @Test
    void theHardClausesThatMatterDecideAsAllDo() {
        int cut = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed);
            GroupedCnf formula = formula(random, 3 + random.nextInt(20));
            SubsetSolver oracle = new SubsetSolver(formula, Meter.unstoppable());
            HardPart hardPart = new HardPart(formula, Meter.unstoppable());
            for (int i = 0; i < 10; i++) {
                int[] set = SortedInts.of(random.ints(random.nextInt(formula.groups()), 0, formula.groups())
                        .toArray());
                GroupedCnf part = hardPart.restrictedTo(set, Meter.unstoppable());
                boolean satisfiable = new SubsetSolver(part, Meter.unstoppable())
                        .isSatisfiable(IntList.of(SortedInts.range(set.length)));
                assertEquals(oracle.isSatisfiable(IntList.of(set)), satisfiable, "seed " + seed);
                if (part.clauseCount(GroupedCnf.HARD) < formula.clauseCount(GroupedCnf.HARD)) cut++;
            }
        }
        assertTrue(cut > FORMULAS);
    }

    @Test
    void aWindowGrowsByTheNeighbourWithTheFewestNewVariables() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed);
            GroupedCnf formula = formula(random, 3 + random.nextInt(20));
            int[] order = IntArrays.shuffle(SortedInts.range(formula.groups()), random);
            IntArrayList open = new IntArrayList(order, 0, 1 + random.nextInt(order.length));
            int size = 1 + random.nextInt(order.length);
            Window window = new Window(formula, open.toIntArray(), size, Meter.unstoppable());
            assertEquals(Math.min(size, open.size()), window.groups().length);
            BitSet seen = new BitSet();
            for (int group : IntArrays.reverse(window.groups().clone())) {
                IntUnaryOperator news = g ->
                        (int) variables(formula, g).filter(v -> !seen.get(v)).count();
                IntList neighbours = IntArrayList.toList(
                        open.intStream().filter(g -> variables(formula, g).anyMatch(seen::get)));
                if (neighbours.isEmpty()) assertEquals(open.topInt(), group, "seed " + seed);
                else assertTrue(neighbours.contains(group), "seed " + seed);
                assertTrue(neighbours.intStream().map(news).allMatch(n -> n >= news.applyAsInt(group)), "seed " + seed);
                variables(formula, group).forEach(seen::set);
                open.rem(group);
            }
            assertEquals(seen, window.variables());
        }
    }

    private static IntStream variables(GroupedCnf formula, int group) {
        return Arrays.stream(formula.clauses(), formula.firstClause(group), formula.endClause(group))
                .flatMapToInt(Arrays::stream)
                .map(Literals::variable)
                .distinct();
    }

    @Test
    void leavesACoreWhereverItIsStopped() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        Random random = new Random(1);
        for (int group = 0; group < 200; group++)
            builder.add(group, random.ints(0, 60).distinct().limit(3).toArray());
        GroupedCnf formula = builder.build(200);
        SubsetSolver oracle = new SubsetSolver(formula, Meter.unstoppable());
        TreeSet<Integer> sizes = new TreeSet<>();
        for (int polls = 0; ; polls++) {
            int[] left = {polls};
            MusExtractor extractor = new MusExtractor(formula, 3, clauses -> 0, new Meter(() -> left[0]-- == 0));
            try {
                extractor.shrink(SortedInts.range(200), new BitSet());
                break;
            } catch (Stopped stopped) {
                assertFalse(oracle.isSatisfiable(IntList.of(extractor.core())));
                sizes.add(extractor.core().length);
            }
        }
        assertTrue(sizes.size() > 3, sizes.toString());
    }

    @Test
    void refusesASatisfiableSetWhenItMeetsAModel() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        builder.addDimacs(0, new int[] {1});
        builder.addDimacs(1, new int[] {1});
        builder.addDimacs(1, new int[] {1, 2});
        assertThrows(
                IllegalArgumentException.class,
                () -> MusExtractor.shrink(builder.build(2), new int[] {0, 1}, new BitSet(), Meter.unstoppable()));
    }

    /** Near the threshold, with any share of hard clauses, and with groups of one clause or of several. */
    private static GroupedCnf formula(Random random, int variables) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        int hardInTen = random.nextInt(9);
        int groups = 8;
        for (int i = 0; i < 5 * variables; i++) {
            int size = random.nextInt(2000) == 0 ? 0 : random.nextInt(12) == 0 ? 1 + random.nextInt(2) : 3;
            int soft = random.nextInt(4) == 0 ? random.nextInt(groups) : groups++;
            builder.add(
                    random.nextInt(10) < hardInTen ? GroupedCnf.HARD : soft,
                    random.ints(size, 0, 2 * variables).toArray());
        }
        return builder.build(groups);
    }
}
