package org.muster.formula.mps;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.MipNumbers;
import org.muster.formula.mip.MipRow;
import org.muster.formula.rules.NearestNames;
import org.muster.solver.InputException;

/** The sections ROWS, RHS and RANGES, which together give each row its limits. */
final class MpsRows {
    private enum RowType {
        N,
        L,
        G,
        E
    }

    private static final class DeclaredRow {
        final MipRow row;
        final RowType type;

        @Nullable
        BigDecimal rightSide;

        @Nullable
        BigDecimal range;

        DeclaredRow(MipRow row, RowType type) {
            this.row = row;
            this.type = type;
        }
    }

    private final MipModel model;
    private final boolean isFromGlpk;
    private final Map<String, DeclaredRow> rows = new LinkedHashMap<>();

    MpsRows(MipModel model, boolean isFromGlpk) {
        this.model = model;
        this.isFromGlpk = isFromGlpk;
    }

    void declare(List<String> fields, long line) throws InputException {
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        if (fields.size() != 2 || type.length() != 1 || !"NLGE".contains(type)) {
            throw new InputException(
                    line,
                    "expected N, L, G or E and the name of a row, but found " + Cursor.quote(String.join(" ", fields)));
        }
        DeclaredRow declared = new DeclaredRow(new MipRow(fields.get(1), line), RowType.valueOf(type));
        DeclaredRow earlier = rows.putIfAbsent(fields.get(1), declared);
        if (earlier != null) {
            throw new InputException(
                    line,
                    "the row " + Cursor.quote(fields.get(1)) + " was declared on line " + earlier.row.line
                            + " already");
        }
        (declared.type == RowType.N ? model.objectives : model.constraints).add(declared.row);
    }

    boolean has(String name) {
        return rows.containsKey(name);
    }

    MipRow named(String name, long line) throws InputException {
        return declared(name, line).row;
    }

    private DeclaredRow declared(String name, long line) throws InputException {
        DeclaredRow declared = rows.get(name);
        if (declared != null) return declared;
        throw new InputException(line, "unknown row " + Cursor.quote(name) + NearestNames.advice(name, rows.keySet()));
    }

    /** The row of this name, or for none the first of type N. */
    MipRow objective(String name, long line) throws InputException {
        for (MipRow row : model.objectives) {
            if (name.isEmpty() || row.name.equals(name)) return row;
        }
        throw new InputException(
                line, "there is no row of type N" + (name.isEmpty() ? "" : " named " + Cursor.quote(name)));
    }

    void setRightSide(String name, String number, long line) throws InputException {
        DeclaredRow declared = declared(name, line);
        if (declared.rightSide != null) throw twice("right-hand side", name, line);
        declared.rightSide = MipNumbers.limit(number, line);
        if (declared.type == RowType.N && declared.rightSide.signum() != 0)
            setConstant(declared.row, declared.rightSide, line);
    }

    private void setConstant(MipRow objective, BigDecimal rightSide, long line) {
        objective.constant = isFromGlpk ? rightSide : rightSide.negate();
        model.doubt(
                line,
                objective.name,
                isFromGlpk
                        ? "has a right-hand side, which is added to it, as GLPK wrote this file; CBC subtracts it"
                        : "has a right-hand side, which is subtracted from it, as in CBC; GLPK adds it");
    }

    void setRange(String name, String number, long line) throws InputException {
        DeclaredRow declared = declared(name, line);
        if (declared.range != null) throw twice("range", name, line);
        declared.range = MipNumbers.limit(number, line);
        if (declared.type == RowType.N) model.doubt(line, name, "is of type N, so its range is ignored");
    }

    private static InputException twice(String what, String name, long line) {
        return new InputException(line, "the row " + Cursor.quote(name) + " has a " + what + " already");
    }

    void finish(String objectiveName, long line) throws InputException {
        if (!objectiveName.isEmpty()) {
            MipRow objective = objective(objectiveName, line);
            model.objectives.remove(objective);
            model.objectives.add(0, objective);
        }
        for (DeclaredRow declared : rows.values()) {
            if (declared.type != RowType.N) setLimits(declared);
        }
    }

    /** A range reaches from the right-hand side to the open side of an inequality, and for an equation by its sign. */
    private static void setLimits(DeclaredRow declared) {
        BigDecimal side = declared.rightSide == null ? BigDecimal.ZERO : declared.rightSide;
        BigDecimal range = declared.range;
        if (declared.type != RowType.L) declared.row.lower = side;
        if (declared.type != RowType.G) declared.row.upper = side;
        if (range == null) return;
        boolean reachesDown = declared.type == RowType.L || (declared.type == RowType.E && range.signum() < 0);
        if (reachesDown) declared.row.lower = side.subtract(range.abs());
        else declared.row.upper = side.add(range.abs());
    }
}
