package org.muster.formula.lp;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.muster.formula.mip.MipColumn;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.MipRow;
import org.muster.formula.mip.MipRow.Coefficient;

/**
 * Takes out the continuous variables that are no part of a model, but that its writer added for what LP cannot say.
 *
 * <p>For the range {@code 2 <= x + y <= 5}, GLPK writes {@code x + y - ~r_1 = 2} with {@code 0 <= ~r_1 <= 3}. CPLEX and
 * Gurobi do the same with {@code Rg} and the row's name. For constants, Pyomo and PuLP add a variable that a row fixes.
 */
final class HelperColumns {
    private static final List<String> SLACK_PREFIXES = List.of("~r_", "Rg");
    private static final Set<String> CONSTANTS = Set.of("ONE_VAR_CONSTANT", "__dummy");

    private HelperColumns() {}

    static void remove(MipModel model) {
        Map<MipColumn, Integer> uses = new HashMap<>();
        Stream.concat(model.objectives.stream(), model.constraints.stream())
                .flatMap(MipRow::columns)
                .filter(HelperColumns::mayBeSlack)
                .forEach(column -> uses.merge(column, 1, Integer::sum));
        Set<MipColumn> removed = new HashSet<>();
        for (MipRow row : model.constraints) {
            if (!row.isEquation() || row.coefficients.isEmpty() || row.indicator != null || row.obstacle != null)
                continue;
            Coefficient last = row.coefficients.get(row.coefficients.size() - 1);
            if (uses.getOrDefault(last.column(), 0) == 1 && absorb(row, last)) removed.add(last.column());
            else if (row.coefficients.size() == 1 && CONSTANTS.contains(last.column().name)) fix(row, last);
        }
        model.columns().removeIf(removed::contains);
    }

    private static boolean mayBeSlack(MipColumn column) {
        return !column.isInteger
                && !column.isSemiContinuous
                && SLACK_PREFIXES.stream().anyMatch(column.name::startsWith);
    }

    /** Turns an equation with a bounded slack into a range. */
    private static boolean absorb(MipRow row, Coefficient slack) {
        BigDecimal lower = slack.column().lower();
        BigDecimal upper = slack.column().upper();
        if (lower == null || upper == null || lower.compareTo(upper) > 0) return false;
        BigDecimal first = row.lower.subtract(slack.value().multiply(lower));
        BigDecimal second = row.lower.subtract(slack.value().multiply(upper));
        row.coefficients.remove(row.coefficients.size() - 1);
        row.lower = first.min(second);
        row.upper = first.max(second);
        row.written = null;
        return true;
    }

    private static void fix(MipRow row, Coefficient only) {
        MipColumn column = only.column();
        if (column.upper() == null && row.constant.signum() == 0 && only.value().compareTo(BigDecimal.ONE) == 0) {
            column.setRange(row.lower, row.lower, row.line);
        }
    }
}
