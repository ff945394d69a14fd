package org.muster.encoder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.solver.AnswerSet;
import org.muster.solver.Program;
import org.muster.solver.Search;
import org.muster.solver.asp.AllModels;
import org.muster.solver.asp.Generator;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;
import org.muster.testing.SmallCnf;

class EncoderTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 400);
    private static final int MOST_GROUPS = 8;

    /** The selected groups of each answer set, as ascending bit masks. */
    private static List<Integer> answerSets(GroupedCnf formula, Set<Integer> heuristics, long budget) {
        Meter meter = Meter.unstoppable();
        Generator generator =
                new Generator(Encoder.encode(formula, heuristics, budget, meter).program(), meter);
        AllModels models = new AllModels(generator.solver(), SortedInts.range(generator.variables()), meter);
        List<Integer> found = new ArrayList<>();
        while (models.next(Meter.UNLIMITED) == Outcome.FOUND) {
            found.add(generator.trueAtoms().get(0, formula.groups()).stream()
                    .map(group -> 1 << group)
                    .sum());
        }
        found.sort(null);
        return found;
    }

    private static List<Integer> answerSets(GroupedCnf formula, Integer... heuristics) {
        return answerSets(formula, Set.of(heuristics), EncoderTuning.HEURISTIC_BUDGET);
    }

    /** Each clause is a group. */
    private static GroupedCnf cnf(int[]... clauses) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int group = 0; group < clauses.length; group++) builder.addDimacs(group, clauses[group]);
        return builder.build(clauses.length);
    }

    private static int[] or(int... literals) {
        return literals;
    }

    @Test
    void withoutHeuristicsTheAnswerSetsAreTheUnsatisfiableSets() {
        for (int seed = 0; seed < FORMULAS; seed++) {
            SmallCnf given = new SmallCnf(seed);
            if (given.groups > MOST_GROUPS || given.hasSums) continue;
            List<Integer> cores = IntStream.range(0, 1 << given.groups)
                    .filter(set -> !given.isSatisfiable(set))
                    .boxed()
                    .toList();
            assertEquals(cores, answerSets(given.cnf()), "seed " + seed);
        }
    }

    @Test
    void heuristicsKeepEachMusAndAddNothingWhateverTheBudget() {
        long[] budgets = {0, 300, 3000, EncoderTuning.HEURISTIC_BUDGET};
        for (int seed = 0; seed < 4 * FORMULAS; seed++) {
            SmallCnf given = new SmallCnf(seed);
            if (given.groups > MOST_GROUPS || given.hasSums) continue;
            Set<Integer> heuristics =
                    SmallCnf.members(seed % 32).map(bit -> bit + 1).boxed().collect(Collectors.toSet());
            List<Integer> found = answerSets(given.cnf(), heuristics, budgets[seed / 32 % budgets.length]);
            assertTrue(found.containsAll(given.muses()), "seed " + seed);
            assertTrue(found.stream().noneMatch(given::isSatisfiable), "seed " + seed);
        }
    }

    @Test
    void h1LeavesOutWhatAnAutarkySatisfies() {
        GroupedCnf formula = cnf(or(1), or(-1), or(2, 3), or(-2, -3));
        assertEquals(4, answerSets(formula).size());
        assertEquals(List.of(0b0011), answerSets(formula, 1));
    }

    @Test
    void h2AdmitsNoMoreGroupsThanTheMaxSatOptimumPlusOne() {
        GroupedCnf formula = cnf(or(1), or(-1), or(2), or(-2));
        assertEquals(0b1111, answerSets(formula).get(6));
        assertEquals(answerSets(formula).subList(0, 6), answerSets(formula, 2));
    }

    @Test
    void h3KeepsToOneComponent() {
        assertEquals(List.of(0b0011, 0b1100), answerSets(cnf(or(1), or(-1), or(2), or(-2)), 3));
    }

    @Test
    void h4AddsAConstraintForEachCorrectionSet() {
        GroupedCnf formula = cnf(or(1), or(-1), or(2), or(-2));
        int plain = Encoder.encode(formula, Set.of(), Meter.unstoppable())
                .program()
                .rules()
                .size();
        assertEquals(
                plain + 4,
                Encoder.encode(formula, Set.of(4), Meter.unstoppable())
                        .program()
                        .rules()
                        .size());
    }

    @Test
    void h5WantsTheNegationOfEachSelectedLiteral() {
        assertEquals(List.of(0b0011, 0b1100, 0b1111), answerSets(cnf(or(1), or(-1), or(2), or(-2)), 5));
    }

    @Test
    void refusesASumRatherThanReadItAsAClause() {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        builder.addDimacs(0, or(1, 2, 3), new long[] {1, 1, 1}, 2);
        assertThrows(IllegalArgumentException.class, () -> answerSets(builder.build(1)));
    }

    @Test
    void exportsUnderTheUsersNumbers() throws IOException {
        SaturationProgram program = Encoder.encode(cnf(or(1), or(-1)), Set.of(), Meter.unstoppable());
        ProgramExport export = new ProgramExport(program, group -> 10 * (group + 1), variable -> 7);
        StringBuilder text = new StringBuilder();
        export.writeText(text);
        assertTrue(text.toString().contains("unsat :- s(10), n(7).\n"), text.toString());

        StringBuilder aspif = new StringBuilder();
        export.writeAspif(aspif);
        Program read =
                Program.readAspif(new ByteArrayInputStream(aspif.toString().getBytes(StandardCharsets.UTF_8)));
        assertEquals(
                List.of("s(10) s(20)"),
                Search.of(read).minimal().answerSets().stream()
                        .map(AnswerSet::toString)
                        .toList());
    }
}
