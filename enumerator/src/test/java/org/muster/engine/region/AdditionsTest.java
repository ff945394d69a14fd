package org.muster.engine.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.HardPart;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.schedule.Ledger;
import org.muster.schedule.Plan;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

class AdditionsTest {
    private final Meter meter = Meter.unstoppable();

    @Test
    void noAdditionIsProposedTwiceAndNoneIsForgottenInJudgingTheEnd() {
        int proposed = 0;
        for (int seed = 0; seed < 1000; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            if (sample.muses().isEmpty() || sample.muses().get(0) == 0) continue;
            GroupedCnf formula = sample.cnf();
            Region region =
                    Region.of(SmallCnf.members(sample.muses().get(0)).toArray(), new HardPart(formula, meter), meter);
            Additions additions = new Additions(context(formula), new SubsetSolver(formula, meter));
            List<int[]> seen = new ArrayList<>();
            for (int round = 0; round < 4; round++) {
                List<int[]> earlier = List.copyOf(seen);
                for (Additions.Proposal proposal : additions.propose(region, earlier, QUANTUM, QUANTUM)) {
                    assertFalse(
                            earlier.stream().anyMatch(old -> SortedInts.containsAll(proposal.groups(), old)),
                            "seed " + seed);
                    seen.add(proposal.groups());
                }
            }
            assertEquals(sample.muses().size() == 1, region.holdsEveryMus(), "seed " + seed);
            proposed += seen.size();
        }
        assertTrue(proposed > 1000);
    }

    private Context context(GroupedCnf formula) {
        Ledger ledger = new Ledger(new double[formula.groups()], formula.groups(), (muses, count) -> {});
        Plan plan =
                new Plan(List.of(), Set.of(), false, false, 1, QUANTUM, new NodeAllowance(NodeAllowance.halfOfHeap()));
        return new Context(formula, new int[0], ledger, plan, new SplittableRandom(1), meter);
    }
}
