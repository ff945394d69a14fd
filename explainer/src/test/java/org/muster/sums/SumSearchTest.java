package org.muster.sums;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Variables;
import org.muster.reason.RandomArithmetic;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.solver.work.Meter;

class SumSearchTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 300);
    private static final int NUMBERS = 3;

    @Test
    void eachRowFollowsFromItsRule() {
        int rows = 0;
        for (int seed = 0; seed < FORMULAS / 3; seed++) {
            RandomArithmetic formula = new RandomArithmetic(new Random(seed * 7919L));
            Unknowns unknowns = new Unknowns(formula.variables);
            List<long[]> points = formula.points(List.of());
            for (WrittenRule rule : formula.rules()) {
                for (LinearRow row : Linearisation.of(rule, unknowns, Meter.unstoppable())) {
                    if (row.sum().weights().keySet().stream().anyMatch(Unknown::isCompound)) continue;
                    rows++;
                    assertTrue(
                            points.stream()
                                    .filter(formula.meanings.get(rule.number()).holds())
                                    .allMatch(point -> holds(row.sum(), point)),
                            rule.text());
                }
            }
        }
        assertTrue(rows > FORMULAS, rows + " rows");
    }

    @Test
    void multiplyingOutEndsInTime() {
        List<Term> choices = IntStream.range(0, 200)
                .mapToObj(choice -> Term.of(
                        Term.Kind.AND,
                        IntStream.rangeClosed(1, 200)
                                .mapToObj(i -> Term.literal(200 * choice + i))
                                .toList()))
                .toList();
        WrittenRule rule = new WrittenRule(0, Form.CONSTRAINT, Term.of(Term.Kind.OR, choices), "", "", "", 0);
        Meter meter = Meter.unstoppable();
        assertEquals(List.of(), Linearisation.of(rule, new Unknowns(Variables.named(Map.of(), List.of())), meter));
        assertTrue(meter.spent() < 500 * rule.term().size(), meter.spent() + " units");
    }

    private static boolean holds(WeightedSum sum, long[] point) {
        long total = 0;
        for (Map.Entry<Unknown, BigInteger> entry : sum.weights().entrySet()) {
            total += entry.getValue().longValueExact() * point[RandomArithmetic.place(entry.getKey())];
        }
        return total >= sum.bound().longValueExact();
    }

    /** A row has a weight for each number, and then the bound that they must reach. */
    @Test
    void thereIsASumExactlyIfEliminationFindsNoFractions() {
        int refuted = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 7919L);
            long width = List.of(1L, 7L, 1_000_000_000L).get(random.nextInt(3));
            List<IntegerVariable> numbers = IntStream.range(0, NUMBERS)
                    .mapToObj(i -> new IntegerVariable(
                            "n" + i, -width * random.nextInt(2), width * random.nextInt(i == 0 ? 0 : 1, 2), 1 + 64 * i))
                    .toList();
            List<BigInteger[]> rows = rows(random);
            List<WrittenRule> rules = new ArrayList<>();
            for (BigInteger[] row : rows) {
                Term sum = Term.sum(
                        Term.Kind.AT_LEAST,
                        List.of(row).subList(0, NUMBERS),
                        numbers.stream().map(Term::integer).toList(),
                        row[NUMBERS]);
                rules.add(new WrittenRule(rules.size(), Form.CONSTRAINT, sum, "", "", "", 0));
            }
            Unknowns unknowns = new Unknowns(Variables.named(Map.of(), numbers));
            boolean expected = !hasFractionalSolution(rows, numbers);
            Optional<RefutingSum> proof = SumSearch.refute(rules, unknowns, Meter.unstoppable());
            assertEquals(expected, proof.isPresent(), "seed " + seed);
            List<WeightedSum> sums = rules.stream()
                    .map(rule -> WeightedSum.of(rule.term(), unknowns))
                    .toList();
            Optional<BigInteger[]> exact = ExactSimplex.factors(sums, Meter.UNLIMITED, Meter.unstoppable());
            assertEquals(expected, exact.isPresent(), "seed " + seed);
            if (!expected) continue;
            refuted++;
            BigInteger[] factors = new BigInteger[rows.size()];
            Arrays.fill(factors, ZERO);
            proof.orElseThrow()
                    .multiples()
                    .forEach(multiple -> factors[multiple.row().rules().get(0).number()] = multiple.factor());
            for (BigInteger[] found : List.of(factors, exact.orElseThrow())) {
                BigInteger[] total = {ZERO, ZERO, ZERO, ZERO};
                for (int i = 0; i < found.length; i++) {
                    assertTrue(found[i].signum() >= 0);
                    total = combined(ONE, total, found[i], rows.get(i));
                }
                assertTrue(!hasFractionalSolution(List.<BigInteger[]>of(total), numbers), "seed " + seed);
            }
        }
        assertTrue(refuted > FORMULAS / 5 && refuted < FORMULAS * 4 / 5, refuted + " refuted");
    }

    /** The last is about the negation of a sum of the others, so that all nearly cancels. */
    private static List<BigInteger[]> rows(Random random) {
        int bits = List.of(2, 2, 8, 30, 62, 100).get(random.nextInt(6));
        List<BigInteger[]> rows = new ArrayList<>();
        BigInteger[] last = {ZERO, ZERO, ZERO, ZERO};
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            BigInteger[] row = new BigInteger[NUMBERS + 1];
            Arrays.setAll(row, i -> new BigInteger(bits, random).subtract(ONE.shiftLeft(bits - 1)));
            rows.add(row);
            last = combined(ONE, last, BigInteger.valueOf(-1L - random.nextInt(3)), row);
        }
        for (int i = 0; i <= NUMBERS; i++) {
            if (i == NUMBERS || random.nextInt(4) == 0)
                last[i] = last[i].add(BigInteger.valueOf(random.nextInt(4) - 2L));
        }
        rows.add(last);
        return rows;
    }

    private static BigInteger[] combined(
            BigInteger times, BigInteger[] first, BigInteger secondTimes, BigInteger[] second) {
        BigInteger[] sum = new BigInteger[first.length];
        Arrays.setAll(sum, i -> times.multiply(first[i]).add(secondTimes.multiply(second[i])));
        return sum;
    }

    /** By Fourier and Motzkin's elimination. */
    private static boolean hasFractionalSolution(List<BigInteger[]> given, List<IntegerVariable> numbers) {
        List<BigInteger[]> rows = new ArrayList<>(given);
        for (int i = 0; i < NUMBERS; i++) {
            for (int sign : new int[] {1, -1}) {
                BigInteger[] bound = {
                    ZERO,
                    ZERO,
                    ZERO,
                    BigInteger.valueOf(
                            sign > 0 ? numbers.get(i).least() : -numbers.get(i).most())
                };
                bound[i] = BigInteger.valueOf(sign);
                rows.add(bound);
            }
            List<BigInteger[]> rest = new ArrayList<>();
            for (BigInteger[] row : rows) {
                if (row[i].signum() == 0) rest.add(row);
                for (BigInteger[] other : rows) {
                    if (row[i].signum() > 0 && other[i].signum() < 0)
                        rest.add(combined(other[i].negate(), row, row[i], other));
                }
            }
            rows = rest;
        }
        return rows.stream().allMatch(row -> row[NUMBERS].signum() <= 0);
    }

    @Test
    void propagationFindsASumOfClausesExactlyIfTheSimplexDoes() {
        int refuted = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 7919L);
            List<WrittenRule> rules = new ArrayList<>();
            for (int count = 0; count < 12; count++) {
                rules.add(clause(random.ints(1 + random.nextInt(3), 1, 8)
                        .map(variable -> random.nextBoolean() ? variable : -variable)
                        .toArray()));
            }
            Unknowns unknowns = new Unknowns(Variables.named(Map.of(), List.of()));
            List<LinearRow> rows = rules.stream()
                    .flatMap(rule -> Linearisation.of(rule, unknowns, Meter.unstoppable()).stream())
                    .filter(row -> row.sum().isClause())
                    .toList();
            List<WeightedSum> sums = rows.stream().map(LinearRow::sum).toList();
            Optional<BigInteger[]> factors = PropagationFactors.of(sums, unknowns.size(), Meter.unstoppable());
            assertEquals(
                    ExactSimplex.factors(sums, Meter.UNLIMITED, Meter.unstoppable())
                            .isPresent(),
                    factors.isPresent(),
                    "seed " + seed);
            if (factors.isEmpty()) continue;
            refuted++;
            assertTrue(new RefutingSum(rows, factors.get()).total().slack().signum() < 0);
        }
        assertTrue(refuted > FORMULAS / 5 && refuted < FORMULAS * 9 / 10, refuted + " refuted");
    }

    @Test
    void factorsMayGrowBeyondFloatingPoint() {
        List<WrittenRule> rules = new ArrayList<>(List.of(clause(1), clause(2), clause(-101)));
        for (int next = 3; next <= 101; next++) rules.add(clause(2 - next, 1 - next, next));
        RefutingSum proof = SumSearch.refute(
                        rules, new Unknowns(Variables.named(Map.of(), List.of())), Meter.unstoppable())
                .orElseThrow();
        assertEquals(
                new BigInteger("354224848179261915075"),
                proof.multiples().get(1).factor(),
                "the 100th of Fibonacci's numbers");
    }

    private static WrittenRule clause(int... literals) {
        Term term = Term.of(
                Term.Kind.OR, Arrays.stream(literals).mapToObj(Term::literal).toList());
        return new WrittenRule(0, Form.CLAUSES, term, "", "", "", 0);
    }

    @Test
    void factorsAreRoundedAsCoarselyAsStillRefutes() {
        Variables variables = Variables.named(Map.of(1, "a", 2, "b", 3, "c"), List.of());
        Unknowns unknowns = new Unknowns(variables);
        List<WeightedSum> sums = List.of("a + b >= 2", "-2*a - 2*b - c >= -1", "c - a >= 0").stream()
                .map(text -> WeightedSum.of(variables.parse(text), unknowns))
                .toList();
        BigInteger[] given = {BigInteger.valueOf(2003), BigInteger.valueOf(997), BigInteger.valueOf(11)};
        assertEquals("[1, 1, 1]", Arrays.toString(SmallFactors.of(sums, given, Meter.unstoppable())));
        List<WeightedSum> uneven = List.of("a + b >= 2", "-9*a - 10*b >= -18").stream()
                .map(text -> WeightedSum.of(variables.parse(text), unknowns))
                .toList();
        BigInteger[] large = {BigInteger.valueOf(100_003), BigInteger.valueOf(10_001)};
        assertEquals("[10, 1]", Arrays.toString(SmallFactors.of(uneven, large, Meter.unstoppable())));
    }
}
