package org.muster.formula.mps;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipColumn;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.MipNumbers;
import org.muster.formula.mip.MipRow;
import org.muster.formula.mip.Obstacle;
import org.muster.formula.rules.NearestNames;
import org.muster.solver.InputException;

/** The sections COLUMNS, BOUNDS and INDICATORS. */
final class MpsColumns {
    /** The set is empty if the line names none. */
    record Bound(String type, String set, MipColumn column, BigDecimal value) {}

    private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI");
    private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV", "SC", "SI");

    private final MipModel model;
    private final MpsRows rows;
    private final Set<MipColumn> marked = new HashSet<>();
    private boolean isWithinMarkers;
    private @Nullable MipColumn current;

    MpsColumns(MipModel model, MpsRows rows) {
        this.model = model;
        this.rows = rows;
    }

    /** A marker, or a column with one or two pairs of a row and a number. The fixed format need not repeat the column. */
    void readEntries(List<String> fields, boolean isFixed, long line) throws InputException {
        int count = fields.size();
        if (count >= 2
                && !rows.has(fields.get(count - 2))
                && unquoted(fields.get(count - 2)).equals("MARKER")) {
            readMarker(unquoted(fields.get(count - 1)), count > 2 ? fields.get(count - 3) : "", line);
            return;
        }
        MipColumn column = count % 2 == 1 ? column(fields.get(0), line) : isFixed ? current : null;
        if (column == null || count < 2 || count > 5) {
            throw new InputException(line, "expected the name of a column, and one or two rows, each with a number");
        }
        for (int i = count % 2; i < count; i += 2) {
            MipRow row = rows.named(fields.get(i), line);
            if (!row.coefficients.isEmpty()
                    && row.coefficients
                            .get(row.coefficients.size() - 1)
                            .column()
                            .equals(column)) {
                throw new InputException(
                        line,
                        "the column " + Cursor.quote(column.name) + " is in the row " + Cursor.quote(row.name)
                                + " already");
            }
            row.add(column, MipNumbers.finite(fields.get(i + 1), line));
        }
    }

    private static String unquoted(String field) {
        return field.replace("'", "").replace("\"", "").toUpperCase(Locale.ROOT);
    }

    private void readMarker(String kind, String name, long line) throws InputException {
        switch (kind) {
            case "INTORG" -> isWithinMarkers = true;
            case "INTEND" -> isWithinMarkers = false;
            case "SOSORG" -> model.addUnsupported(Obstacle.Kind.SOS, name, line);
            case "SOSEND" -> {}
            default ->
                throw new InputException(line, "expected the marker INTORG or INTEND, but found " + Cursor.quote(kind));
        }
    }

    private MipColumn column(String name, long line) throws InputException {
        if (current != null && current.name.equals(name)) return current;
        MipColumn earlier = model.findColumn(name);
        if (earlier != null) {
            throw new InputException(
                    line,
                    "the lines of the column " + Cursor.quote(name) + " must stand together, but it began on line "
                            + earlier.line);
        }
        current = model.column(name, line);
        current.isInteger = isWithinMarkers;
        if (isWithinMarkers) marked.add(current);
        return current;
    }

    private MipColumn known(String name, long line) throws InputException {
        MipColumn column = model.findColumn(name);
        if (column != null) return column;
        List<String> names = model.columns().stream().map(other -> other.name).toList();
        throw new InputException(line, "unknown column " + Cursor.quote(name) + NearestNames.advice(name, names));
    }

    /** The name of the set may be missing, and a type that needs no number may have one. */
    Bound parseBound(List<String> fields, long line) throws InputException {
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        boolean needsValue = WITH_VALUE.contains(type);
        if (!needsValue && !WITHOUT_VALUE.contains(type)) {
            throw new InputException(
                    line,
                    "expected a type of bound such as UP, LO, FX or BV, but found " + Cursor.quote(fields.get(0)));
        }
        int count = fields.size();
        boolean hasSet = count == 4 || (count == 3 && endsInColumn(fields, needsValue));
        int place = hasSet ? 2 : 1;
        if (count > 4 || count <= (needsValue ? place + 1 : place)) {
            throw new InputException(
                    line,
                    "after " + type + ", expected the name of a set, a column" + (needsValue ? " and a number" : ""));
        }
        MipColumn column = known(fields.get(place), line);
        BigDecimal value = place + 1 < count ? MipNumbers.limit(fields.get(place + 1), line) : BigDecimal.ZERO;
        return new Bound(type, hasSet ? fields.get(1) : "", column, value);
    }

    /** Whether three fields are more like {@code BV set x} than like {@code UP x 4}. */
    private boolean endsInColumn(List<String> fields, boolean needsValue) {
        boolean isSecondKnown = model.findColumn(fields.get(1)) != null;
        boolean isThirdKnown = model.findColumn(fields.get(2)) != null;
        return isSecondKnown == isThirdKnown ? !needsValue : isThirdKnown;
    }

    void apply(Bound bound, long line) {
        MipColumn column = bound.column;
        switch (bound.type) {
            case "LO", "LI" -> column.setLower(bound.value, line);
            case "UP", "UI" -> column.setUpper(bound.value, line);
            case "FX" -> column.setRange(bound.value, bound.value, line);
            case "FR" -> column.setRange(MipNumbers.INFINITY.negate(), MipNumbers.INFINITY, line);
            case "MI" -> column.setLower(MipNumbers.INFINITY.negate(), line);
            case "PL" -> column.setUpper(MipNumbers.INFINITY, line);
            case "BV" -> column.setRange(BigDecimal.ZERO, BigDecimal.ONE, line);
            default -> column.isSemiContinuous = true;
        }
        column.isInteger |= bound.type.equals("LI") || bound.type.equals("UI") || bound.type.equals("BV");
    }

    void readIndicator(List<String> fields, long line) throws InputException {
        if (fields.size() != 4
                || !fields.get(0).equalsIgnoreCase("IF")
                || !fields.get(3).matches("[01]")) {
            throw new InputException(line, "expected IF, a row, a column, and 0 or 1");
        }
        MipRow row = rows.named(fields.get(1), line);
        if (row.indicator != null)
            throw new InputException(line, "the row " + Cursor.quote(row.name) + " has an indicator already");
        row.indicator =
                new MipRow.Indicator(known(fields.get(2), line), fields.get(3).equals("1"));
    }

    /** Supplies the bounds that the format implies. Where solvers differ on them, the wider range is taken. */
    void finish() {
        for (MipColumn column : model.columns()) {
            BigDecimal upper = column.upper();
            long line = column.boundLine();
            if (upper != null && upper.signum() < 0 && !column.statesLower()) {
                column.setLower(MipNumbers.INFINITY.negate(), line);
                model.doubt(
                        line,
                        column.name,
                        "has only a negative upper bound, and so no lower one, as in CBC; GLPK takes 0");
            } else if (marked.contains(column) && !column.statesUpper() && column.statesLower()) {
                model.doubt(line, column.name, "has only a lower bound, and so no upper one, as in CBC; GLPK takes 1");
            } else if (marked.contains(column) && !column.statesUpper()) {
                column.setUpper(BigDecimal.ONE, line);
                model.doubt(line, column.name, "is an integer without bounds, and so 0 or 1, as in GLPK and CBC");
            }
        }
    }
}
