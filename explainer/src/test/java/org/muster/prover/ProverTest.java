package org.muster.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.formula.GroupedCnf.HARD;
import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;
import org.muster.tuning.ExplainerTuning;

class ProverTest {
    private static final int MODELS = Integer.getInteger("formulas", 150);
    private static final int VARIABLES = 9;
    private static final long AMPLE = 1_000_000;
    private final Meter meter = Meter.unstoppable();

    private static int[] literals(Random random, int variables, int count) {
        return random.ints(0, variables)
                .distinct()
                .limit(count)
                .sorted()
                .map(variable -> random.nextBoolean() ? positive(variable) : negative(variable))
                .toArray();
    }

    /** A clause, two of them, or a sum. Its group is its number, unless it is hard. */
    private static RuleClauses rule(Random random, int number, boolean isSoft) {
        int[][] clauses = new int[random.nextInt(6) / 2 % 3][];
        Arrays.setAll(clauses, i -> literals(random, VARIABLES, random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(2)));
        long[] weights = random.longs(5, 1, 2 + random.nextInt(4)).toArray();
        Inequality sum = new Inequality(
                literals(random, VARIABLES, 5),
                weights,
                2 + random.nextLong(Arrays.stream(weights).sum() - 2));
        return new RuleClauses(
                number,
                isSoft ? number : HARD,
                clauses,
                clauses.length == 0 ? List.of(sum) : List.of(),
                VARIABLES,
                VARIABLES);
    }

    /** Forbids nothing, but makes each flip of the first variable dear: it implies all of its own helpers. */
    private static RuleClauses hub(int number) {
        int helpers = ExplainerTuning.DEAR_SEARCH / 4;
        int[][] clauses = new int[helpers][];
        Arrays.setAll(clauses, i -> new int[] {negative(0), positive(VARIABLES + i)});
        return new RuleClauses(number, HARD, clauses, List.of(), VARIABLES, VARIABLES + helpers);
    }

    private static List<RuleClauses> rules(Random random, int first, int count) {
        return new ArrayList<>(IntStream.range(first, first + count)
                .mapToObj(number -> rule(random, number, first > 0 || random.nextInt(4) > 0))
                .toList());
    }

    private static boolean holds(RuleClauses rule, IntPredicate isTrue) {
        for (int[] clause : rule.clauses) {
            if (Arrays.stream(clause).noneMatch(isTrue)) return false;
        }
        return rule.sums.stream().allMatch(sum -> sum.holds(isTrue));
    }

    private static boolean canHold(List<RuleClauses> rules) {
        List<RuleClauses> small =
                rules.stream().filter(rule -> rule.endHelper <= VARIABLES).toList();
        return IntStream.range(0, 1 << VARIABLES)
                .anyMatch(row -> small.stream()
                        .allMatch(rule ->
                                holds(rule, literal -> (row >> variable(literal) & 1) == 1 == isPositive(literal))));
    }

    private static List<RuleClauses> joined(List<RuleClauses> first, List<RuleClauses> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static void assertIsModel(ModelOrCore.Model model, Prover prover, List<RuleClauses> rules) {
        IntSet changes = new IntOpenHashSet(model.changes());
        assertTrue(changes.intStream().noneMatch(prover::inBaseline));
        IntPredicate isTrue =
                literal -> changes.contains(literal) || (prover.inBaseline(literal) && !changes.contains(not(literal)));
        for (RuleClauses rule : rules) assertTrue(holds(rule, isTrue));
    }

    private ModelOrCore solveAndCheck(Prover prover, List<RuleClauses> inForce, List<RuleClauses> more) {
        ModelOrCore answer = prover.solve(more, meter);
        if (answer instanceof ModelOrCore.Core core) {
            assertTrue(joined(inForce, more).containsAll(core.rules()));
            assertFalse(canHold(core.rules()));
        } else {
            assertIsModel((ModelOrCore.Model) answer, prover, joined(inForce, more));
        }
        return answer;
    }

    @Test
    void modelsAndCoresHoldWhileRulesAreHeldAndExcluded() {
        int cores = 0;
        int moves = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            List<RuleClauses> inForce = rules(random, 0, 4 + random.nextInt(8));
            if (seed % 4 == 1) inForce.add(hub(inForce.size()));
            // A tiny quantum hands each question with a conflict to the fallback.
            Prover prover = new Prover(VARIABLES, List.copyOf(inForce), seed % 3 == 0 ? 1 : AMPLE);
            List<RuleClauses> wishes = rules(random, 20, random.nextInt(3));
            if (!(solveAndCheck(prover, inForce, wishes) instanceof ModelOrCore.Model model)) continue;
            prover.rebase(model.changes(), meter);
            wishes.forEach(prover::hold);
            inForce.addAll(wishes);
            if (seed % 2 == 0) prover = prover.copy();
            List<RuleClauses> soft =
                    inForce.stream().filter(RuleClauses::isSoft).toList();
            for (int turn = 0; turn < 30 && !soft.isEmpty(); turn++) {
                RuleClauses toggled = soft.get(random.nextInt(soft.size()));
                if (!inForce.contains(toggled)) {
                    prover.include(toggled);
                    inForce.add(toggled);
                } else if (random.nextInt(3) == 0) {
                    prover.exclude(toggled);
                    inForce.remove(toggled);
                }
                boolean before = prover.inBaseline(positive(0));
                List<RuleClauses> more = joined(
                        rules(random, 30, random.nextInt(3)),
                        List.of(RuleClauses.supposing(literals(random, VARIABLES, 2))));
                if (solveAndCheck(prover, inForce, more) instanceof ModelOrCore.Core) cores++;
                if (before != prover.inBaseline(positive(0))) moves++;
            }
        }
        assertTrue(cores > MODELS && moves > MODELS / 50, cores + " cores and " + moves + " moves");
    }

    @Test
    void afterAResetEvenAStoppedQuestionHasLeftNoTrace() {
        int stops = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            List<RuleClauses> permanent = rules(random, 0, 8);
            if (seed % 8 == 0) permanent.add(hub(8));
            Prover prover = new Prover(VARIABLES, permanent, AMPLE);
            if (!prover.prepare(meter)) continue;
            List<RuleClauses> question = rules(random, 20, 2);
            ModelOrCore first = prover.solve(question, meter);
            int[] polls = {random.nextInt(100)};
            Meter stopping = new Meter(() -> polls[0]-- == 0);
            try {
                for (RuleClauses rule : permanent) {
                    if (rule.isSoft()) prover.exclude(rule);
                    prover.solve(rules(random, 30, 3), stopping);
                }
            } catch (Stopped e) {
                stops++;
            }
            prover.reset();
            assertEquals(first, prover.solve(question, meter), "seed " + seed);
        }
        assertTrue(stops > MODELS / 10, stops + " stops");
    }

    /** Near the threshold of 3-SAT, literals are asserted many levels below the present one. */
    @Test
    void deepSearchesNameEveryRuleThatTheyUse() {
        int variables = 40;
        int cores = 0;
        for (int seed = 0; seed < MODELS / 5; seed++) {
            Random random = new Random(seed * 7919L);
            List<RuleClauses> rules = IntStream.range(0, 175)
                    .mapToObj(i -> new RuleClauses(
                            i, i, new int[][] {literals(random, variables, 3)}, List.of(), variables, variables))
                    .toList();
            Prover prover = new Prover(variables, rules.subList(0, 120), Integer.MAX_VALUE);
            ModelOrCore answer = prover.solve(rules.subList(120, 175), meter);
            if (answer instanceof ModelOrCore.Core core) {
                GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
                for (RuleClauses rule : core.rules()) rule.addTo(builder, HARD);
                assertFalse(new SubsetSolver(builder.build(0), meter).isSatisfiable(new IntArrayList()));
                cores++;
            } else {
                assertIsModel((ModelOrCore.Model) answer, prover, rules);
            }
        }
        assertTrue(cores > MODELS / 25, cores + " cores");
    }

    @Test
    void aConeHasTheSameSatisfiableSetsOfGroups() {
        int smaller = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            List<RuleClauses> permanent = rules(random, 0, 7);
            List<RuleClauses> all = joined(permanent, rules(random, 7, 3));
            GroupedCnf cone = new Prover(VARIABLES, permanent, AMPLE)
                    .cone(all.subList(7, 10), 10, meter)
                    .orElse(null);
            assertEquals(canHold(permanent), cone != null);
            if (cone == null) continue;
            SubsetSolver solver = new SubsetSolver(cone, meter);
            for (int turn = 0; turn < 10; turn++) {
                List<RuleClauses> some = all.stream()
                        .filter(rule -> !rule.isSoft() || random.nextInt(5) > 0)
                        .toList();
                IntArrayList groups = IntArrayList.toList(
                        some.stream().filter(RuleClauses::isSoft).mapToInt(rule -> rule.group));
                assertEquals(canHold(some), solver.isSatisfiable(groups), "seed " + seed);
            }
            if (cone.size() < RuleClauses.size(all)) smaller++;
        }
        assertTrue(smaller > MODELS / 10, smaller + " smaller cones");
    }
}
