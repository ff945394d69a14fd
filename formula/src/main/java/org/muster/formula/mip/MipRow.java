package org.muster.formula.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constraint or an objective, as far as its file has described it. */
public final class MipRow {
    public record Coefficient(MipColumn column, BigDecimal value) {}

    /** The row binds only where this binary variable has this value. */
    public record Indicator(MipColumn column, boolean value) {}

    /** Empty if it has none. */
    public final String name;

    public final long line;
    /** None is 0. */
    public final List<Coefficient> coefficients = new ArrayList<>();

    public BigDecimal constant = BigDecimal.ZERO;
    public BigDecimal lower = MipNumbers.INFINITY.negate();
    public BigDecimal upper = MipNumbers.INFINITY;
    public @Nullable Indicator indicator;
    /** What makes it more than linear. */
    public Obstacle.@Nullable Kind obstacle;
    /** As the file has it, or null where that is not one piece of text. */
    public @Nullable String written;

    public MipRow(String name, long line) {
        this.name = name;
        this.line = line;
    }

    public void add(MipColumn column, BigDecimal value) {
        if (value.signum() != 0) coefficients.add(new Coefficient(column, value));
    }

    /** Each as often as it occurs, that of the indicator included. */
    public Stream<MipColumn> columns() {
        Stream<MipColumn> summed = coefficients.stream().map(Coefficient::column);
        return indicator == null ? summed : Stream.concat(Stream.of(indicator.column), summed);
    }

    boolean hasLower() {
        return lower.compareTo(MipNumbers.INFINITY.negate()) != 0;
    }

    boolean hasUpper() {
        return upper.compareTo(MipNumbers.INFINITY) != 0;
    }

    public boolean isEquation() {
        return lower.compareTo(upper) == 0;
    }

    /** In the manner of LP. */
    String text() {
        if (written != null) return written;
        StringBuilder text = new StringBuilder(name.isEmpty() ? "" : name + ": ");
        if (indicator != null) text.append(indicator.column.name).append(indicator.value ? " = 1 -> " : " = 0 -> ");
        if (hasLower() && hasUpper() && !isEquation())
            text.append(MipNumbers.text(lower)).append(" <= ");
        int start = text.length();
        for (Coefficient next : coefficients) {
            appendSign(text, start, next.value);
            BigDecimal magnitude = next.value.abs();
            if (magnitude.compareTo(BigDecimal.ONE) != 0)
                text.append(MipNumbers.text(magnitude)).append(' ');
            text.append(next.column.name);
        }
        if (constant.signum() != 0 || coefficients.isEmpty()) {
            appendSign(text, start, constant);
            text.append(MipNumbers.text(constant.abs()));
        }
        return text.append(isEquation() ? " = " : hasUpper() ? " <= " : " >= ")
                .append(MipNumbers.text(hasUpper() ? upper : lower))
                .toString();
    }

    private static void appendSign(StringBuilder text, int start, BigDecimal value) {
        if (text.length() > start) text.append(value.signum() < 0 ? " - " : " + ");
        else if (value.signum() < 0) text.append('-');
    }
}
