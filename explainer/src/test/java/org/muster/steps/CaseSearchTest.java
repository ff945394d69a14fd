package org.muster.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.rules.Variables;
import org.muster.reason.Interval;
import org.muster.reason.RandomArithmetic;
import org.muster.reason.RandomArithmetic.Meaning;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.solver.work.Meter;

class CaseSearchTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 120);
    private static final long BUDGET = 20_000_000;

    @Test
    void stepsOnBoundsAgreeWithEnumeration() {
        int refuted = 0;
        int withCases = 0;
        int wide = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            RandomArithmetic formula = new RandomArithmetic(new Random(seed * 7919L));
            List<ProofStep> steps = CaseSearch.refute(
                    formula.rules(), new Unknowns(formula.variables), 200, BUDGET, Meter.unstoppable());
            String context = "seed " + seed + ": "
                    + formula.meanings.stream().map(Meaning::text).toList();
            assertEquals(formula.canHold(), steps.isEmpty(), context);
            if (steps.isEmpty()) continue;
            check(steps, formula, context);
            refuted++;
            withCases += steps.stream().anyMatch(ProofStep::opensCase) ? 1 : 0;
            wide += formula.hasWideRange() ? 1 : 0;
        }
        assertTrue(
                refuted > FORMULAS / 4 && wide > FORMULAS / 10 && withCases > FORMULAS / 100,
                refuted + " " + wide + " " + withCases);
    }

    private static void check(List<ProofStep> steps, RandomArithmetic formula, String context) {
        List<ProofStep> inScope = new ArrayList<>();
        Deque<ProofStep> open = new ArrayDeque<>();
        for (ProofStep step : steps) {
            assertTrue(inScope.containsAll(step.premises()), context);
            if (step.opensCase()) {
                open.push(step);
            } else if (step.closesCase()) {
                ProofStep opened = open.pop();
                ProofStep contradiction = inScope.get(inScope.size() - 1);
                assertEquals(List.of(opened, contradiction), step.premises(), context);
                assertNull(contradiction.conclusion, context);
                List<Interval> both = ProofStep.conclusions(List.of(opened, step));
                for (long[] point : formula.points(both))
                    assertTrue(holds(both.get(0), point) != holds(both.get(1), point), context);
                inScope.subList(inScope.indexOf(opened), inScope.size()).clear();
            } else {
                checkInference(step, formula, context);
            }
            assertEquals(open.size(), step.depth(), context);
            inScope.add(step);
        }
        assertTrue(open.isEmpty() && steps.get(steps.size() - 1).conclusion == null, context);
    }

    private static void checkInference(ProofStep step, RandomArithmetic formula, String context) {
        Meaning rule = formula.meanings.get(Objects.requireNonNull(step.rule).number());
        List<Interval> mentioned = new ArrayList<>(step.given());
        if (step.conclusion != null) mentioned.add(step.conclusion);
        List<long[]> against = formula.points(mentioned).stream()
                .filter(rule.holds())
                .filter(point -> step.conclusion == null || !holds(step.conclusion, point))
                .toList();
        assertFalse(anySatisfies(against, step.given()), context);
        for (Interval premise : rule.isSimple() ? step.given() : List.<Interval>of()) {
            List<Interval> others = step.given().stream()
                    .filter(other -> !other.equals(premise))
                    .toList();
            assertTrue(anySatisfies(against, others), "each premise is needed in " + context);
        }
    }

    private static boolean anySatisfies(List<long[]> points, List<Interval> intervals) {
        return points.stream().anyMatch(point -> intervals.stream().allMatch(interval -> holds(interval, point)));
    }

    private static boolean holds(Interval interval, long[] point) {
        long value = point[RandomArithmetic.place(interval.unknown())];
        return interval.least() <= value && value <= interval.most();
    }

    /** The conclusions, for x and y from 0 to a greatest value. */
    private static List<String> steps(long most, Meter meter, String... texts) {
        Variables variables = Variables.named(
                Map.of(), List.of(new IntegerVariable("x", 0, most, 1), new IntegerVariable("y", 0, most, 100)));
        Unknowns unknowns = new Unknowns(variables);
        List<WrittenRule> rules = IntStream.range(0, texts.length)
                .mapToObj(i -> new WrittenRule(i, Form.CONSTRAINT, variables.parse(texts[i]), "", texts[i], "", 0))
                .toList();
        return CaseSearch.refute(rules, unknowns, 200, BUDGET / 20, meter).stream()
                .map(step -> step.conclusion == null
                        ? "contradiction"
                        : (step.opensCase() ? "case " : "") + unknowns.comparison(step.conclusion))
                .toList();
    }

    @Test
    void oneCaseCoversHalfABillionValues() {
        assertEquals(
                List.of("case x >= 500000001", "y <= 2", "contradiction", "x <= 500000000", "y >= 8", "contradiction"),
                steps(
                        1_000_000_000,
                        Meter.unstoppable(),
                        "x > 500000000 | y > 7",
                        "x > 500000000 | y < 7",
                        "x <= 500000000 | y < 3",
                        "x <= 500000000 | y > 3"));
    }

    @Test
    void divisibilitySettlesAnEquationAtOnce() {
        assertEquals(List.of("contradiction"), steps(1_000_000_000, Meter.unstoppable(), "6*x - 4*y == 31"));
        assertEquals(
                List.of("x >= 4", "contradiction"),
                steps(1_000_000_000, Meter.unstoppable(), "3*x - 5*y == 7", "x <= 3"));
    }

    @Test
    void boundsDoNotCrawlThroughARange() {
        Meter meter = Meter.unstoppable();
        assertEquals(List.of(), steps(IntegerVariable.GREATEST_BOUND, meter, "x < y", "y < x"));
        assertTrue(meter.spent() < BUDGET / 10, meter.spent() + " units");
        assertEquals(
                List.of("x <= 5", "contradiction"),
                steps(1_000_000_000, meter, "x < y + 1", "y < x + 1", "x <= 5", "x >= 6"));
    }
}
