package org.muster.formula.mps;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipModel;
import org.muster.formula.mip.Obstacle;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** One attempt to read a file, as fixed or as free: it finds the headings, and hands each other line to its section. */
final class MpsSections {
    private enum Heading {
        NAME,
        OBJSENSE,
        OBJSENS,
        OBJNAME,
        ROWS,
        LAZYCONS,
        USERCUTS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        INDICATORS,
        SOS,
        QUADOBJ,
        QMATRIX,
        QSECTION,
        QCMATRIX,
        CSECTION,
        GENCONS,
        PWLOBJ,
        ENDATA;

        /** Whether more than the word may stand on its line. */
        boolean takesArgument() {
            return switch (this) {
                case NAME, OBJSENSE, OBJSENS, OBJNAME, QSECTION, QCMATRIX, CSECTION -> true;
                default -> false;
            };
        }
    }

    private static final Map<String, Heading> HEADINGS =
            Arrays.stream(Heading.values()).collect(Collectors.toUnmodifiableMap(Heading::name, Function.identity()));

    private final boolean isFixed;
    private final MipModel model = new MipModel();
    private final MpsRows rows;
    private final MpsColumns columns;
    /** By section of right-hand sides, ranges or bounds: the name of its set. */
    private final Map<Heading, String> firstSets = new HashMap<>();

    private @Nullable Heading section;
    private boolean startsSection;
    private String objectiveName = "";

    MpsSections(boolean isFixed, boolean isFromGlpk) {
        this.isFixed = isFixed;
        rows = new MpsRows(model, isFromGlpk);
        columns = new MpsColumns(model, rows);
    }

    MipModel read(List<MpsLine> lines) throws IOException {
        int next = 0;
        for (; next < lines.size() && section != Heading.ENDATA; next++) {
            TextLines.requireUninterrupted();
            read(lines.get(next));
        }
        long last = lines.get(lines.size() - 1).number();
        if (section != Heading.ENDATA) model.doubt(last, "the file has no ENDATA; it may be cut short");
        if (next < lines.size()) model.doubt(lines.get(next).number(), "what follows ENDATA is ignored");
        rows.finish(objectiveName, last);
        columns.finish();
        return model;
    }

    private void read(MpsLine line) throws InputException {
        List<String> words = line.words();
        Heading heading = HEADINGS.get(words.get(0).toUpperCase(Locale.ROOT));
        if (heading != null && (words.size() == 1 || (heading.takesArgument() && !mayBeEntry(line, words)))) {
            start(heading, String.join(" ", words.subList(1, words.size())), line.number());
        } else if (section == null || section == Heading.NAME) {
            throw new InputException(
                    line.number(), "expected a section such as ROWS, but found " + Cursor.quote(words.get(0)));
        } else {
            readEntry(section, line, words);
            startsSection = false;
        }
    }

    /** A column or a set may be called {@code name}. */
    private boolean mayBeEntry(MpsLine line, List<String> words) {
        if (section == null || section == Heading.NAME) return false;
        return line.isIndented() || (section == Heading.COLUMNS && words.size() > 2);
    }

    private void start(Heading heading, String argument, long line) throws InputException {
        section = heading;
        startsSection = true;
        switch (heading) {
            case OBJNAME -> objectiveName = argument;
            case QUADOBJ, QMATRIX -> rows.objective(objectiveName, line).obstacle = Obstacle.Kind.QUADRATIC;
            case PWLOBJ -> rows.objective(objectiveName, line).obstacle = Obstacle.Kind.NON_LINEAR;
            case QSECTION, QCMATRIX -> rows.named(argument, line).obstacle = Obstacle.Kind.QUADRATIC;
            case CSECTION -> model.addUnsupported(Obstacle.Kind.NON_LINEAR, argument.split(" ", 2)[0], line);
            default -> {}
        }
    }

    private void readEntry(Heading heading, MpsLine line, List<String> words) throws InputException {
        long at = line.number();
        switch (heading) {
            case OBJSENSE, OBJSENS -> requireSense(words.get(0), at);
            case OBJNAME -> objectiveName = String.join(" ", words);
            case ROWS, LAZYCONS, USERCUTS -> rows.declare(fields(line, words), at);
            case COLUMNS -> columns.readEntries(fields(line, words), isFixed, at);
            case RHS, RANGES -> readLimits(heading, fields(line, words), at);
            case BOUNDS -> {
                MpsColumns.Bound bound = columns.parseBound(fields(line, words), at);
                requireOneSet(heading, bound.set(), at);
                columns.apply(bound, at);
            }
            case INDICATORS -> columns.readIndicator(fields(line, words), at);
            case SOS -> readSos(words, at);
            case GENCONS -> {
                if (startsSection) model.addUnsupported(Obstacle.Kind.NON_LINEAR, "", at);
            }
            default -> {} // Of what is not supported, it is enough to know that it is there.
        }
    }

    /** A set starts with a line like {@code S1 name} or {@code S1 SOS name}. The others give its members. */
    private void readSos(List<String> words, long line) {
        boolean startsSet = words.get(0).matches("(?i)S[12]") && model.findColumn(words.get(0)) == null;
        if (!startsSet && !startsSection) return;
        String name = words.stream()
                .skip(1)
                .filter(word -> !word.equals("SOS"))
                .findFirst()
                .orElse("");
        model.addUnsupported(Obstacle.Kind.SOS, startsSet ? name : "", line);
    }

    private static void requireSense(String word, long line) throws InputException {
        if (word.matches("(?i)(min|max)(imi[sz]e)?")) return;
        throw new InputException(line, "expected MIN or MAX, but found " + Cursor.quote(word));
    }

    private List<String> fields(MpsLine line, List<String> words) throws InputException {
        if (words.size() == 1 && !line.isIndented()) {
            throw new InputException(line.number(), "the section " + Cursor.quote(words.get(0)) + " is not known");
        }
        if (isFixed) {
            List<String> fields = line.fixedFields();
            if (line.fitsColumns() && !fields.isEmpty()) return fields;
            throw new InputException(
                    line.number(),
                    "the line does not keep to the columns of fixed MPS, which a name with blanks needs");
        }
        for (int i = 2; i < words.size(); i++) {
            String word = words.get(i);
            if (word.startsWith("$") && !rows.has(word) && model.findColumn(word) == null) return words.subList(0, i);
        }
        return words;
    }

    /** One or two pairs of a row and a number, perhaps after the name of their set. */
    private void readLimits(Heading heading, List<String> fields, long line) throws InputException {
        if (fields.size() < 2
                || fields.size() > 5
                || (fields.size() == 2 && !rows.has(fields.get(0)) && rows.has(fields.get(1)))) {
            throw new InputException(line, "expected the name of a set, and one or two rows, each with a number");
        }
        int first = fields.size() % 2;
        requireOneSet(heading, first == 0 ? "" : fields.get(0), line);
        for (int i = first; i < fields.size(); i += 2) {
            if (heading == Heading.RHS) rows.setRightSide(fields.get(i), fields.get(i + 1), line);
            else rows.setRange(fields.get(i), fields.get(i + 1), line);
        }
    }

    private void requireOneSet(Heading heading, String set, long line) throws InputException {
        String first = set.isEmpty() ? null : firstSets.putIfAbsent(heading, set);
        if (first == null || first.equals(set)) return;
        throw new InputException(
                line,
                heading + " has a second set, " + Cursor.quote(set) + " after " + Cursor.quote(first)
                        + ", and solvers differ on which count; give all its lines one name, or remove a set");
    }
}
