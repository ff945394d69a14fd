package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.WholeNumbersTest.NumberRule;

class ValuesTest {
    private static final int MODELS = Integer.getInteger("formulas", 150);

    /** A Boolean counts as 0 or 1. */
    private static Map<String, Long> asNumbers(Values values) {
        Map<String, Long> numbers = new HashMap<>(values.numbers());
        values.booleans().forEach((name, value) -> numbers.put(name, value ? 1L : 0L));
        return numbers;
    }

    private static List<long[]> satisfying(List<long[]> points, List<NumberRule> rules) {
        return points.stream()
                .filter(point -> rules.stream().allMatch(rule -> rule.holds().test(point)))
                .toList();
    }

    private static void assertIsOneOf(List<long[]> points, Optional<Values> found) {
        assertEquals(points.isEmpty(), found.isEmpty());
        if (points.isEmpty()) return;
        Map<String, Long> values = asNumbers(found.get());
        long[] point = IntStream.range(0, values.size())
                .mapToLong(i -> values.get("n" + i))
                .toArray();
        assertTrue(points.stream().anyMatch(other -> Arrays.equals(other, point)), values.toString());
    }

    private static Map<String, Long> forced(List<long[]> solutions) {
        Map<String, Long> forced = new HashMap<>();
        for (int i = 0; !solutions.isEmpty() && i < solutions.get(0).length; i++) {
            int place = i;
            long value = solutions.get(0)[i];
            if (solutions.stream().allMatch(point -> point[place] == value)) forced.put("n" + i, value);
        }
        return forced;
    }

    @Test
    void solutionsForcedValuesAndAuditsAreThoseOfAllValues() {
        int forcedByRules = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            Formula.Builder<Integer> builder = Formula.builder();
            List<long[]> points = WholeNumbersTest.declare(builder, random);
            List<NumberRule> rules = new ArrayList<>();
            for (int i = 0; i <= seed % 3; i++) {
                rules.add(WholeNumbersTest.rule(points, random));
                builder.add(i, rules.get(i).text());
            }
            PreparedModel<Integer> model = Muster.of(builder.build()).prepare();
            List<long[]> solutions = satisfying(points, rules);
            NumberRule claim = WholeNumbersTest.rule(points, random);
            try {
                assertIsOneOf(solutions, model.solve().orElseThrow());
                assertIsOneOf(
                        solutions.stream().filter(claim.holds().negate()).toList(),
                        model.counterExample(claim.text()).orElseThrow());
                Values forced = model.forcedValues().orElseThrow();
                assertEquals(forced(solutions), asNumbers(forced));
                assertEquals(forced.booleans(), model.forced().orElseThrow());
                assertAudit(model, points, rules, forced);
                for (String wish : forced.wishes())
                    assertEquals(Optional.empty(), model.counterExample(wish).orElseThrow());
                model.add(-1, claim.text());
                assertEquals(
                        forced(satisfying(solutions, List.of(claim))),
                        asNumbers(model.forcedValues().orElseThrow()));
                if (forced.numbers().size() > forced(points).size()) forcedByRules++;
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
        assertTrue(forcedByRules > MODELS / 10, forcedByRules + " models force a number");
    }

    /** Only a Boolean can be dead, and never a bit. */
    private static void assertAudit(
            PreparedModel<Integer> model, List<long[]> points, List<NumberRule> rules, Values forced) {
        List<String> expected = new ArrayList<>();
        forced.booleans().forEach((name, value) -> {
            if (!value) expected.add(name);
        });
        int solutions = satisfying(points, rules).size();
        for (int i = 0; i < rules.size(); i++) {
            List<NumberRule> others = new ArrayList<>(rules);
            others.remove(i);
            if (satisfying(points, others).size() == solutions) expected.add("rule " + i);
        }
        List<String> found = model.audit().orElseThrow().stream()
                .map(finding -> finding.name()
                        .or(() -> finding.group().map(group -> "rule " + group))
                        .orElse("void"))
                .toList();
        assertEquals(solutions == 0 ? List.of("void") : expected, found);
    }

    @Test
    void valuesAreWrittenAsWishesAndCounterExamplesAsWords() {
        PreparedModel<String> model = Muster.of(Formula.<String>builder()
                        .integer("cold room", -40, 1_000_000_000)
                        .integer("axles", 2, 2)
                        .add("rule", "Door & !\"Steam jet\" & 3*\"cold room\" + axles == -7")
                        .build())
                .prepare();
        assertEquals(
                List.of("Door", "!\"Steam jet\"", "\"cold room\" == -3", "axles == 2"),
                model.forcedValues().orElseThrow().wishes());
        assertEquals(
                model.forcedValues().orElseThrow(), model.solve().orElseThrow().orElseThrow());
        assertEquals(
                Optional.of(List.of("Door", "cold room=-3", "axles=2")),
                model.why("!Door").orElseThrow().counterExample());
    }

    @Test
    void aQuestionThatIsCutShortGivesTheValuesThatItHasProven() {
        AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
        PreparedModel<Integer> model = Muster.of(Formulas.chain(300).without(List.of(1)))
                .cancelWhen(() -> left.decrementAndGet() < 0)
                .prepare();
        List<String> all = model.forcedValues().orElseThrow().wishes();
        left.set(90);
        Result<Values> some = model.forcedValues();
        assertEquals(Status.CANCELLED, some.status());
        assertFalse(some.value().wishes().isEmpty());
        assertTrue(all.containsAll(some.value().wishes()));
        left.set(90);
        assertEquals(Map.of(), model.forced().value());
    }

    /** Resolution alone would not end on these. */
    @Test
    void aPreparedRosterIsCounted() {
        int people = 20;
        Formula.Builder<String> builder = Formula.builder();
        for (int i = 0; i <= people; i++) {
            int shift = i;
            List<Expression> staff = IntStream.range(0, people)
                    .mapToObj(person -> Expression.variable("p" + person + "s" + shift))
                    .toList();
            builder.add("shift " + i, Expression.or(staff));
        }
        for (int i = 0; i < people; i++) {
            int person = i;
            List<Expression> shifts = IntStream.rangeClosed(0, people)
                    .mapToObj(shift -> Expression.variable("p" + person + "s" + shift))
                    .toList();
            builder.add("person " + i, Expression.atMost(1, shifts));
        }
        Formula<String> roster = builder.build();
        assertEquals(
                Optional.of(roster.groups()),
                Muster.of(roster).prepare().conflict().orElseThrow());
        Map<String, Boolean> forced =
                Muster.of(roster.without(List.of("shift 0"))).prepare().forced().orElseThrow();
        assertEquals(people, forced.size());
        assertTrue(forced.keySet().stream().allMatch(name -> name.endsWith("s0") && !forced.get(name)));
    }
}
