package org.muster.steps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.reason.Interval;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.solver.work.Meter;

/**
 * Reasons on intervals, at a cost that does not depend on their width. From the leaves up, each part of the rule gets a
 * box around the values where it holds, and one around those where it fails.
 *
 * <p>That finds all that follows if the rule {@link #isExact is exact}. For any rule it is sound, and it finds a
 * violation at the latest when all values are known.
 */
final class BoundsInference implements Inference {
    private static final int WORK_PER_NODE = 30;
    private static final int WORK_PER_RANGE = 10;

    /** Stands for no bound at all. It lies beyond every declared one, and a width still fits in a long. */
    private static final long FAR = 4 * IntegerVariable.GREATEST_BOUND;

    private record Boxes(Box holds, Box fails) {
        Boxes negated() {
            return new Boxes(/* holds= */ fails, /* fails= */ holds);
        }
    }

    /** A sum read as "at least" and as "at most", and the violations of the two. */
    private record Sides(WeightedSum floor, WeightedSum ceiling, WeightedSum below, WeightedSum above) {
        static Sides of(WeightedSum sum) {
            return new Sides(sum, sum.negated(), sum.violated(), sum.negated().violated());
        }
    }

    private final Term rule;
    private final Unknowns unknowns;
    private final Meter meter;
    private final int size;

    /** Operands come first. The variables that stand directly in a sum are left to the sum. */
    private final List<Term> nodes = new ArrayList<>();

    private final Map<Term, Sides> sums = new HashMap<>();

    BoundsInference(Term rule, Unknowns unknowns, Meter meter) {
        this.rule = rule.integerForm();
        this.unknowns = unknowns;
        this.meter = meter;
        List<Term> all = Unknowns.nodes(rule);
        size = all.size();
        for (int i = size - 1; i >= 0; i--) {
            Term node = all.get(i);
            if (node.kind() != Kind.VARIABLE && node.kind() != Kind.INTEGER) nodes.add(node);
            if (node.isSum()) sums.put(node, Sides.of(WeightedSum.of(node, unknowns)));
        }
    }

    /** For a rule over Booleans: whether no variable repeats, and no equation has weights of different size. */
    static boolean isExact(Term rule, Unknowns unknowns) {
        List<Unknown> variables = unknowns.in(rule);
        return variables.stream().distinct().count() == variables.size()
                && Unknowns.nodes(rule).stream()
                        .filter(node -> node.kind() == Kind.EXACTLY)
                        .map(node -> WeightedSum.of(node, unknowns).weights().values())
                        .allMatch(weights ->
                                weights.stream().map(BigInteger::abs).distinct().count() <= 1);
    }

    @Override
    public @Nullable List<Interval> consequences(Function<Unknown, Interval> known) {
        Box box = holds(known);
        if (box.isEmpty()) return null;
        return box.ranges().stream()
                .filter(range -> !known.apply(range.unknown()).implies(range))
                .toList();
    }

    @Override
    public List<Interval> premises(@Nullable Interval conclusion, List<Interval> known) {
        return Inference.minimal(known, premises -> follows(conclusion, premises, unknown -> unknown.declared));
    }

    /** A minimal set of the ends of declared ranges that a consequence needs besides its premises. */
    List<Interval> declaredBounds(@Nullable Interval conclusion, List<Interval> premises) {
        List<Interval> ends = new ArrayList<>();
        unknowns.in(rule).stream().filter(Unknown::isNumber).distinct().forEach(number -> {
            ends.add(new Interval(number, number.declared.least(), FAR));
            ends.add(new Interval(number, -FAR, number.declared.most()));
        });
        List<Interval> given =
                premises.stream().map(BoundsInference::withoutDeclaredEnd).toList();
        return Inference.minimal(ends, kept -> {
            List<Interval> all = new ArrayList<>(kept);
            all.addAll(given);
            return follows(
                    conclusion == null ? null : withoutDeclaredEnd(conclusion),
                    all,
                    unknown -> unknown.isNumber() ? new Interval(unknown, -FAR, FAR) : unknown.declared);
        });
    }

    private static Interval withoutDeclaredEnd(Interval range) {
        if (range.isValue()) return range;
        return new Interval(
                range.unknown(), range.raisesLeast() ? range.least() : -FAR, range.lowersMost() ? range.most() : FAR);
    }

    private boolean follows(
            @Nullable Interval conclusion, List<Interval> premises, Function<Unknown, Interval> otherwise) {
        Function<Unknown, Interval> known = within(Box.of(premises), otherwise);
        Box box = holds(known);
        return box.isEmpty()
                || (conclusion != null
                        && within(box, known).apply(conclusion.unknown()).implies(conclusion));
    }

    private static Function<Unknown, Interval> within(Box box, Function<Unknown, Interval> otherwise) {
        return unknown -> Objects.requireNonNullElseGet(box.get(unknown), () -> otherwise.apply(unknown));
    }

    private Box holds(Function<Unknown, Interval> known) {
        meter.spend((long) WORK_PER_NODE * size);
        Map<Term, Boxes> done = new HashMap<>();
        Function<Term, Boxes> boxes = term -> term.kind() == Kind.VARIABLE
                ? ofVariable(known.apply(unknowns.of(term)))
                : Objects.requireNonNull(done.get(term.integerForm()));
        for (Term node : nodes) {
            Boxes found = node.isSum()
                    ? ofSum(node, known, boxes)
                    : ofConnective(
                            node.kind(), node.operands().stream().map(boxes).toList());
            meter.spend((long) WORK_PER_RANGE
                    * (found.holds.ranges().size() + found.fails.ranges().size()));
            done.put(node, found);
        }
        return boxes.apply(rule).holds;
    }

    private static Boxes ofVariable(Interval known) {
        Unknown variable = known.unknown();
        return new Boxes(Box.of(List.of(known, variable.is(true))), Box.of(List.of(known, variable.is(false))));
    }

    private static Boxes ofConnective(Kind kind, List<Boxes> operands) {
        return switch (kind) {
            case NOT -> operands.get(0).negated();
            case AND -> all(operands);
            case OR -> all(operands.stream().map(Boxes::negated).toList()).negated();
            case IMPLIES ->
                all(List.of(operands.get(0), operands.get(1).negated())).negated();
            case IFF ->
                new Boxes(
                        equal(operands.get(0), operands.get(1)),
                        equal(operands.get(0), operands.get(1).negated()));
            case XOR ->
                new Boxes(equal(operands.get(0), operands.get(1).negated()), equal(operands.get(0), operands.get(1)));
            default -> throw new IllegalArgumentException(kind + " is no connective");
        };
    }

    private static Boxes all(List<Boxes> parts) {
        return new Boxes(
                Box.intersection(parts.stream().map(Boxes::holds).toList()),
                Box.hull(parts.stream().map(Boxes::fails).toList()));
    }

    private static Box equal(Boxes first, Boxes second) {
        return Box.hull(List.of(
                Box.intersection(List.of(first.holds, second.holds)),
                Box.intersection(List.of(first.fails, second.fails))));
    }

    /** A compound operand counts as 0 or 1 as far as its boxes allow, and where the sum fixes it, its box takes its place. */
    private Boxes ofSum(Term sum, Function<Unknown, Interval> variables, Function<Term, Boxes> operands) {
        Function<Unknown, Interval> known = unknown -> {
            if (!unknown.isCompound()) return variables.apply(unknown);
            Boxes part = operands.apply(unknown.term);
            return new Interval(unknown, part.fails.isEmpty() ? 1 : 0, part.holds.isEmpty() ? 0 : 1);
        };
        Function<WeightedSum, Box> atLeast = side -> expanded(SumBounds.atLeast(side, known), operands);
        // Nobody asks where the whole rule fails, and most rules are one sum.
        Function<WeightedSum, Box> violation = nodes.size() == 1 ? side -> Box.EVERYTHING : atLeast;
        Sides sides = Objects.requireNonNull(sums.get(sum));
        return switch (sum.kind()) {
            case AT_LEAST -> new Boxes(atLeast.apply(sides.floor), violation.apply(sides.below));
            case AT_MOST -> new Boxes(atLeast.apply(sides.ceiling), violation.apply(sides.above));
            default ->
                new Boxes(
                        Box.intersection(List.of(
                                atLeast.apply(sides.floor),
                                atLeast.apply(sides.ceiling),
                                expanded(SumBounds.divisible(sides.floor, known), operands))),
                        Box.hull(List.of(violation.apply(sides.below), violation.apply(sides.above))));
        };
    }

    private static Box expanded(Box box, Function<Term, Boxes> operands) {
        if (box.ranges().stream().noneMatch(range -> range.unknown().isCompound())) return box;
        List<Box> parts = new ArrayList<>();
        for (Interval range : box.ranges()) {
            if (!range.unknown().isCompound()) {
                parts.add(Box.of(List.of(range)));
            } else if (range.isValue()) {
                Boxes part = operands.apply(range.unknown().term);
                parts.add(range.raisesLeast() ? part.holds : part.fails);
            }
        }
        return Box.intersection(parts);
    }
}
