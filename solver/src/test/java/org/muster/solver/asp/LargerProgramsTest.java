package org.muster.solver.asp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.work.SolverTuning.SHORTCUT_WORK;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** What programs of a few atoms never reach: partial checks, rotation, changes of neighbourhood, many components. */
class LargerProgramsTest {
    private static final int PROGRAMS = Math.max(60, Integer.getInteger("programs", 0) / 250);
    private static final int SELECTORS = 15;
    private static final int VARIABLES = 5;

    /** Random clauses, some hard, as a saturation program; and by brute force, the selections that have a model. */
    private static final class Saturation {
        private static final int UNSAT = SELECTORS + 2 * VARIABLES;

        final List<GroundRule> rules = new ArrayList<>();
        final BitSet satisfiable = new BitSet();

        Saturation(Random random) {
            int[] violated = new int[1 << VARIABLES];
            for (int clause = 0; clause < 2 * SELECTORS + 5; clause++) {
                int selector = clause < SELECTORS ? clause : random.nextInt(SELECTORS + 1);
                int[] falsifiers = random.ints(0, VARIABLES)
                        .distinct()
                        .limit(3)
                        .map(variable -> positive(variable) + random.nextInt(2))
                        .toArray();
                IntStream body = IntStream.of(falsifiers).map(literal -> positive(SELECTORS + literal));
                if (selector < SELECTORS) body = IntStream.concat(body, IntStream.of(positive(selector)));
                rules.add(GroundRule.normal(UNSAT, body.toArray()));
                for (int values = 0; values < violated.length; values++) {
                    int set = values;
                    if (IntStream.of(falsifiers).allMatch(l -> RandomProgram.holds(l, set)))
                        violated[set] |= 1 << selector;
                }
            }
            for (int atom = SELECTORS; atom < UNSAT; atom++) {
                rules.add(GroundRule.disjunction(new int[] {atom, SELECTORS + Literals.not(atom - SELECTORS)}));
                rules.add(GroundRule.normal(atom, positive(UNSAT)));
            }
            rules.add(GroundRule.choice(SortedInts.range(SELECTORS)));
            rules.add(GroundRule.constraint(negative(UNSAT)));
            for (int set = 0; set < 1 << SELECTORS; set++) {
                for (int broken : violated) {
                    if ((broken & (set | 1 << SELECTORS)) == 0) satisfiable.set(set);
                }
            }
        }

        boolean isMinimalCore(int set) {
            return !satisfiable.get(set)
                    && IntStream.range(0, SELECTORS)
                            .allMatch(i -> (set >> i & 1) == 0 || satisfiable.get(set ^ 1 << i));
        }
    }

    @Test
    void minimalModelsOfSaturationProgramsAreTheMinimalCores() {
        Map<String, Long> figures = new HashMap<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Saturation given = new Saturation(new Random(seed * 7919L));
            int[] targets = SortedInts.range(SELECTORS);
            Meter meter = Meter.unstoppable();
            Generator generator = new Generator(
                    new GroundProgram(Saturation.UNSAT + 1, given.rules, List.of(), targets),
                    seed % 4 == 0 ? 0 : SHORTCUT_WORK,
                    meter);
            NearbyModels models = new NearbyModels(generator.solver(), targets, meter);
            List<Integer> found = new ArrayList<>();
            for (Outcome outcome = models.next(500); outcome != Outcome.NONE; outcome = models.next(500)) {
                if (outcome == Outcome.FOUND)
                    found.add(RandomProgram.mask(models.current().toIntArray()));
            }
            found.sort(null);
            assertEquals(
                    IntStream.range(0, 1 << SELECTORS)
                            .filter(given::isMinimalCore)
                            .boxed()
                            .toList(),
                    found,
                    "seed " + seed);
            Map<String, Long> own = new HashMap<>();
            generator.report(own::put);
            if (seed % 4 == 0) assertEquals(own.get("minimality checks"), own.get("checks answered by Sat4j"));
            own.forEach((name, value) -> figures.merge(name, value, Long::sum));
        }
        assertTrue(figures.get("check nogoods by rotation") > 0, figures.toString());
    }

    /** Mostly layers of definitions over some guesses, which leaves much to eliminate; and now and then a cycle or a sum. */
    private static GroundProgram layered(Random random) {
        int atoms = 30 + random.nextInt(30);
        List<GroundRule> rules = new ArrayList<>(List.of(GroundRule.choice(SortedInts.range(8))));
        for (int i = 0; i < 2 * atoms; i++) {
            int atom = random.nextInt(8, atoms);
            int[] head =
                    switch (random.nextInt(40)) {
                        case 0 -> new int[0];
                        case 1 -> new int[] {atom, random.nextInt(8, atoms)};
                        default -> new int[] {atom};
                    };
            int[] body = random.ints(
                            head.length == 0 ? 4 : 1 + random.nextInt(3),
                            0,
                            2 * (random.nextInt(8) == 0 ? atoms : atom))
                    .toArray();
            long[] weights =
                    random.nextInt(15) == 0 ? random.longs(body.length, 1, 4).toArray() : null;
            rules.add(new GroundRule(false, head, body, weights, 3));
        }
        return new GroundProgram(atoms, rules, List.of(), new int[0]);
    }

    private static List<String> answerSets(Generator generator, Meter meter) {
        Enumeration models = new AllModels(generator.solver(), SortedInts.range(generator.variables()), meter);
        List<String> found = new ArrayList<>();
        while (models.next(Meter.UNLIMITED) == Outcome.FOUND)
            found.add(generator.trueAtoms().toString());
        found.sort(null);
        return found;
    }

    @Test
    void simplificationKeepsEachAnswerSetOnce() {
        long eliminated = 0;
        for (int seed = 0; seed < 5 * PROGRAMS; seed++) {
            GroundProgram program = layered(new Random(seed * 7919L));
            Meter meter = Meter.unstoppable();
            Generator simplified = new Generator(program, meter);
            simplified.simplifyIfHard(new int[0], seed % 3);
            assertEquals(
                    answerSets(new Generator(program, meter), meter), answerSets(simplified, meter), "seed " + seed);
            eliminated += simplified.solver().eliminated();
        }
        assertTrue(eliminated > 25L * PROGRAMS, "only " + eliminated);
    }

    private static long workForComponents(int components) {
        List<GroundRule> rules = new ArrayList<>();
        for (int a = 0; a < 3 * components; a += 3) {
            rules.add(GroundRule.choice(a + 2));
            rules.add(GroundRule.constraint(negative(a)));
            rules.add(GroundRule.disjunction(new int[] {a, a + 1}));
            rules.add(GroundRule.normal(a, positive(a + 1)));
            rules.add(GroundRule.normal(a + 1, positive(a), negative(a + 2)));
        }
        Meter meter = Meter.unstoppable();
        assertTrue(new Generator(new GroundProgram(3 * components, rules, List.of(), new int[0]), meter)
                .solver()
                .isSatisfiable());
        return meter.spent();
    }

    @Test
    void manyHeadCyclesTakeLinearWork() {
        assertTrue(workForComponents(4000) < 5 * workForComponents(1000));
    }
}
