package org.muster.solver.asp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SolverTuning;
import org.muster.solver.work.SortedInts;

class NearbyModelsTest {
    @Test
    void transversalsAreCompleteThoughEdgesComeLate() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int elements = 1 + random.nextInt(10);
            int[] edges = random.ints(random.nextInt(seed % 10 == 0 ? 200 : 12), 0, 1 << elements)
                    .toArray();
            Meter meter = Meter.unstoppable();
            MinimalTransversals transversals = new MinimalTransversals(elements, meter);
            Set<Integer> found = new TreeSet<>();
            for (Outcome outcome; (outcome = transversals.next(meter.after(random.nextInt(50)))) != Outcome.NONE; ) {
                if (outcome == Outcome.PAUSED) continue;
                int set = IntStream.range(0, transversals.size())
                        .map(i -> 1 << transversals.member(i))
                        .sum();
                int[] missed =
                        Arrays.stream(edges).filter(edge -> (edge & set) == 0).toArray();
                if (missed.length == 0) found.add(set);
                else transversals.refuse(IntArrayList.toList(members(missed[0])));
            }
            List<Integer> expected = IntStream.range(0, 1 << elements)
                    .filter(set -> hitsAll(set, edges) && members(set).noneMatch(i -> hitsAll(set ^ (1 << i), edges)))
                    .boxed()
                    .toList();
            assertEquals(expected, List.copyOf(found), "seed " + seed);
        }
    }

    private static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(i -> (set >> i & 1) != 0);
    }

    private static boolean hitsAll(int set, int[] edges) {
        return Arrays.stream(edges).allMatch(edge -> (edge & set) != 0);
    }

    /** With more models than there is credit for, the search must change from proposals to blocking on its way. */
    @Test
    void listsWhatBlockingAloneDoes() {
        int most = 0;
        for (int seed = 0; seed < Integer.getInteger("formulas", 6); seed++) {
            int[] targets = SortedInts.range(15 + 2 * (seed % 6));
            Meter meter = Meter.unstoppable();
            MinimalModels plain = new MinimalModels(mostlyPositive(targets.length, seed, meter), targets, IntList.of());
            NearbyModels nearby = new NearbyModels(mostlyPositive(targets.length, seed, meter), targets, meter);
            List<IntList> expected = all(plain, plain::current);
            assertEquals(expected, all(nearby, nearby::current), "seed " + seed);
            most = Math.max(most, expected.size());
        }
        assertTrue(most > 2 * SolverTuning.PROPOSAL_CREDIT, "only " + most);
    }

    private static Solver mostlyPositive(int targets, int seed, Meter meter) {
        Random random = new Random(seed);
        Solver solver = new Solver(targets + 3, meter);
        for (int i = 0; i < 2 * targets; i++) {
            solver.addClause(random.ints(4, 0, targets + 3)
                    .map(variable ->
                            random.nextInt(20) == 0 ? Literals.negative(variable) : Literals.positive(variable))
                    .toArray());
        }
        return solver;
    }

    private static List<IntList> all(Enumeration models, Supplier<IntList> current) {
        List<IntList> found = new ArrayList<>();
        for (Outcome outcome; (outcome = models.next(300)) != Outcome.NONE; ) {
            if (outcome == Outcome.FOUND) found.add(new IntArrayList(current.get()));
        }
        found.sort(null);
        return found;
    }
}
