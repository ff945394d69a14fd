package org.muster.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_SAMPLED_ELIMINATION;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.family.FamilyWalk;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.GroupFilter;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

/** Slices, the chain and its runs, against brute force. Budgets are so tight that many slices are thinned. */
class ChainTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 600);

    private final Meter meter = Meter.unstoppable();
    private final SplittableRandom random = new SplittableRandom(1);

    private static int mask(int[] groups) {
        return Arrays.stream(groups).map(group -> 1 << group).sum();
    }

    private static List<Integer> masks(Muses muses) {
        List<Integer> masks = new ArrayList<>();
        for (FamilyWalk walk = new FamilyWalk(muses.family(), SortedInts.range(muses.bundles().length));
                walk.advance(); ) {
            masks.add(Arrays.stream(walk.members(), 0, walk.size())
                    .map(bundle -> mask(muses.bundles()[bundle]))
                    .sum());
        }
        return masks.stream().sorted().toList();
    }

    @Test
    void aSliceGivesEachOfItsMusesOnceAndEachGroupOnceInEach() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            int slice = random.ints(2, 0, 1 << sample.groups).reduce(0, (a, b) -> a | b);
            int group = random.nextInt(sample.groups);
            List<Integer> expected =
                    sample.muses().stream().filter(mus -> (mus & ~slice) == 0).toList();
            for (int widest : new int[] {-1, WIDEST_SAMPLED_ELIMINATION}) {
                Muses muses = new SliceDiagrams(sample.withoutSums(), widest, random, meter)
                        .muses(SmallCnf.members(slice).toArray(), Meter.UNLIMITED);
                assertNotNull(muses);
                assertEquals(expected, masks(muses), "seed " + seed);
                assertEquals(
                        expected.stream().filter(mus -> (mus >> group & 1) == 1).toList(), masks(muses.holding(group)));
            }
        }
    }

    /** Each link of a chain has a fact that two of its clauses need, so that the resolvents share more than 64 bundles. */
    @Test
    void aSliceWithVeryManySharedGroupsIsStillCounted() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        int links = 70;
        int groups = 0;
        builder.addDimacs(GroupedCnf.HARD, new int[] {1});
        builder.addDimacs(GroupedCnf.HARD, new int[] {-(3 * links + 1)});
        for (int from = 1; from < 3 * links; from += 3) {
            builder.addDimacs(GroupedCnf.HARD, new int[] {-(from + 2), from + 3});
            builder.addDimacs(GroupedCnf.HARD, new int[] {from + 2, -(from + 3)});
            builder.addDimacs(groups++, new int[] {from + 1});
            builder.addDimacs(groups++, new int[] {-from, -(from + 1), from + 2});
            builder.addDimacs(groups++, new int[] {-from, -(from + 1), from + 3});
        }
        Muses muses = new SliceDiagrams(builder.build(groups), random, meter)
                .muses(SortedInts.range(groups), Meter.UNLIMITED);
        assertNotNull(muses);
        assertEquals(BigInteger.TWO.pow(links), muses.family().count(bundle -> BigInteger.ONE, meter));
        assertEquals(
                links * StrictMath.log(2) + 2 * links, new Distribution(muses, group -> 1, meter).logTotal(), 1e-9);
    }

    /** The largest part of a sample's kernel, if it has weights and several MUSes. */
    private record Case(WeightedPart part, SliceDiagrams diagrams, Muses all, Slicing slicing, Set<Integer> muses) {}

    private List<Case> cases(int count) {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; cases.size() < count; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            if (sample.muses().size() < 8) continue;
            Kernel kernel = Kernel.of(sample.withoutSums(), true, meter);
            Part last = kernel.parts().get(kernel.parts().size() - 1);
            if (kernel.parts().size() > 1 || last.nodes().length < 6) continue;
            if (Arrays.stream(last.nodes()).allMatch(kernel.derivations()::isUnique)) continue;
            SliceDiagrams diagrams = new SliceDiagrams(last.formula(), random, meter);
            long start = meter.spent();
            Muses all = diagrams.muses(SortedInts.range(last.nodes().length), Meter.UNLIMITED);
            assertNotNull(all);
            Slicing slicing = new Slicing(
                    random.doubles(last.nodes().length, 0.3, 1.1).toArray(), 1, (meter.spent() - start) / 4);
            WeightedPart part =
                    new WeightedPart(last, new FamilyCircuit(kernel.derivations(), GroupFilter.NONE, meter));
            cases.add(new Case(part, diagrams, all, slicing, new TreeSet<>(sample.muses())));
        }
        return cases;
    }

    /** Each trial starts from an exact draw, so the ends are independent, and uniform exactly if the law is stationary. */
    @Test
    void theChainsLawIsUniformOverTheUsersMuses() {
        int trials = 1500;
        double chiSquare = 0;
        int freedom = 0;
        int thinned = 0;
        int moved = 0;
        for (Case each : cases(6)) {
            Distribution exact = new Distribution(each.all(), each.part()::logWeight, meter);
            Map<Integer, Integer> ends = new HashMap<>();
            for (int trial = 0; trial < trials; trial++) {
                int[] start = exact.draw(random);
                Chain chain = new Chain(each.diagrams(), each.part(), start);
                for (int step = 0; step < 3; step++) chain.step(each.slicing());
                if (chain.thinnings() > 0) thinned++;
                if (!Arrays.equals(start, chain.mus())) moved++;
                ends.merge(mask(each.part().expand(chain.mus(), random)), 1, Integer::sum);
            }
            assertEquals(each.muses(), ends.keySet());
            double expected = trials / (double) ends.size();
            for (int seen : ends.values()) chiSquare += (seen - expected) * (seen - expected) / expected;
            freedom += ends.size() - 1;
        }
        assertTrue(thinned > trials && moved > 2 * trials, thinned + " thinned, " + moved + " moved");
        assertTrue(chiSquare < freedom + 4 * Math.sqrt(2.0 * freedom), chiSquare + " on " + freedom);
    }

    @Test
    void aRunsMeanWeightIsTheCountIfItIsLongAndNeverMore() {
        List<Double> longRuns = new ArrayList<>();
        for (Case each : cases(5)) {
            int[] mus = new Distribution(each.all(), each.part()::logWeight, meter).draw(random);
            Base base = Base.of(mus, Muses.of(mus), each.part(), meter);
            for (int steps : new int[] {1, 3, 30}) {
                List<Double> weights = IntStream.range(0, 3000 / steps)
                        .mapToObj(i -> weight(each, base, steps) / each.muses().size())
                        .toList();
                Mean mean = Mean.of(weights, weight -> 1, weight -> weight);
                assertTrue(mean.value() < 1 + 4 * mean.error() + 1e-9, mean + " after " + steps);
                if (steps == 30) longRuns.addAll(weights);
            }
        }
        Mean mean = Mean.of(longRuns, weight -> 1, weight -> weight);
        assertEquals(1, mean.value(), Math.min(0.3, 4 * mean.error()));
    }

    private static double weight(Case each, Base base, int steps) {
        AnnealingRun run = new AnnealingRun(each.diagrams(), each.part(), base, each.slicing(), steps);
        while (!run.step()) {}
        return StrictMath.exp(run.logWeight());
    }
}
