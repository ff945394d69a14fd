package org.muster.reason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.rules.Variables;
import org.muster.reason.WrittenRule.Form;

/**
 * Random rules over the Booleans a and b and the whole numbers x, y and z, whose meaning is known without any parser or
 * solver. A point has the values of the five in that order. A range has one value, a few, or two billion, of which a
 * rule then leaves a few.
 */
public final class RandomArithmetic {
    public static final List<String> NAMES = List.of("a", "b", "x", "y", "z");
    private static final int BOOLEANS = 2;
    private static final int MOST_TRIES = 40;
    private static final long BILLION = 1_000_000_000;

    /** It is simple if it is one inequality. */
    public record Meaning(String text, Predicate<long[]> holds, boolean isSimple) {}

    public final Variables variables;
    public final List<Meaning> meanings = new ArrayList<>();

    private final Random random;
    private final long[] least = {0, 0, 0, 0, 0};
    private final long[] most = {1, 1, 0, 0, 0};
    /** The few values that the ranges and the first rules leave. */
    private final long[] from = least.clone();

    private final long[] to = most.clone();

    public RandomArithmetic(Random random) {
        this.random = random;
        List<IntegerVariable> integers = new ArrayList<>();
        for (int i = BOOLEANS; i < NAMES.size(); i++) {
            boolean isWide = random.nextInt(4) == 0;
            long low = isWide && random.nextBoolean() ? random.nextLong(-BILLION, BILLION - 9) : random.nextInt(9) - 5;
            long high = low + random.nextInt(6);
            from[i] = low;
            to[i] = high;
            least[i] = isWide ? -BILLION : low;
            most[i] = isWide ? BILLION : high;
            integers.add(new IntegerVariable(NAMES.get(i), least[i], most[i], 100 * i));
            if (!isWide) continue;
            int place = i;
            meanings.add(new Meaning(NAMES.get(i) + " >= " + low, point -> point[place] >= low, true));
            meanings.add(new Meaning(NAMES.get(i) + " <= " + high, point -> point[place] <= high, true));
        }
        variables = Variables.named(Map.of(1, "a", 2, "b"), integers);
        addRules(random.nextInt(3) * 0.3);
    }

    /** Adds rules until hardly a point is left. Where each leaves a large share of the rest, it takes cases to refute them. */
    private void addRules(double leastShare) {
        List<long[]> all = solutions();
        List<long[]> left = all;
        for (int tries = 0; tries < MOST_TRIES && left.size() > tries / (MOST_TRIES / 2); tries++) {
            Meaning rule = rule();
            if (all.stream().filter(rule.holds).count() < leastShare * all.size()) continue;
            List<long[]> fewer = left.stream().filter(rule.holds).toList();
            if (fewer.size() < left.size()) meanings.add(rule);
            left = fewer;
        }
    }

    /** Each has its place among the meanings as its number. */
    public List<WrittenRule> rules() {
        List<WrittenRule> rules = new ArrayList<>();
        for (Meaning meaning : meanings) {
            rules.add(new WrittenRule(
                    rules.size(), Form.CONSTRAINT, variables.parse(meaning.text), "", meaning.text, "", 0));
        }
        return rules;
    }

    public boolean canHold() {
        return !solutions().isEmpty();
    }

    private List<long[]> solutions() {
        return points(List.of()).stream()
                .filter(point -> meanings.stream().allMatch(rule -> rule.holds.test(point)))
                .toList();
    }

    public boolean hasWideRange() {
        return LongStream.of(most).anyMatch(value -> value == BILLION);
    }

    /** All points if the ranges are small. Of a wide range: its ends, the values that are left, and those near the intervals' ends. */
    public List<long[]> points(Collection<Interval> intervals) {
        List<long[]> points = List.<long[]>of(new long[NAMES.size()]);
        for (int i = 0; i < NAMES.size(); i++) {
            TreeSet<Long> values = new TreeSet<>(List.of(least[i], most[i]));
            LongStream.rangeClosed(from[i] - 1, to[i] + 1).forEach(values::add);
            for (Interval interval : intervals) {
                if (place(interval.unknown()) != i) continue;
                values.addAll(List.of(interval.least() - 1, interval.least(), interval.most(), interval.most() + 1));
            }
            List<long[]> longer = new ArrayList<>();
            for (long value : values.subSet(least[i], true, most[i], true)) {
                for (long[] point : points) {
                    long[] copy = point.clone();
                    copy[i] = value;
                    longer.add(copy);
                }
            }
            points = longer;
        }
        return points;
    }

    public static int place(Unknown unknown) {
        return unknown.isNumber() ? NAMES.indexOf(unknown.term.integer().name()) : unknown.term.variable() - 1;
    }

    private Meaning rule() {
        return switch (random.nextInt(6)) {
            case 0 -> joined(literal(), comparison());
            case 1 -> joined(comparison(), comparison());
            case 2 -> joined(joined(literal(), comparison()), random.nextBoolean() ? literal() : comparison());
            case 3 ->
                random.nextBoolean() ? joined(literal(), literal()) : counted(comparison(), comparison(), literal());
            default -> comparison();
        };
    }

    private Meaning literal() {
        int place = random.nextInt(BOOLEANS);
        int value = random.nextInt(2);
        return new Meaning((value == 0 ? "!" : "") + NAMES.get(place), point -> point[place] == value, false);
    }

    private Meaning joined(Meaning left, Meaning right) {
        String pattern = "(" + left.text + ") %s (" + right.text + ")";
        return switch (random.nextInt(6)) {
            case 0 -> new Meaning(pattern.formatted("&"), left.holds.and(right.holds), false);
            case 1 ->
                new Meaning(
                        pattern.formatted("<=>"), point -> left.holds.test(point) == right.holds.test(point), false);
            case 2 ->
                new Meaning(pattern.formatted("^"), point -> left.holds.test(point) != right.holds.test(point), false);
            case 3 -> new Meaning(pattern.formatted("|"), left.holds.or(right.holds), false);
            default -> new Meaning(pattern.formatted("=>"), left.holds.negate().or(right.holds), false);
        };
    }

    private Meaning counted(Meaning... parts) {
        int bound = 1 + random.nextInt(parts.length - 1);
        List<Meaning> all = List.of(parts);
        return new Meaning(
                String.join(
                                " + ",
                                all.stream().map(part -> "(" + part.text + ")").toList()) + " == " + bound,
                point -> all.stream().filter(part -> part.holds.test(point)).count() == bound,
                false);
    }

    /** Its bound is about its value at one of the points that are left. */
    private Meaning comparison() {
        long[] weights = new long[NAMES.size()];
        List<String> summands = new ArrayList<>();
        long near = random.nextInt(3) - 1L;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int place = random.nextInt(4) == 0 ? random.nextInt(BOOLEANS) : random.nextInt(BOOLEANS, NAMES.size());
            long weight = (1 + random.nextInt(4)) * (random.nextBoolean() ? 1L : -1L);
            weights[place] += weight;
            near += weight * random.nextLong(from[place], to[place] + 1);
            summands.add(
                    (weight < 0 ? "- " : summands.isEmpty() ? "" : "+ ") + Math.abs(weight) + "*" + NAMES.get(place));
        }
        long bound = near;
        String relation =
                List.of(">=", "<=", ">=", "<=", ">", "<", "==", "!=", "!=").get(random.nextInt(9));
        return new Meaning(
                String.join(" ", summands) + " " + relation + " " + bound,
                point -> {
                    long total = 0;
                    for (int i = 0; i < point.length; i++) total += weights[i] * point[i];
                    if (relation.equals("!=")) return total != bound;
                    return relation.contains(total == bound ? "=" : total > bound ? ">" : "<");
                },
                relation.contains("<") || relation.contains(">"));
    }
}
