package org.muster.engine.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.HardPart;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

class GrowthTest {
    private final Meter meter = Meter.unstoppable();

    @Test
    void aRegionGrownToTheWholeFormulaHasAllItsMcses() {
        int grown = 0;
        for (int seed = 0; seed < 3000; seed++) {
            SmallCnf sample = new SmallCnf(seed);
            if (sample.muses().isEmpty() || sample.muses().get(0) == 0) continue;
            GroupedCnf formula = sample.cnf();
            int mus = sample.muses().get(seed % sample.muses().size());
            Region region = Region.of(SmallCnf.members(mus).toArray(), new HardPart(formula, meter), meter);
            int[] rest = SmallCnf.members(((1 << sample.groups) - 1) & ~mus).toArray();
            for (int from = 0, step = 1 + seed % 4; from < rest.length; from += step, grown++) {
                int[] addition = Arrays.copyOfRange(rest, from, Math.min(rest.length, from + step));
                region = Growth.of(region, addition, Integer.MAX_VALUE, Meter.UNLIMITED, meter);
                assertWitnessesHold(region, seed);
            }
            assertEquals(
                    sample.mcses(),
                    region.corrections().stream()
                            .map(set ->
                                    Arrays.stream(set).map(group -> 1 << group).sum())
                            .sorted()
                            .toList(),
                    "seed " + seed);
        }
        assertTrue(grown > 3000);
    }

    @Test
    void witnessesSatisfyTheHardClausesThatAnAdditionBrings() {
        int brought = 0;
        for (int seed = 0; seed < 600; seed++) {
            GroupedCnf formula = mostlyHard(new Random(seed));
            int[] all = SortedInts.range(formula.groups());
            SubsetSolver solver = new SubsetSolver(formula, meter);
            if (solver.isSatisfiable(IntList.of(all)) || !solver.isSatisfiable(IntList.of())) continue;
            int[] mus = MusExtractor.shrink(formula, all, new BitSet(), meter);
            Region region = Region.of(mus, new HardPart(formula, meter), meter);
            for (int group : region.lacking(all)) {
                raiseWitnesses(region);
                brought -= region.formula.clauseCount(GroupedCnf.HARD);
                region = Growth.of(region, new int[] {group}, Integer.MAX_VALUE, Meter.UNLIMITED, meter);
                brought += region.formula.clauseCount(GroupedCnf.HARD);
                assertWitnessesHold(region, seed);
            }
            assertEquals(
                    CorrectionSets.some(formula, Integer.MAX_VALUE, Meter.UNLIMITED, meter)
                            .size(),
                    region.correctionCount(),
                    "seed " + seed);
        }
        assertTrue(brought > 600);
    }

    private GroupedCnf mostlyHard(Random random) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int i = 0; i < 25; i++)
            builder.add(GroupedCnf.HARD, random.ints(2 + i % 2, 0, 24).toArray());
        for (int group = 0; group < 10; group++)
            builder.add(group, random.ints(1 + group % 2, 0, 24).toArray());
        return builder.build(10);
    }

    @Test
    void theWorkOfATrialDoesNotGrowWithHardClausesThatItDoesNotReach() {
        assertEquals(workOfATrialBeside(10), workOfATrialBeside(10_000));
    }

    /** Hard clauses lead from 1 by 2 to 3, and from 3 on along a chain that ends in no conflict. */
    private long workOfATrialBeside(int chain) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        builder.addDimacs(GroupedCnf.HARD, new int[] {-1, 2});
        builder.addDimacs(GroupedCnf.HARD, new int[] {-2, 3});
        builder.addDimacs(GroupedCnf.HARD, new int[] {-3, -4});
        for (int link = 4; link < chain; link++) builder.addDimacs(GroupedCnf.HARD, new int[] {link, -link - 1});
        int[] units = {1, -2, -3};
        for (int group = 0; group < units.length; group++) builder.addDimacs(group, new int[] {units[group]});
        HardPart hardPart = new HardPart(builder.build(units.length), meter);
        long start = meter.spent();
        Region first = Region.of(new int[] {0, 1}, hardPart, meter);
        Region grown = Growth.of(first, new int[] {2}, Integer.MAX_VALUE, Meter.UNLIMITED, meter);
        assertEquals("[[0], [1, 2]]", Arrays.deepToString(grown.corrections().toArray()));
        return meter.spent() - start;
    }

    /** The solver leaves most free variables false, which is the easy case. */
    private static void raiseWitnesses(Region region) {
        for (Correction correction : region.known) {
            for (int variable = 0; variable < region.formula.variables(); variable++) {
                correction.witness.set(variable);
                if (!witnessHolds(correction, region.formula)) correction.witness.clear(variable);
            }
        }
    }

    private static void assertWitnessesHold(Region region, int seed) {
        for (Correction correction : region.known) assertTrue(witnessHolds(correction, region.formula), "seed " + seed);
    }

    private static boolean witnessHolds(Correction correction, GroupedCnf formula) {
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            boolean holds = SortedInts.contains(correction.members, formula.owner(clause));
            for (int literal : formula.clauses()[clause])
                holds |= correction.witness.get(variable(literal)) == isPositive(literal);
            if (!holds) return false;
        }
        return true;
    }
}
