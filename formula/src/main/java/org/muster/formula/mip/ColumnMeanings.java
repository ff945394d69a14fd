package org.muster.formula.mip;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.solver.InputException;

/** What each column becomes: a Boolean, a whole number, a constant if its bounds fix it, or else an obstacle. */
final class ColumnMeanings {
    private static final BigDecimal GREATEST = BigDecimal.valueOf(IntegerVariable.GREATEST_BOUND);

    private final OptionalLong bound;
    private final Map<MipColumn, Term> operands = new HashMap<>();
    private final Map<MipColumn, BigDecimal> constants = new HashMap<>();
    private final Map<MipColumn, Obstacle> obstacles = new LinkedHashMap<>();
    private final Map<Integer, String> booleans = new HashMap<>();
    private final List<IntegerVariable> integers = new ArrayList<>();
    private final List<Statement> ranges = new ArrayList<>();
    private final List<String> givenBound = new ArrayList<>();
    private int variables;

    ColumnMeanings(MipModel model, OptionalLong bound) throws InputException {
        this.bound = bound;
        for (MipColumn column : model.columns()) {
            BigDecimal lower = column.lower();
            BigDecimal upper = column.upper();
            if (column.isSemiContinuous) refuse(column, Obstacle.Kind.SEMI_CONTINUOUS);
            else if (column.isInteger) declareInteger(column, model);
            else if (lower != null && upper != null && lower.compareTo(upper) == 0) constants.put(column, lower);
            else refuse(column, Obstacle.Kind.CONTINUOUS);
        }
    }

    private void refuse(MipColumn column, Obstacle.Kind kind) {
        obstacles.put(column, new Obstacle(kind, column.name, column.line));
    }

    private void declareInteger(MipColumn column, MipModel model) throws InputException {
        boolean isOpen = column.lower() == null || column.upper() == null;
        if (isOpen && bound.isEmpty()) {
            refuse(column, Obstacle.Kind.UNBOUNDED);
            return;
        }
        BigDecimal lower = orBound(column.lower(), -1);
        BigDecimal upper = orBound(column.upper(), 1);
        if (lower.abs().max(upper.abs()).compareTo(GREATEST) > 0) {
            refuse(column, Obstacle.Kind.HUGE);
            return;
        }
        long least = lower.setScale(0, RoundingMode.CEILING).longValueExact();
        long most = upper.setScale(0, RoundingMode.FLOOR).longValueExact();
        if (least > most) {
            String range = MipNumbers.text(lower) + " <= " + column.name + " <= " + MipNumbers.text(upper);
            if (isOpen) {
                throw new InputException(
                        column.boundLine(),
                        "--bound " + bound.getAsLong() + " is too small: it gives " + Cursor.quote(range));
            }
            model.doubt(column.boundLine(), column.name, "has no whole number within its bounds, so nothing can hold");
            ranges.add(new Statement(Term.FALSE, range, "", column.boundLine(), Statement.Kind.RANGE));
        }
        if (isOpen) givenBound.add(column.name);
        declare(column, least, Math.max(least, most));
    }

    private BigDecimal orBound(@Nullable BigDecimal stated, int sign) {
        return stated == null ? BigDecimal.valueOf(sign * bound.getAsLong()) : stated;
    }

    private void declare(MipColumn column, long least, long most) throws InputException {
        if (variables > Term.GREATEST_SIZE) {
            throw new InputException(
                    column.line, "the variables have more than " + Term.GREATEST_SIZE + " bits, which is the limit");
        }
        if (least == 0 && most == 1) {
            booleans.put(++variables, column.name);
            operands.put(column, Term.literal(variables));
            return;
        }
        IntegerVariable integer = new IntegerVariable(column.name, least, most, variables + 1);
        variables += integer.width();
        integers.add(integer);
        operands.put(column, Term.integer(integer));
        if (integer.needsRangeRule()) ranges.add(Statement.range(integer, column.boundLine()));
    }

    List<Obstacle> obstacles() {
        return List.copyOf(obstacles.values());
    }

    /** The row's own, or else the first among its columns. */
    Optional<Obstacle> obstacle(MipRow row) {
        if (row.obstacle != null) return Optional.of(new Obstacle(row.obstacle, row.name, row.line));
        if (obstacles.isEmpty()) return Optional.empty();
        return row.columns().filter(obstacles::containsKey).findFirst().map(obstacles::get);
    }

    /** Throws {@link UnsupportedException} if the row has an obstacle. */
    Linear sum(MipRow row) {
        Obstacle obstacle = obstacle(row).orElse(null);
        if (obstacle != null) throw new UnsupportedException("not supported: " + obstacle.cause());
        Linear sum = Linear.of(row.constant);
        for (MipRow.Coefficient next : row.coefficients) {
            Term operand = operands.get(next.column());
            if (operand != null) sum.plus(next.value(), operand);
            else sum.plus(next.value().multiply(Objects.requireNonNull(constants.get(next.column()))));
        }
        return sum;
    }

    Linear sum(MipColumn column) {
        MipRow alone = new MipRow(column.name, column.line);
        alone.add(column, BigDecimal.ONE);
        return sum(alone);
    }

    /** Empty unless the column is a Boolean. */
    Optional<Term> literal(MipColumn column) {
        return Optional.ofNullable(operands.get(column)).filter(operand -> operand.kind() == Term.Kind.VARIABLE);
    }

    /** A wish may name a constant too, and is told why it cannot name an obstacle. */
    Variables variables() {
        Map<String, Supplier<Linear>> others = new HashMap<>();
        Stream.concat(constants.keySet().stream(), obstacles.keySet().stream())
                .forEach(column -> others.put(column.name, () -> sum(column)));
        return Variables.named(booleans, integers).withSums(others);
    }

    /** The hard rules. */
    List<Statement> ranges() {
        return ranges;
    }

    Optional<String> noteOnBound() {
        if (givenBound.isEmpty()) return Optional.empty();
        return Optional.of("the bound " + bound.getAsLong() + " stands for what is missing in the range of "
                + Cursor.quote(givenBound.get(0))
                + (givenBound.size() > 1 ? " and " + (givenBound.size() - 1) + " more" : "")
                + ", so the answers hold only within it");
    }
}
