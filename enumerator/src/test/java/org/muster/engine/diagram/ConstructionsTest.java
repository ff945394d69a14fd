package org.muster.engine.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.FamilyWalk;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.family.OutOfNodes;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

/** Each way to build a diagram agrees with brute force, in any order and however often it is interrupted. */
class ConstructionsTest {
    private final Meter meter = Meter.unstoppable();
    private final NodeAllowance nodes = new NodeAllowance(1 << 20);

    private static List<Integer> sets(Family family, int groups) {
        List<Integer> sets = new ArrayList<>();
        for (FamilyWalk walk = new FamilyWalk(family, SortedInts.range(groups)); walk.advance(); ) {
            sets.add(Arrays.stream(walk.members(), 0, walk.size())
                    .map(group -> 1 << group)
                    .sum());
        }
        Collections.sort(sets);
        return sets;
    }

    private static MusDiagram finish(Construction construction) {
        for (long budget = 1; ; budget += 1 + budget / 4) {
            MusDiagram muses = construction.advance(budget);
            if (muses != null) return muses;
        }
    }

    @Test
    void eliminationsAndSweepsGiveAllMuses() {
        for (int seed = 0; seed < 2000; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            // A random row of encoded sums may be too wide to sweep.
            if (sample.hasSums) continue;
            Items items = new Items(sample.cnf());
            int[] row = IntArrays.shuffle(SortedInts.range(items.count()), new Random(seed));
            int[] positions = IntArrays.shuffle(SortedInts.range(items.formula().variables()), new Random(seed));
            Supplier<BucketElimination> elimination = () ->
                    new BucketElimination(items.formula(), items.groups(row), positions, new Diagrams(nodes, meter));
            Layout layout = new Layout(items.formula(), nodes, new SplittableRandom(seed), meter);
            layout.improve(seed % 2 == 0 ? 100 : 20_000);
            for (Construction construction : List.of(
                    elimination.get(),
                    new Knockout(
                            new ArrayList<>(
                                    Stream.generate(elimination).limit(4).toList()),
                            10),
                    layout.construction(1000),
                    new Sweep(Row.of(items, row), nodes, meter))) {
                assertEquals(sample.muses(), sets(finish(construction).all(), sample.groups), "seed " + seed);
                construction.close();
            }
        }
        assertTrue(nodes.take(1 << 20), "all nodes were given back");
    }

    @Test
    void hittingSetsOfTheMcsesAreTheMusesAndSubsetsCanBeTakenAway() {
        for (int seed = 0; seed < 2000; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            List<int[]> mcses = sample.mcses().stream()
                    .map(set -> SmallCnf.members(set).toArray())
                    .toList();
            int taken = new Random(seed).nextInt(1 << sample.groups);
            try (Diagrams diagrams = new Diagrams(nodes, meter)) {
                MusDiagram muses = HittingSets.of(mcses, SortedInts.range(sample.groups), diagrams, Meter.UNLIMITED);
                assertEquals(sample.muses(), sets(muses.all(), sample.groups));
                assertEquals(
                        sample.muses().stream()
                                .filter(mus -> (mus & ~taken) != 0)
                                .toList(),
                        sets(muses.outside(List.of(SmallCnf.members(taken).toArray())), sample.groups));
            }
        }
    }

    /** Unit clauses 1 to n, and then the clause that they refute. */
    private Items unitsAgainstOneClause(int variables) {
        GroupedCnf.Builder formula = new GroupedCnf.Builder(meter);
        for (int i = 0; i < variables; i++) formula.addDimacs(i, new int[] {i + 1});
        formula.addDimacs(variables, IntStream.range(-variables, 0).toArray());
        return new Items(formula.build(variables + 1));
    }

    @Test
    void aSweepTakesAsManyOpenVariablesAsThereAreBitsAndNoMore() {
        assertNull(Row.of(unitsAgainstOneClause(33), SortedInts.range(34)));
        Row row = Row.of(unitsAgainstOneClause(32), IntArrays.reverse(SortedInts.range(33)));
        try (Sweep sweep = new Sweep(row, nodes, meter)) {
            assertEquals(BigInteger.ONE, finish(sweep).all().count(group -> BigInteger.ONE, meter));
        }
    }

    @Test
    void aSweepWithTooManyStatesRunsOutOfNodesAndGivesThemBack() {
        Row row = Row.of(unitsAgainstOneClause(32), SortedInts.range(33));
        try (Sweep sweep = new Sweep(row, nodes, meter)) {
            assertThrows(OutOfNodes.class, () -> finish(sweep));
        }
        assertTrue(nodes.take(1 << 20));
    }

    @Test
    void theBeamSearchFindsTheOrderOfAShuffledChain() {
        int[] groups = IntArrays.shuffle(SortedInts.range(20), new Random(1));
        GroupedCnf.Builder chain = new GroupedCnf.Builder(meter);
        for (int link = 0; link < 20; link++) chain.addDimacs(groups[link], new int[] {-(link + 1), link + 2});
        BeamSearch search = new BeamSearch(new Items(chain.build(20)), 4, new SplittableRandom(1), meter);
        assertFalse(search.advance(1));
        assertTrue(search.advance(Meter.UNLIMITED));
        int[] row = search.row();
        assertArrayEquals(groups, row[0] == groups[0] ? row : IntArrays.reverse(row));
    }

    @Test
    void theBeamSearchWorksInProportionToTheSizeOfLargeGroups() {
        GroupedCnf.Builder chain = new GroupedCnf.Builder(meter);
        for (int link = 0; link < 6000; link++) chain.addDimacs(link / 2000, new int[] {-(link + 1), link + 2});
        GroupedCnf formula = chain.build(3);
        assertTrue(new BeamSearch(new Items(formula), 4, new SplittableRandom(1), meter).advance(100 * formula.size()));
    }
}
