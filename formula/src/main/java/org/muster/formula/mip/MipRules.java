package org.muster.formula.mip;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Operator;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Omission;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Makes a soft rule of each constraint, hard rules of the bounds, and a named sum of the objective. */
final class MipRules {
    /** The objective goes by this besides its own name, as in OPB. */
    private static final String OBJECTIVE = "objective";

    private final MipModel model;
    private final ReadOptions options;
    private final ColumnMeanings columns;
    private final List<String> notes = new ArrayList<>();
    private long size;

    MipRules(MipModel model, ReadOptions options) throws InputException {
        this.model = model;
        this.options = options;
        columns = new ColumnMeanings(model, options.bound());
    }

    RuleFile toFile() throws IOException {
        if (!options.skipUnsupported()) requireSupported();
        List<@Nullable Statement> soft = new ArrayList<>();
        IntArrayList ids = new IntArrayList();
        List<Omission> skipped = new ArrayList<>();
        for (int id = 1; id <= model.constraints.size(); id++) {
            TextLines.requireUninterrupted();
            MipRow row = model.constraints.get(id - 1);
            Optional<Obstacle> obstacle = columns.obstacle(row);
            if (obstacle.isPresent()) {
                skipped.add(
                        new Omission(id, row.name, "", row.line, obstacle.get().cause()));
            } else {
                soft.add(Statement.constraint(term(row), row.text(), row.line).labelled(row.name));
                ids.add(id);
                if (looksRounded(row)) {
                    model.doubt(
                            row.line,
                            row.name,
                            "has a decimal that looks rounded; it is read exactly, with no tolerance");
                }
            }
        }
        columns.noteOnBound().ifPresent(notes::add);
        RuleSet rules = RuleSet.withHard(columns.variables().withSums(objectives()), soft, columns.ranges());
        return RuleFile.of(rules, ids.toIntArray(), model.doubts(), notes, skipped);
    }

    private static boolean looksRounded(MipRow row) {
        for (MipRow.Coefficient next : row.coefficients) {
            if (MipNumbers.looksRounded(next.value())) return true;
        }
        return MipNumbers.looksRounded(row.lower) || MipNumbers.looksRounded(row.upper);
    }

    private void requireSupported() throws InputException {
        List<Obstacle> obstacles = new ArrayList<>(columns.obstacles());
        Stream.concat(model.objectives.stream(), model.constraints.stream())
                .filter(row -> row.obstacle != null)
                .forEach(row -> columns.obstacle(row).ifPresent(obstacles::add));
        if (!obstacles.isEmpty()) throw Obstacle.refusal(obstacles);
    }

    private Term term(MipRow row) throws InputException {
        try {
            Term term = row.indicator == null
                    ? limits(row)
                    : Term.of(Term.Kind.IMPLIES, List.of(condition(row.indicator), limits(row)));
            size = Term.requireSize(size + term.size());
            return term;
        } catch (IllegalArgumentException e) {
            throw new InputException(row.line, String.valueOf(e.getMessage()));
        }
    }

    private Term limits(MipRow row) {
        if (row.isEquation()) return compared(row, Operator.EXACTLY, row.lower);
        List<Term> sides = new ArrayList<>();
        if (row.hasLower()) sides.add(compared(row, Operator.AT_LEAST, row.lower));
        if (row.hasUpper()) sides.add(compared(row, Operator.AT_MOST, row.upper));
        return Term.of(Term.Kind.AND, sides);
    }

    private Term compared(MipRow row, Operator comparison, BigDecimal limit) {
        return columns.sum(row).plus(limit.negate()).compared(comparison);
    }

    private Term condition(MipRow.Indicator indicator) {
        return columns.literal(indicator.column())
                .map(literal -> indicator.value() ? literal : Term.not(literal))
                .orElseGet(() -> columns.sum(indicator.column())
                        .plus(BigDecimal.valueOf(indicator.value() ? -1 : 0))
                        .compared(Operator.EXACTLY));
    }

    /** Rows and columns may share a name, which in a wish then means the column. */
    private Map<String, Supplier<Linear>> objectives() {
        Map<String, Supplier<Linear>> sums = new HashMap<>();
        if (model.objectives.isEmpty()) return sums;
        ColumnMeanings meanings = columns;
        for (MipRow row : model.objectives) sums.put(row.name, () -> meanings.sum(row));
        MipRow objective = model.objectives.get(0);
        sums.putIfAbsent(OBJECTIVE, () -> meanings.sum(objective));
        sums.keySet().removeIf(name -> model.findColumn(name) != null);
        if (!objective.coefficients.isEmpty() || objective.obstacle != null) {
            notes.add("the objective on line " + objective.line + " is ignored" + use(objective, sums));
        }
        return sums;
    }

    private String use(MipRow objective, Map<String, Supplier<Linear>> sums) {
        Optional<Obstacle> obstacle = columns.obstacle(objective);
        if (obstacle.isPresent())
            return ", and no wish can use it: " + obstacle.get().cause();
        if (sums.containsKey(objective.name)) return ", unless a wish uses it as " + Cursor.quote(objective.name);
        return "; " + Cursor.quote(objective.name) + " means the variable"
                + (sums.containsKey(OBJECTIVE) ? ", and a wish may use the objective as '" + OBJECTIVE + "'" : "");
    }
}
