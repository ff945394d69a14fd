package org.muster.formula.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.formula.expression.Threshold.Summand;
import org.muster.solver.work.Meter;

/** Each encoding of a sum against arithmetic: what it allows, what unit propagation finds on it, and its size. */
class ThresholdTest {
    private static final int ROUNDS = Integer.getInteger("formulas", 400);

    enum Encoding {
        CHOSEN,
        DIAGRAM,
        NETWORK
    }

    private static final class Clauses implements ClauseSink {
        final List<int[]> list = new ArrayList<>();
        int variables;

        Clauses(int variables) {
            this.variables = variables;
        }

        @Override
        public int helper() {
            return ++variables;
        }

        @Override
        public void add(int[] literals) {
            list.add(literals);
        }

        /** The values are 1, -1 or 0 for open. False on a conflict. */
        boolean propagate(int[] values) {
            for (boolean changed = true; changed; ) {
                changed = false;
                for (int[] clause : list) {
                    int open = 0;
                    int last = 0;
                    for (int literal : clause) {
                        int value = Integer.signum(literal) * values[Math.abs(literal)];
                        if (value < 0 || literal == last) continue;
                        open += 1 + value;
                        last = literal;
                    }
                    if (open == 0) return false;
                    if (open == 1) values[Math.abs(last)] = Integer.signum(last);
                    changed |= open == 1;
                }
            }
            return true;
        }
    }

    @ParameterizedTest
    @EnumSource
    void propagationFindsWhatArithmeticDoes(Encoding encoding) {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            int bits = new int[] {0, 0, 2, 5, 70}[random.nextInt(5)];
            List<Summand> summands = IntStream.rangeClosed(1, 2 + random.nextInt(bits > 5 ? 6 : 20))
                    .mapToObj(variable -> new Summand(new BigInteger(bits, random).add(BigInteger.ONE), variable))
                    .sorted(Comparator.comparing(Summand::weight).reversed())
                    .toList();
            BigInteger total = Threshold.total(summands);
            BigInteger bound = random.nextInt(5) == 0
                    ? total.subtract(BigInteger.ONE)
                    : new BigInteger(90, random).mod(total).add(BigInteger.ONE);
            Clauses clauses = encode(encoding, summands, bound);
            for (int trial = 0; trial < 4; trial++) {
                falsifyOneByOne(
                        clauses, summands, total.subtract(bound), bits == 0 || encoding == Encoding.DIAGRAM, random);
            }
        }
    }

    private static Clauses encode(Encoding encoding, List<Summand> summands, BigInteger bound) {
        Clauses clauses = new Clauses(summands.size());
        Meter meter = Meter.unstoppable();
        switch (encoding) {
            case DIAGRAM ->
                SumDiagram.build(summands, bound, Long.MAX_VALUE, meter)
                        .orElseThrow()
                        .require(Guard.NONE, clauses);
            case NETWORK -> SumNetwork.build(summands, bound, meter).require(Guard.NONE, clauses);
            case CHOSEN -> {
                Threshold threshold = new Threshold(bound, clauses, meter);
                summands.forEach(summand -> threshold.add(summand.weight(), summand.literal()));
                threshold.require(Guard.NONE);
            }
        }
        return clauses;
    }

    private static void falsifyOneByOne(
            Clauses clauses, List<Summand> summands, BigInteger slack, boolean findsAll, Random random) {
        List<Summand> open = new ArrayList<>(summands);
        int[] decided = new int[clauses.variables + 1];
        while (true) {
            int[] values = decided.clone();
            assertEquals(slack.signum() >= 0, clauses.propagate(values));
            if (slack.signum() < 0) return;
            for (Summand summand : open) {
                boolean isForced = summand.weight().compareTo(slack) > 0;
                if (findsAll || !isForced) assertEquals(isForced ? 1 : 0, values[summand.literal()]);
            }
            // With all that is open true, no clause may be left false.
            assertTrue(clauses.propagate(
                    Arrays.stream(values).map(value -> value == 0 ? 1 : value).toArray()));
            Summand next = open.remove(random.nextInt(open.size()));
            decided[next.literal()] = -1;
            slack = slack.subtract(next.weight());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1000,  0, EXACTLY,  1, 3100",
        "1000,  0, AT_MOST, 10, 22000",
        "1000,  0, AT_LEAST, 10, 21000",
        "1000,  0, AT_LEAST, 500, 60000",
        " 100, 60, AT_MOST, 25, 160000",
    })
    void encodingsAreCompact(int count, int bits, Term.Kind comparison, int units, int mostClauses) {
        Random random = new Random(1);
        Term sum = Term.sum(
                comparison,
                IntStream.range(0, count)
                        .mapToObj(i -> new BigInteger(bits, random).add(BigInteger.ONE))
                        .toList(),
                IntStream.rangeClosed(1, count).mapToObj(Term::literal).toList(),
                BigInteger.valueOf(units).shiftLeft(bits));
        Clauses clauses = new Clauses(count);
        TermEncoder.encode(sum, clauses, Meter.unstoppable());
        assertTrue(
                clauses.list.size() <= Math.min(mostClauses, 3 * sum.roughClauseCount()),
                clauses.list.size() + " clauses");
    }

    @Test
    void everydayRulesTakeNoHelper() {
        for (String text :
                List.of("x1 & x2 => x3 & !x4", "x1 <=> x2 & !x3", "!(x1 ^ x2) | x3", "x1 + x2 + x3 + x4 == 1")) {
            Clauses clauses = new Clauses(4);
            Term term = TermParser.parse(text, name -> Term.literal(name.charAt(1) - '0'));
            TermEncoder.encode(term, clauses, Meter.unstoppable());
            assertEquals(4, clauses.variables, text);
        }
    }
}
