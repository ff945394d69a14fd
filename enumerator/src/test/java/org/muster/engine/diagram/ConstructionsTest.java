package org.muster.engine.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.Sample;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.HittingSets;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.family.Walk;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Each way to build a diagram agrees with brute force, in any order and however often it is interrupted. */
class ConstructionsTest {
    private final Meter meter = Meter.unstoppable();
    private final NodeAllowance nodes = new NodeAllowance(1 << 20);

    private static List<Integer> sets(Family family, int groups) {
        List<Integer> sets = new ArrayList<>();
        for (Walk walk = new Walk(family, SortedInts.range(groups)); walk.advance(); ) {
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
            Sample sample = new Sample(seed);
            Items items = new Items(sample.cnf());
            int[] row = IntArrays.shuffle(SortedInts.range(items.count()), new Random(seed));
            int[] positions = IntArrays.shuffle(SortedInts.range(items.formula().variables()), new Random(seed));
            Supplier<BucketElimination> elimination = () ->
                    new BucketElimination(items.formula(), items.groups(row), positions, new Diagrams(nodes, meter));
            for (Construction construction : List.of(
                    elimination.get(),
                    new Knockout(
                            new ArrayList<>(
                                    Stream.generate(elimination).limit(4).toList()),
                            10),
                    new Annealed(
                            items,
                            row,
                            1000,
                            seed % 2 == 0 ? 100 : Meter.UNLIMITED,
                            nodes,
                            new SplittableRandom(seed),
                            meter),
                    new TwoWaySweep(items, row, nodes, meter))) {
                assertEquals(sample.muses(), sets(finish(construction).all(), sample.groups), "seed " + seed);
                construction.close();
            }
        }
        assertTrue(nodes.take(1 << 20), "all nodes were given back");
    }

    @Test
    void hittingSetsOfTheMcsesAreTheMusesAndSubsetsCanBeTakenAway() {
        for (int seed = 0; seed < 2000; seed++) {
            Sample sample = new Sample(seed);
            List<int[]> mcses = sample.mcses().stream()
                    .map(set -> Sample.members(set).toArray())
                    .toList();
            int taken = new Random(seed).nextInt(1 << sample.groups);
            try (Diagrams diagrams = new Diagrams(nodes, meter)) {
                MusDiagram muses = HittingSets.of(mcses, SortedInts.range(sample.groups), diagrams, Meter.UNLIMITED);
                assertEquals(sample.muses(), sets(muses.all(), sample.groups));
                assertEquals(
                        sample.muses().stream()
                                .filter(mus -> (mus & ~taken) != 0)
                                .toList(),
                        sets(muses.outside(List.of(Sample.members(taken).toArray())), sample.groups));
            }
        }
    }

    @Test
    void annealingFindsTheOrderOfAShuffledChain() {
        GroupedCnf.Builder chain = new GroupedCnf.Builder(meter);
        for (int link = 0; link < 20; link++) chain.addDimacs(link, new int[] {-(link + 1), link + 2});
        int[] start = IntArrays.shuffle(SortedInts.range(20), new Random(1));
        Annealing annealing = new Annealing(new Items(chain.build(20)), start, 300, new SplittableRandom(1), meter);
        assertFalse(annealing.cool(1));
        double before = annealing.cost();
        assertTrue(annealing.cool(Meter.UNLIMITED));
        assertTrue(annealing.cost() < Math.min(before, 42));
        assertArrayEquals(SortedInts.range(20), SortedInts.of(annealing.row()));
    }
}
