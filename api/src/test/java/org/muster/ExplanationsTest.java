package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
    private static final Path BIKE = Path.of("examples", "bike.uvl");

    private static <G> Explanation<G> explainAll(Formula<G> formula) {
        return Muster.of(formula).explain(formula.groups()).value().orElseThrow();
    }

    private static long cases(Explanation<?> explanation) {
        return explanation.steps().stream()
                .filter(step -> step.kind() == Explanation.Kind.CASE)
                .count();
    }

    @Test
    void stepsLeadFromTheWishesThroughTheHardRulesThatTheyNeed() throws IOException {
        Formula<Integer> bike = Formula.read(BIKE).without(List.of(18));
        assertEquals(
                """
                1. ChildSeat        you asked for it
                2. Rack             line 14: ChildSeat => Rack (from 1)
                3. not Carbon       line 15: Rack => !Carbon (from 2)
                4. contradiction    you asked for Carbon (from 3)""",
                explainAll(bike.hard(bike.groups()).assume(19, "ChildSeat").assume(20, "Carbon"))
                        .toString());
    }

    @Test
    void whyGivesAShortReasonOrACounterExample() throws IOException {
        Muster<Integer> bike = Muster.of(Formula.read(BIKE));
        assertEquals(
                List.of(2, 4, 16),
                bike.why(Expression.parse("Lights"))
                        .value()
                        .reason()
                        .orElseThrow()
                        .groups());
        Result<Why<Integer>> steel = bike.why(Expression.parse("Steel"));
        assertEquals(Status.SATISFIABLE, steel.status());
        assertEquals(
                Optional.of(List.of("Bike", "Frame", "Carbon", "Lights")),
                steel.value().counterExample());
    }

    @Test
    void aSumIsOneInferenceHoweverItIsEncoded() {
        List<Expression> names = IntStream.range(0, 60)
                .mapToObj(i -> Expression.variable("f" + i))
                .toList();
        Explanation<String> explanation = explainAll(Formula.<String>builder()
                .add("wish", "f7 & f31 & f59")
                .add("limit", Expression.atMost(2, names))
                .build());
        assertEquals(
                List.of("f7", "f31", "f59", "contradiction"),
                explanation.steps().stream().map(Explanation.Step::conclusion).toList());
    }

    @Test
    void casesAreFewAndIndented() {
        Formula.Builder<Integer> square = Formula.builder();
        square.add(1, "a | b").add(2, "a | !b").add(3, "!a | b").add(4, "!a | !b");
        assertEquals("""
                1.   case a           suppose so
                2.   b                3: !a | b (from 1)
                3.   contradiction    4: !a | !b (from 1, 2)
                4. not a              that case is impossible (from 1, 3)
                5. b                  1: a | b (from 4)
                6. contradiction      2: a | !b (from 4, 5)""", explainAll(square.build()).toString());
        assertEquals(1, cases(explainAll(Formulas.pigeons(2))));
        assertEquals(5, cases(explainAll(Formulas.pigeons(3))));
    }

    @Test
    void pastTheLengthTheRulesStandAlone() {
        for (int steps : new int[] {Explanation.MOST_STEPS, Explanation.MOST_STEPS + 1}) {
            Formula.Builder<Integer> chain =
                    Formula.<Integer>builder().add(0, 1).add(1, 1 - steps);
            for (int link = 1; link < steps - 1; link++) chain.hard(-link, link + 1);
            Explanation<Integer> explanation = explainAll(chain.build());
            assertEquals(steps, explanation.rules().size());
            assertEquals(
                    steps > Explanation.MOST_STEPS ? 0 : steps,
                    explanation.steps().size());
        }
        Explanation<Integer> pigeons = explainAll(Formulas.pigeons(6));
        assertTrue(pigeons.toString().startsWith("No reasoning of at most 200 steps"));
        assertEquals(1 + pigeons.rules().size(), pigeons.toString().lines().count());
    }

    @Test
    void aLineBreakInANameStartsNoLine() {
        Expression odd = Expression.variable("a\nU 1");
        Formula<String> formula = Formula.<String>builder()
                .add("r\r\n", odd)
                .hard(Expression.not(odd))
                .build();
        assertEquals(2, explainAll(formula).toString().lines().count());
    }

    @Test
    void anAuditThatEndsEarlyGivesItsFirstFindings() throws IOException {
        Muster<Integer> bike = Muster.of(Formula.read(BIKE));
        List<String> all = List.of("DEAD Aero [15, 17]", "FALSE_OPTIONAL Lights [4, 16]", "REDUNDANT 18 [14, 15]");
        Result<List<Finding<Integer>>> audit;
        int poll = 0;
        do {
            AtomicInteger left = new AtomicInteger(poll++);
            audit = bike.cancelWhen(() -> left.decrementAndGet() < 0).audit();
            assertEquals(
                    all.subList(0, audit.value().size()).toString(),
                    audit.value().toString());
        } while (audit.status() == Status.CANCELLED);
        assertEquals(all + " (COMPLETE)", audit.toString());
        assertEquals(
                all.subList(0, 2) + " (LIMIT_REACHED)", bike.limit(2).audit().toString());
        Finding<Integer> dead = audit.value().get(0);
        assertThrows(
                IllegalArgumentException.class,
                () -> Muster.of(Formulas.chain(9)).prepare().explain(dead));
    }

    @Test
    void falseOptionalFeaturesAreThoseOfTheDefinition() throws IOException {
        int found = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> groups = random.ints(3, 0, 5)
                    .mapToObj(List.of("optional", "mandatory", "or", "alternative", "[2..3]")::get)
                    .toList();
            Formula<Integer> model =
                    Formula.read(new ByteArrayInputStream(tree(groups, random).getBytes(StandardCharsets.UTF_8)));
            List<String> expected = new ArrayList<>();
            for (int feature = 1; feature < 10; feature++) {
                boolean optional = !groups.get((feature - 1) / 3).equals("mandatory");
                if (optional && isPossible(model, "f" + feature) && !isPossible(model, onlyParent(feature)))
                    expected.add("f" + feature);
            }
            for (Finding<Integer> finding : Muster.of(model).audit().value()) {
                if (finding.kind() != Finding.Kind.FALSE_OPTIONAL) continue;
                String name = finding.name().orElseThrow();
                assertTrue(expected.remove(name), name);
                Formula<Integer> denied = model.assume(0, onlyParent(Integer.parseInt(name.substring(1))));
                assertEquals(Verdict.MUS, Muster.of(denied.hard(List.of(0))).verify(finding.reason()));
                found++;
            }
            assertEquals(List.of(), expected);
        }
        assertTrue(found > 20, found + " findings");
    }

    /** Each of f0, f1 and f2 has the next three features as its children, in a group of the given kind. */
    private static String tree(List<String> groups, Random random) {
        StringBuilder text = new StringBuilder("""
                features
                 f0
                  %s
                   f1
                    %s
                     f4
                     f5
                     f6
                   f2
                    %s
                     f7
                     f8
                     f9
                   f3
                constraints
                """.formatted(groups.toArray()));
        for (int i = 0; i < 4; i++) {
            text.append(" f%d => %sf%d\n"
                    .formatted(random.nextInt(10), random.nextInt(4) == 0 ? "!" : "", random.nextInt(10)));
        }
        return text.toString();
    }

    private static String onlyParent(int feature) {
        return "f" + (feature - 1) / 3 + " & !f" + feature;
    }

    private static boolean isPossible(Formula<Integer> model, String wish) {
        return Muster.of(model.assume(0, wish)).one().status() == Status.SATISFIABLE;
    }
}
