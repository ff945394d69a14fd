package org.muster.formula.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.muster.formula.lp.LpScanner.Relation;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.MipNumbers;
import org.muster.formula.mip.MipRow;
import org.muster.formula.mip.Obstacle;
import org.muster.solver.InputException;

/** Reads the objective and the constraints, each of which may take many lines. */
final class LpRows {
    /** What solvers call an objective without a name. */
    private static final String UNNAMED_OBJECTIVE = "obj";

    /** The start of {@code -inf <= x + y <= 4}. */
    private static final Pattern OPEN_SIDE = Pattern.compile("(?i)-\\h*+inf(?:inity)?\\h*+=?<");

    private static final BigDecimal MINUS_ONE = BigDecimal.ONE.negate();

    private final LpScanner in;
    private final LpHeadings headings;
    private final MipModel model;

    LpRows(LpScanner in, LpHeadings headings, MipModel model) {
        this.in = in;
        this.headings = headings;
        this.model = model;
    }

    MipRow objective() throws IOException {
        if (in.at("multi-objectives")) throw new InputException(in.line(), "several objectives are not supported");
        long line = in.line();
        MipRow row = new MipRow(Objects.requireNonNullElse(in.takeLabel(), UNNAMED_OBJECTIVE), line);
        if (!headings.atSectionEnd()) readSum(row);
        if (!headings.atSectionEnd()) throw in.unexpected("+, - or 'Subject To' at the start of a line");
        return row;
    }

    /** Such as {@code c: x + y <= 4}, {@code 2 <= x + y <= 4} or {@code b = 1 -> x <= 4}. */
    MipRow constraint() throws IOException {
        in.passed();
        long line = in.line();
        MipRow row = new MipRow(Objects.requireNonNullElse(in.takeLabel(), ""), line);
        readComparison(row);
        if (in.take("->")) {
            row.indicator = asIndicator(row);
            readComparison(row);
        }
        if (in.at("<->"))
            throw new InputException(in.line(), "indicators with <-> are not supported; write two with ->");
        if (!in.startsLine() && !in.atLabel()) {
            throw in.unexpected("the end of the line, since one number alone may stand on the right");
        }
        row.written = in.passed();
        return row;
    }

    private void readComparison(MipRow row) throws IOException {
        if (in.matcher(OPEN_SIDE).lookingAt()) row.constant = in.limit();
        else if (!in.atRelation()) readSum(row);
        if (!in.atRelation()) throw in.unexpected("+, -, <=, >= or =");
        Relation first = in.relation();
        if (!row.coefficients.isEmpty() || row.obstacle != null) {
            limit(row, first, in.limit());
            return;
        }
        // With no variable on the left, this is either a range or a row without variables.
        BigDecimal left = row.constant;
        row.constant = BigDecimal.ZERO;
        readRangeOrLimit(row, left, first);
    }

    private void readRangeOrLimit(MipRow row, BigDecimal left, Relation first) throws IOException {
        boolean isNegative = in.takeSigns();
        if (in.atNumber() || in.atInfinity()) {
            BigDecimal number = isNegative ? in.limit().negate() : in.limit();
            if (in.startsLine()) {
                row.constant = left;
                limit(row, first, number);
                return;
            }
            readFactors(row, number);
        } else {
            readTerm(row, isNegative);
        }
        while (in.atSign()) readTerm(row, in.takeSigns());
        if (!in.atRelation() || first == Relation.EQUAL || in.relation() != first) {
            throw new InputException(
                    row.line,
                    "a row must be like 'x + y >= 2', with one number on the right, or like '2 <= x + y <= 4'");
        }
        limit(row, first.mirrored(), left);
        limit(row, first, in.limit());
    }

    private static void limit(MipRow row, Relation relation, BigDecimal limit) {
        if (relation != Relation.AT_MOST) row.lower = limit;
        if (relation != Relation.AT_LEAST) row.upper = limit;
    }

    /** Takes the comparison that was read out of the row. */
    private static MipRow.Indicator asIndicator(MipRow row) throws InputException {
        boolean isOne = row.lower.compareTo(BigDecimal.ONE) == 0;
        if (row.coefficients.size() != 1
                || row.coefficients.get(0).value().compareTo(BigDecimal.ONE) != 0
                || row.constant.signum() != 0
                || !row.isEquation()
                || !(isOne || row.lower.signum() == 0)) {
            throw new InputException(row.line, "what stands before -> must be like 'b = 1' or 'b = 0'");
        }
        row.lower = MipNumbers.INFINITY.negate();
        row.upper = MipNumbers.INFINITY;
        return new MipRow.Indicator(row.coefficients.remove(0).column(), isOne);
    }

    private void readSum(MipRow row) throws IOException {
        do {
            readTerm(row, in.takeSigns());
        } while (in.atSign());
    }

    private void readTerm(MipRow row, boolean isNegative) throws IOException {
        if (in.atNumber()) readFactors(row, isNegative ? in.number().negate() : in.number());
        else readProduct(row, isNegative ? MINUS_ONE : BigDecimal.ONE);
    }

    /** What follows a number, which may be nothing. */
    private void readFactors(MipRow row, BigDecimal number) throws IOException {
        boolean isFactor = in.take("*") || in.at("[") || (in.atName() && !headings.atSectionEnd());
        if (isFactor) readProduct(row, number);
        else row.constant = row.constant.add(number);
    }

    private void readProduct(MipRow row, BigDecimal coefficient) throws IOException {
        if (in.at("[")) {
            skipQuadratic(row);
            return;
        }
        long line = in.line();
        row.add(model.column(in.name(), line), coefficient);
        while (in.take("*") || in.take("^")) {
            row.obstacle = Obstacle.Kind.QUADRATIC;
            if (in.atNumber()) in.number();
            else in.name();
        }
    }

    private void skipQuadratic(MipRow row) throws IOException {
        row.obstacle = Obstacle.Kind.QUADRATIC;
        long start = in.line();
        for (in.skip(1); !in.take("]"); ) {
            if (in.atEnd() || in.atRelation()) throw new InputException(start, "this '[' is never closed");
            if (in.atName()) model.column(in.name(), start);
            else in.skip(1);
        }
        if (in.take("/")) in.number();
    }
}
