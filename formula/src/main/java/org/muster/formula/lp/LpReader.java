package org.muster.formula.lp;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.muster.formula.lp.LpHeadings.Section;
import org.muster.formula.lp.LpScanner.Relation;
import org.muster.formula.mip.MipColumn;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.MipNumbers;
import org.muster.formula.mip.MipRow;
import org.muster.formula.mip.Obstacle;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Reads the CPLEX LP format, as solvers and modelling languages write it. Each row is a rule. */
public final class LpReader {
    /** The start of a set, as in {@code s1: S1:: x:1 y:2}. Other lines go on with its members. */
    private static final Pattern SOS_START = Pattern.compile("(?i)(?:[^:]++:\\h*+)?S[12]\\h*+::");

    private final MipModel model = new MipModel();
    private final LpScanner in;
    private final LpHeadings headings;
    private final LpRows rows;
    private final Set<String> rowNames = new HashSet<>();
    /** With the line that declares each. */
    private final Map<MipColumn, Long> binaries = new LinkedHashMap<>();

    private LpReader(LpScanner in) {
        this.in = in;
        headings = new LpHeadings(in, model);
        rows = new LpRows(in, headings, model);
    }

    public static RuleFile read(InputStream in, ReadOptions options) throws IOException {
        LpReader reader = new LpReader(new LpScanner(new TextLines(in, 0)));
        reader.readSections();
        reader.binaries.forEach(reader::makeBinary);
        HelperColumns.remove(reader.model);
        return reader.model.toRules(options);
    }

    private void readSections() throws IOException {
        Section section = headings.take();
        if (section == null) {
            throw in.atEnd()
                    ? new InputException(1, "the file is empty: it has no objective and no constraint")
                    : in.unexpected("Minimize, Maximize or Subject To");
        }
        for (; section != null && section != Section.END; section = headings.take()) {
            if (section == Section.OBJECTIVE) model.objectives.add(rows.objective());
            for (boolean isFirst = true; !headings.atSectionEnd(); isFirst = false) readEntry(section, isFirst);
        }
        if (section == null) model.doubt(in.line(), "the file has no 'End'; it may be cut short");
        else if (!in.atEnd()) model.doubt(in.line(), "what follows 'End' is ignored");
        if (in.constantLine() > 0) {
            model.doubt(in.constantLine(), "the objective's constant is only a comment; as in GLPK, it does not count");
        }
    }

    private void readEntry(Section section, boolean isFirst) throws IOException {
        long line = in.line();
        switch (section) {
            case CONSTRAINTS, MORE_CONSTRAINTS -> add(rows.constraint());
            case BOUNDS -> readBound();
            case INTEGERS -> column().isInteger = true;
            case BINARIES -> binaries.put(column(), line);
            case SEMI_CONTINUOUS -> column().isSemiContinuous = true;
            case SOS ->
                skipLine(Obstacle.Kind.SOS, isFirst || in.matcher(SOS_START).lookingAt());
            case NON_LINEAR -> skipLine(Obstacle.Kind.NON_LINEAR, isFirst || in.atLabel());
            case OBJECTIVE, END -> throw new IllegalStateException(section + " has no entries");
        }
    }

    private void add(MipRow row) {
        if (!row.name.isEmpty() && !rowNames.add(row.name)) {
            model.doubt(row.line, row.name, "is the name of an earlier row too; both are kept");
        }
        model.constraints.add(row);
    }

    private void skipLine(Obstacle.Kind kind, boolean startsConstraint) throws IOException {
        long line = in.line();
        String label = Objects.requireNonNullElse(in.takeLabel(), "");
        if (startsConstraint) model.addUnsupported(kind, label, line);
        if (in.line() == line) in.skipLine();
    }

    private MipColumn column() throws IOException {
        long line = in.line();
        return model.column(in.name(), line);
    }

    /** Such as {@code 0 <= x <= 4}, {@code x >= -inf}, {@code 3 = x} or {@code x free}. */
    private void readBound() throws IOException {
        long line = in.line();
        MipColumn column;
        if (in.atName() && !(in.atInfinity() && model.findColumn(in.peekName()) == null)) {
            column = column();
            if (in.peekName().equalsIgnoreCase("free")) readFree(column, line);
            else if (in.atRelation()) bound(column, in.relation(), in.limit(), line);
            else throw in.unexpected("<=, >=, = or 'free' in a bound, which has one variable and no coefficient");
        } else {
            BigDecimal left = in.limit();
            Relation first = in.relation();
            column = column();
            bound(column, first.mirrored(), left, line);
            if (in.atRelation()) {
                if (first == Relation.EQUAL || in.relation() != first) {
                    throw new InputException(line, "two bounds must be like '2 <= x <= 4'");
                }
                bound(column, first, in.limit(), line);
            }
        }
    }

    /** CBC writes a variable that has only an upper bound as that bound, and then {@code Free}. */
    private void readFree(MipColumn column, long line) throws IOException {
        in.name();
        column.setLower(MipNumbers.INFINITY.negate(), line);
        if (column.upper() != null) {
            model.doubt(line, column.name, "is free after an upper bound, which stays as in CBC; GLPK drops it");
        }
    }

    private static void bound(MipColumn column, Relation relation, BigDecimal limit, long line) {
        if (relation != Relation.AT_MOST) column.setLower(limit, line);
        if (relation != Relation.AT_LEAST) column.setUpper(limit, line);
    }

    private void makeBinary(MipColumn column, long line) {
        BigDecimal lower = column.lower();
        BigDecimal upper = column.upper();
        boolean isBelow = lower == null || lower.signum() < 0;
        boolean isAbove = upper == null || upper.compareTo(BigDecimal.ONE) > 0;
        if (isBelow || (isAbove && column.statesUpper())) {
            model.doubt(line, column.name, "is binary but has wider bounds; it is taken to be 0 or 1");
        }
        column.isInteger = true;
        if (isBelow) column.setLower(BigDecimal.ZERO, line);
        if (isAbove) column.setUpper(BigDecimal.ONE, line);
    }
}
