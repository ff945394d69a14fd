package org.muster;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.SumReason.Addend;

class SumReasonTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 80);
    private static final List<String> NAMES = List.of("a", "b", "x", "y");
    private static final int BOOLEANS = 2;

    /** A comparison as it is printed, read without the library. */
    private record Printed(Map<String, BigDecimal> weights, String relation, BigDecimal bound) {
        private static final Pattern WHOLE = Pattern.compile("(.*) (>=|<=|==|>|<) (\\S+)");
        private static final Pattern SUMMAND = Pattern.compile("(-?) ?(?:([\\d.]+)\\*)?([a-z]\\w*)");

        static Printed of(String text) {
            Matcher whole = WHOLE.matcher(text);
            assertTrue(whole.matches(), text);
            Map<String, BigDecimal> weights = new HashMap<>();
            for (Matcher summand = SUMMAND.matcher(whole.group(1)); summand.find(); ) {
                BigDecimal weight =
                        new BigDecimal(summand.group(1) + (summand.group(2) == null ? "1" : summand.group(2)));
                weights.merge(summand.group(3), weight, BigDecimal::add);
            }
            return new Printed(weights, whole.group(2), new BigDecimal(whole.group(3)));
        }
    }

    @Test
    void eachPrintedSumIsImpossibleByIndependentArithmetic() {
        int sums = 0;
        int shown = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 7919L);
            long most = random.nextBoolean() ? 40 : 1_000_000_000;
            long least = random.nextBoolean() ? 0 : -most;
            Formula.Builder<Integer> builder =
                    Formula.<Integer>builder().integer("x", least, most).integer("y", least, most);
            List<String> texts = nearlyCancelling(random);
            for (int i = 0; i < texts.size(); i++) builder.add(i, texts.get(i));
            Formula<Integer> formula = builder.build();
            Explanation<Integer> explanation = explainAll(formula);
            String context = "seed " + seed + ": " + texts + "\n" + explanation;
            assertTrue(explanation.sum().isPresent(), context);
            check(explanation.sum().orElseThrow(), least, most, context);
            sums++;
            if (explanation.showsSum()) checkSentences(explanation, context);
            shown += explanation.showsSum() ? 1 : 0;
        }
        assertTrue(shown > sums / 10, shown + " of " + sums + " were shown");
    }

    /** Rules with decimal, huge and negative numbers. The last is just too much for a sum of the others. */
    private static List<String> nearlyCancelling(Random random) {
        int bits = List.of(3, 3, 10, 40, 80).get(random.nextInt(5));
        List<String> texts = new ArrayList<>();
        BigDecimal[] last = {ZERO, ZERO, ZERO, ZERO, ZERO};
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int scale = random.nextInt(3);
            BigDecimal times = BigDecimal.valueOf(1 + random.nextInt(4));
            BigDecimal[] row = new BigDecimal[NAMES.size() + 1];
            for (int i = 0; i < row.length; i++) {
                row[i] = new BigDecimal(
                        new BigInteger(bits, random).subtract(BigInteger.ONE.shiftLeft(bits - 1)), scale);
                last[i] = last[i].subtract(times.multiply(row[i]));
            }
            texts.add(text(row, List.of(">=", "<=", ">=", "<=", "==", ">").get(random.nextInt(6))));
        }
        BigDecimal leftOver = BigDecimal.valueOf(random.nextInt(5) - 2L);
        int place = random.nextInt(BOOLEANS);
        last[place] = last[place].add(leftOver);
        last[NAMES.size()] = last[NAMES.size()].add(leftOver.max(ZERO)).add(ONE.movePointLeft(random.nextInt(3)));
        texts.add(text(last, random.nextBoolean() ? ">=" : "<="));
        return texts;
    }

    /** The row reads "at least", and is negated for "at most". */
    private static String text(BigDecimal[] row, String relation) {
        IntFunction<BigDecimal> number = i -> relation.equals("<=") ? row[i].negate() : row[i];
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < NAMES.size(); i++) {
            text.append(number.apply(i).signum() < 0 ? "- " : i == 0 ? "" : "+ ");
            text.append(number.apply(i).abs().toPlainString())
                    .append('*')
                    .append(NAMES.get(i))
                    .append(' ');
        }
        return text + relation + " " + number.apply(NAMES.size()).toPlainString();
    }

    /** The ranges are those of x and y. All other variables are Booleans. */
    private static <G> void check(SumReason<G> sum, long least, long most, String context) {
        Map<String, BigDecimal> weights = new HashMap<>();
        BigDecimal bound = ZERO;
        for (Addend<G> addend : sum.addends()) {
            Printed printed =
                    Printed.of(addend.text().orElse(addend.rules().get(0).text()));
            int sign = addend.factor().signum();
            assertTrue(sign != 0 && List.of("==", sign > 0 ? ">=" : "<=").contains(printed.relation), context);
            BigDecimal factor = new BigDecimal(addend.factor());
            printed.weights.forEach((name, weight) -> weights.merge(name, factor.multiply(weight), BigDecimal::add));
            BigDecimal share = factor.multiply(printed.bound);
            assertEquals(0, share.compareTo(addend.isCeiling() ? addend.amount().negate() : addend.amount()), context);
            bound = bound.add(share);
        }
        BigDecimal reach = ZERO;
        for (Map.Entry<String, BigDecimal> entry : weights.entrySet()) {
            boolean isNumber = NAMES.indexOf(entry.getKey()) >= BOOLEANS;
            long value = entry.getValue().signum() > 0 ? (isNumber ? most : 1) : (isNumber ? least : 0);
            reach = reach.add(entry.getValue().multiply(BigDecimal.valueOf(value)));
        }
        assertTrue(reach.compareTo(bound) < 0, context);
        assertEquals(0, reach.compareTo(sum.fromRanges()), context);
        assertEquals(0, bound.compareTo(sum.needed().subtract(sum.allowed())), context);
    }

    /** Each side is the total of its parts, and the two sides differ by what the sum falls short. */
    private static <G> void checkSentences(Explanation<G> explanation, String context) {
        BigDecimal gap = ZERO;
        BigDecimal unexplained = ZERO;
        for (Sentence<G> line : explanation.sentences()) {
            if (line.depth() > 0) {
                unexplained = unexplained.subtract(new BigDecimal(line.claim()));
                continue;
            }
            assertEquals(0, unexplained.signum(), context);
            if (line.kind() == Explanation.Kind.CONTRADICTION) break;
            BigDecimal amount =
                    new BigDecimal(line.claim().substring(line.claim().lastIndexOf(' ') + 1));
            gap = gap.add(line.claim().startsWith("at least") ? amount : amount.negate());
            if (line.words().equals("these added up:")) unexplained = amount;
        }
        SumReason<G> sum = explanation.sum().orElseThrow();
        gap = gap.multiply(new BigDecimal(sum.unit()));
        assertEquals(0, gap.compareTo(sum.needed().subtract(sum.allowed()).subtract(sum.fromRanges())), context);
    }

    private static <G> Explanation<G> explainAll(Formula<G> formula) {
        return Muster.of(formula)
                .timeout(Duration.ofSeconds(60))
                .explain(formula.groups())
                .orElseThrow()
                .orElseThrow();
    }

    private static Formula<Integer> read(String text) throws IOException {
        return Formula.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    /** Each day needs three of the people, who work shifts of 480 minutes. */
    private static String roster(int people, int days, int minutes) {
        return joined(days, "", day -> "@day" + day + joined(people, "", p -> " +1 p" + p + "d" + day) + " >= 3 ;\n")
                + joined(
                        people,
                        "",
                        p -> "@max" + p + joined(days, "", day -> " +480 p" + p + "d" + day) + " <= " + minutes
                                + " ;\n");
    }

    @Test
    void aRosterIsThreeLinesThatCountShifts() throws IOException {
        Explanation<Integer> week = explainAll(read(roster(4, 7, 2460)));
        assertEquals("""
                at least 21      day0 to day6 (lines 1 to 7): 7 rules, each at least 3
                at most 20.5     max0 to max3 (lines 8 to 11): 4 rules, each at most 2460 at 480 apiece, divided by 480
                contradiction    both count the same 28 variables""", week.toString());
        assertEquals(BigInteger.valueOf(480), week.sum().orElseThrow().unit());
        assertEquals("5.125", week.sentences().get(1).members().get(0).claim());
    }

    @Test
    void aUnitThatLeavesEndlessDecimalsIsAFactorInstead() throws IOException {
        Explanation<Integer> week = explainAll(read(roster(4, 7, 2500)));
        assertEquals("at least 10080", week.sentences().get(0).claim());
        assertEquals(
                "day2 (line 3): p0d2 + p1d2 + p2d2 + p3d2 >= 3, times 480",
                week.sentences().get(0).members().get(2).reason());
    }

    @Test
    void hardRulesAndWishesTakePart() throws IOException {
        Formula<Integer> week = read(roster(4, 7, 2880))
                .hard(List.of(8, 9, 10, 11))
                .assume(12, joined(7, " + ", day -> "p0d" + day) + " <= 2");
        Explanation<Integer> explanation = explainAll(week);
        assertEquals(
                List.of(12, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11),
                explanation.sum().orElseThrow().addends().stream()
                        .map(addend -> addend.rules().get(0).group().orElseThrow())
                        .toList());
        assertTrue(explanation.toString().contains("you asked for p0d0 + p0d1"), explanation.toString());
    }

    @Test
    void pairsOfClausesAddUpAsAtMostOnes() {
        int holes = 20;
        Formula.Builder<String> builder = Formula.builder();
        for (int first = 0; first <= holes * holes; first += holes) {
            builder.add(
                    "pigeon " + first / holes,
                    IntStream.rangeClosed(first + 1, first + holes).toArray());
            for (int other = 1; other <= first; other++) {
                int same = first + 1 + (other - 1) % holes;
                builder.add("apart " + other + " " + same, -other, -same);
            }
        }
        Explanation<String> pigeons = explainAll(builder.build());
        check(pigeons.sum().orElseThrow(), 0, 0, pigeons.toString());
        assertEquals(
                List.of("at least 21", "at most 20", "contradiction"),
                pigeons.sentences().stream().map(Sentence::claim).toList());
        assertEquals(
                pigeons.rules().size(),
                pigeons.sum().orElseThrow().addends().stream()
                        .mapToInt(addend -> addend.rules().size())
                        .sum());
    }

    @Test
    void shortStepsAreShownThoughThereIsASum() throws IOException {
        Explanation<Integer> desk = explainAll(read("+0.5 ann +0.5 bob <= 0.5 ;\n+1 ann >= 1 ;\n+1 bob >= 1 ;\n"));
        assertFalse(desk.showsSum());
        assertEquals(
                List.of(-2, 1, 1),
                desk.sum().orElseThrow().addends().stream()
                        .map(addend -> addend.factor().intValueExact())
                        .toList());
        assertEquals(new Explanation<>(desk.groups(), desk.rules(), desk.steps()), desk);
    }

    @Test
    void aRuleThatIsNoLinearConstraintCarriesItsInequality() {
        Formula<String> formula = Formula.<String>builder()
                .integer("Axles", 0, 9)
                .add("trailer", "Trailer & Spare")
                .add("load", "Trailer => 3*Axles + Spare <= 10")
                .add("axles", "Axles > 3")
                .build();
        assertEquals(
                List.of("Trailer >= 1", "3*Axles + Spare + 18*Trailer <= 28", "Axles >= 4"),
                explainAll(formula).sum().orElseThrow().addends().stream()
                        .map(Addend::text)
                        .flatMap(Optional::stream)
                        .filter(text -> !text.startsWith("Spare"))
                        .toList());
    }
}
