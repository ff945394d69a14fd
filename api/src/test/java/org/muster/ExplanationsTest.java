package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
            assertEquals(
                    steps > Explanation.MOST_STEPS,
                    explanation.toString().startsWith("No reasoning of at most 200 steps"));
            assertEquals(
                    steps > Explanation.MOST_STEPS ? 1 + steps : steps,
                    explanation.toString().lines().count());
        }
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
}
