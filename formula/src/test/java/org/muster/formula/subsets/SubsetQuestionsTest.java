package org.muster.formula.subsets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.testing.SmallCnf;

/** Holds each question that goes through {@link FormulaSolver} to brute force. */
class SubsetQuestionsTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 400);

    private final Meter meter = Meter.unstoppable();

    private static int mask(int[] groups) {
        return Arrays.stream(groups).map(group -> 1 << group).sum();
    }

    @Test
    void aSetHasAModelOrACore() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            SubsetSolver solver = new SubsetSolver(sample.cnf(), meter);
            int all = (1 << sample.groups) - 1;
            for (int set : new Random(seed).ints(8, 0, all + 1).toArray()) {
                boolean holds = solver.isSatisfiable(IntArrayList.toList(SmallCnf.members(set)));
                assertEquals(sample.isSatisfiable(set), holds, "seed " + seed);
                int reason = holds ? all & ~mask(solver.violated()) : mask(solver.core());
                assertEquals(holds, sample.isSatisfiable(reason), "seed " + seed);
                assertEquals(holds ? set : reason, set & reason, "seed " + seed);
            }
        }
    }

    @Test
    void eachWantedMcsComesOnceHoweverOftenTheSearchPauses() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            GroupedCnf formula = sample.cnf();
            CorrectionSets sets = seed % 2 == 0
                    ? new CorrectionSets(formula, meter)
                    : CorrectionSets.byPriority(formula, group -> 1 + group % 3, meter);
            int required = seed % 4 < 2 ? 0 : 1 << (seed % sample.groups);
            if (required != 0) sets.require(seed % sample.groups);
            List<Integer> found = new ArrayList<>();
            for (Outcome outcome = sets.next(20); outcome != Outcome.NONE; outcome = sets.next(20)) {
                if (outcome == Outcome.FOUND) found.add(mask(sets.current()));
            }
            assertEquals(
                    sample.mcses().stream()
                            .filter(mcs -> (mcs & required) == required)
                            .toList(),
                    found.stream().sorted().toList(),
                    "seed " + seed);
        }
    }

    @Test
    void leavingGroupsOutFindsTheNecessaryOnesAndThePreferredMus() {
        int unsatisfiable = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            List<Integer> muses = sample.muses();
            if (muses.isEmpty()) continue;
            unsatisfiable++;
            BitSet all = new BitSet();
            all.set(0, sample.groups);
            BitSet necessary = CriticalGroups.inEveryMus(sample.cnf(), all, Meter.UNLIMITED, meter);
            assertEquals(
                    muses.stream().reduce(-1, (a, b) -> a & b),
                    mask(necessary.stream().toArray()),
                    "seed " + seed);
            int[] last = SmallCnf.members(muses.get(muses.size() - 1)).toArray();
            assertEquals(muses.get(0), mask(CriticalGroups.preferredMus(sample.cnf(), last, meter)), "seed " + seed);
        }
        assertTrue(unsatisfiable > FORMULAS / 4);
    }
}
