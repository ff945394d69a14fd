package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Expression.variable;
import static org.muster.Texts.assertRefused;
import static org.muster.Texts.muses;
import static org.muster.Texts.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WholeNumbersTest {
    private static final long BILLION = 1_000_000_000;
    private static final List<String> RELATIONS = List.of("<", "==", ">", ">=", "!=", "<=");

    /** A text with its meaning for the values of n0, n1 and so on, worked out apart from the library. */
    record NumberRule(String text, Predicate<long[]> holds) {}

    @Test
    void conflictsAndRepairsAreThoseOfAllValues() {
        Random random = new Random(1);
        int rounds = Integer.getInteger("formulas", 150);
        int telling = 0;
        for (int round = 0; round < rounds; round++) {
            Formula.Builder<Integer> builder = Formula.builder();
            List<long[]> points = declare(builder, random);
            List<NumberRule> rules = IntStream.range(0, 2 + random.nextInt(5))
                    .mapToObj(i -> rule(points, random))
                    .toList();
            int last = rules.size() - 1;
            for (int i = 0; i < last; i++) {
                if (i % 2 == 0) builder.add(i, rules.get(i).text);
                else builder.add(i, Expression.parse(rules.get(i).text));
            }
            Formula<Integer> model = builder.build();
            Muster<Integer> muster = Muster.of(model.assume(last, rules.get(last).text));
            Set<Integer> violated =
                    points.stream().map(point -> violated(rules, point)).collect(Collectors.toSet());
            Set<List<Integer>> conflicts =
                    minimal(rules.size(), set -> violated.stream().allMatch(some -> (some & set) != 0));
            Set<List<Integer>> repairs =
                    minimal(rules.size(), set -> violated.stream().anyMatch(some -> (some & ~set) == 0));
            String where = "round " + round;
            assertEquals(conflicts, muster.muses().stream().collect(Collectors.toSet()), where);
            if (!conflicts.isEmpty())
                assertEquals(repairs, muster.repairs().stream().collect(Collectors.toSet()), where);
            Optional<List<Integer>> one = Muster.of(model)
                    .prepare()
                    .add(last, Expression.parse(rules.get(last).text))
                    .conflict()
                    .value();
            assertTrue(one.map(conflicts::contains).orElse(conflicts.isEmpty()), where);
            if (conflicts.stream().anyMatch(conflict -> conflict.size() > 1)) telling++;
        }
        assertTrue(telling > rounds / 4, telling + " formulas had a conflict among rules");
    }

    /** Gives all values that the ranges and the hard rules leave. A wide range is narrowed by its distance from n0. */
    static List<long[]> declare(Formula.Builder<Integer> builder, Random random) {
        int count = 1 + random.nextInt(3);
        List<long[]> points = List.of(new long[count]);
        for (int i = 0; i < count; i++) {
            boolean isWide = random.nextInt(3) == 0;
            boolean isRelative = isWide && i > 0 && random.nextBoolean();
            long least = isWide ? random.nextLong(-BILLION / 4, BILLION / 4) : random.nextInt(12) - 8;
            long most = least + random.nextInt(7);
            if (isWide) {
                builder.integer("n" + i, -BILLION, BILLION)
                        .hard(least + " <= n" + i + (isRelative ? " - n0" : "") + " <= " + most);
            } else if (least == 0 && most == 1) {
                builder.variable("n" + i);
            } else {
                builder.integer("n" + i, least, most);
            }
            List<long[]> longer = new ArrayList<>();
            for (long[] point : points) {
                for (long value = least; value <= most; value++) {
                    long[] next = point.clone();
                    next[i] = isRelative ? point[0] + value : value;
                    longer.add(next);
                }
            }
            points = longer;
        }
        return points;
    }

    static NumberRule rule(List<long[]> points, Random random) {
        NumberRule left = comparison(points, random);
        NumberRule right = comparison(points, random);
        return switch (random.nextInt(8)) {
            case 0 ->
                new NumberRule(
                        left.text + " => " + right.text, left.holds.negate().or(right.holds));
            case 1 -> new NumberRule(left.text + " & " + right.text, left.holds.and(right.holds));
            case 2 ->
                new NumberRule(
                        "(" + left.text + ") + (" + right.text + ") == 1",
                        point -> left.holds.test(point) != right.holds.test(point));
            default -> left;
        };
    }

    /** Its bound lies at one of the points, so that it tells them apart. */
    private static NumberRule comparison(List<long[]> points, Random random) {
        long[] near = points.get(random.nextInt(points.size()));
        long[] weights = LongStream.generate(() -> random.nextInt(9) - 4)
                .limit(near.length)
                .toArray();
        long bound = total(weights, near) + (random.nextInt(4) == 0 ? 1 : 0);
        int relation = random.nextInt(RELATIONS.size());
        String sum = IntStream.range(0, weights.length)
                .mapToObj(i -> weights[i] + "*n" + i)
                .collect(Collectors.joining(" + "));
        return new NumberRule(
                "(" + sum + ") / 4 " + RELATIONS.get(relation) + " " + bound + " * 0.25",
                point -> (Long.compare(total(weights, point), bound) == relation % 3 - 1) == (relation < 3));
    }

    private static long total(long[] weights, long[] point) {
        return IntStream.range(0, weights.length)
                .mapToLong(i -> weights[i] * point[i])
                .sum();
    }

    private static int violated(List<NumberRule> rules, long[] point) {
        return IntStream.range(0, rules.size())
                .map(i -> rules.get(i).holds.test(point) ? 0 : 1 << i)
                .sum();
    }

    /** The minimal sets with a monotone property. */
    private static Set<List<Integer>> minimal(int rules, Predicate<Integer> property) {
        Set<List<Integer>> found = new HashSet<>();
        for (int next = 0; next < 1 << rules; next++) {
            int set = next;
            List<Integer> members = IntStream.range(0, rules)
                    .filter(i -> (set >> i & 1) == 1)
                    .boxed()
                    .toList();
            if (property.test(set) && members.stream().noneMatch(i -> property.test(set ^ 1 << i))) found.add(members);
        }
        return found;
    }

    @Test
    void aSumOfValuesTakesWholeNumbersAndShowsNoBit() {
        Formula<String> formula = Formula.<String>builder()
                .add(
                        "load",
                        Expression.sum()
                                .plus(3, variable("Axles"))
                                .plus(1, variable("Spare"))
                                .atMost(10))
                .integer("Axles", 2, 6)
                .build()
                .assume("many", Expression.atLeast(4, variable("Axles")));
        assertEquals("[[load, many]]", muses(formula));
        assertEquals(Optional.of("3*Axles + Spare <= 10"), formula.text("load"));
        assertEquals(Optional.of("Axles >= 4"), formula.text("many"));
        assertRefused("unknown name 'x1'", () -> formula.assume("number", "x1 >= 1"));
        assertRefused("unknown name 'x2'", () -> formula.assume("bit", "x2"));
        assertRefused("did you mean 'Axles'", () -> formula.assume("slip", "axles >= 1"));
    }

    @Test
    void bitsKeepClearOfNumberedVariables() {
        Formula<String> formula = Formula.<String>builder()
                .integer("n", 0, 7)
                .add("clause", -1)
                .add("high", Integer.MAX_VALUE - 1)
                .add("five", "n == 5 & !x3")
                .add("link", "x1 | n < 5")
                .build();
        assertEquals("[[clause, five, link]]", muses(formula));
        Formula<String> clash =
                Formula.<String>builder().integer("x1", 0, 7).add("clause", 1).build();
        assertEquals("x#1", clash.rules().text(0));
        assertEquals("[[clause, wish]]", muses(clash.assume("wish", "!x#1 & x1 == 3")));
    }

    @Test
    void theWidestRangeIsExact() {
        long limit = BILLION * BILLION;
        Formula<String> formula = Formula.<String>builder()
                .integer("n", -limit, limit)
                .add("top", "n >= " + limit)
                .add("past", "n > " + limit)
                .add("other", "n != " + limit)
                .build();
        assertEquals("[[past], [top, other]]", muses(formula));
        assertRefused("10^18", () -> Formula.builder().integer("n", 0, limit + 1));
    }

    @Test
    void misuseIsNamed() {
        assertRefused("is empty", () -> Formula.builder().integer("n", 1, 0));
        assertRefused(
                "from 0 to 5 already",
                () -> Formula.builder().integer("n", 0, 5).integer("n", 0, 6));
        assertRefused("no clause", () -> Formula.builder().integer("n", 0, 5).variable("n"));
        assertRefused(
                "'n >= 1'",
                () -> Formula.builder().integer("n", 0, 5).add(1, "a => n").build());
        assertRefused(
                "non-linear", () -> Formula.builder().integer("n", 0, 5).build().assume(1, "n * n > 3"));
        assertRefused("from 0 to 10^18", () -> Formula.reader().bound(-1));
        Formula.Builder<String> builder = Formula.builder();
        builder.variable("n");
        assertRefused("Boolean", () -> builder.integer("n", 0, 5));
    }

    @Test
    void theObjectiveServesInTextAndInValues() throws IOException {
        Formula<Integer> formula = read("Min~ cost: 0.5 n~st~ need: n >= 3~Bounds~ n <= 9~General~ n~End");
        assertEquals("[]", muses(formula.assume(2, "cost < 2")));
        assertEquals("[[1, 2]]", muses(formula.assume(2, Expression.atMost(1, variable("cost")))));
        assertRefused("give the wish as text", () -> formula.assume(2, Expression.parse("cost < 2")));
        assertRefused("unknown name 'x1'", () -> formula.assume(2, "x1"));
        assertEquals(Optional.of("need"), formula.label(1));
    }

    @Test
    void optionsOfReadingLeaveTheirTrace() throws IOException {
        String text = "st~ burn: fuel >= 1~ n >= 11~General~ n~End";
        Formula<Integer> formula = Formula.reader().skipUnsupported().bound(10).read(Texts.stream(text), "");
        assertEquals("[[2]]", muses(formula));
        assertEquals(
                List.of(new Formula.Skipped(
                        1, Optional.of("burn"), new Formula.Place("", 2), "'fuel' is a continuous variable")),
                formula.skipped());
        assertTrue(formula.notes().get(0).contains("the bound 10"));
        assertEquals(
                Optional.of("there is no soft clause: every rule was skipped as unsupported"),
                Formula.reader().skipUnsupported().read(Texts.stream(text), "").whyNothingIsSoft());
    }
}
