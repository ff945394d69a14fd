package org.muster.formula.opb;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.rules.Naming;
import org.muster.formula.rules.Omissions;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.rules.RuleFile.Omission;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Reads OPB as the pseudo-Boolean competitions have written it since 2005, and as VeriPB does. Each constraint is a rule. */
public final class OpbReader {
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)(min|max)(imi[sz]e)?");
    /** What to keep or count, and the top cost of WBO, which no question depends on. Before a comparison, each is only a label. */
    private static final Set<String> DIRECTIVES = Set.of("preserved", "project", "models", "soft");

    private static final Pattern COMPARISON_AHEAD = Pattern.compile("[^;<>=≤≥≠]*+[<>=≤≥≠]");
    private static final Pattern HEADER =
            Pattern.compile("\\*\\s*#variable=\\s*(\\d{1,18})\\s+#constraint=\\s*(\\d{1,18})\\b");
    private static final String SOFT =
            "the soft constraints of WBO are not supported (in OPB every constraint is soft)";

    private record Row(int id, long line, String label, String text, OpbConstraint constraint) {}

    private final OpbScanner scanner;
    private final OpbWords words;
    private final OpbParser parser;
    private final Omissions omissions;
    private final OpbNames names = new OpbNames();
    /** Apart, so that the numbers of the variables follow the constraints. */
    private final OpbNames objectiveNames = new OpbNames();

    private final Deque<Row> rows = new ArrayDeque<>();
    private final List<OpbSum> objectives = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int count;
    private boolean hasMarkedLabels;
    private boolean hasColonLabels;

    private OpbReader(OpbScanner scanner, ReadOptions options) {
        this.scanner = scanner;
        omissions = new Omissions(options);
        words = new OpbWords(scanner);
        parser = new OpbParser(scanner, words);
    }

    /** The file's name, in lower case, helps to tell OPB from lp_solve's format. */
    public static RuleFile read(InputStream in, String fileName, ReadOptions options) throws IOException {
        OpbReader reader = new OpbReader(new OpbScanner(new TextLines(in, 0)), options);
        while (reader.scanner.peek() != OpbScanner.END) reader.readStatement();
        reader.tellFromLpSolve(fileName);
        return reader.toFile();
    }

    private void readStatement() throws IOException {
        long start = scanner.line();
        scanner.passed();
        String label = words.colonLabel();
        if (label.isEmpty()) {
            readConstraint(start, readMarkedLabels());
        } else if (OBJECTIVE.matcher(label).matches()) {
            readObjective(start);
        } else if (DIRECTIVES.contains(label) && scanner.lengthOf(COMPARISON_AHEAD, 0) < 0) {
            skipStatement(start, Cursor.quote(label + ":"));
        } else {
            hasColonLabels = true;
            readConstraint(start, label);
        }
    }

    /** Gives the first. VeriPB has one for each half of an equation. */
    private String readMarkedLabels() throws IOException {
        String first = words.markedLabel();
        hasMarkedLabels |= !first.isEmpty();
        while (scanner.peek() == '@') words.markedLabel();
        return first;
    }

    /** Only a wish can use it, so what is wrong with it is told to that wish. */
    private void readObjective(long start) throws IOException {
        try {
            objectives.add(parser.readSum(objectiveNames, true));
        } catch (InputException e) {
            objectives.add(OpbSum.unusable(e.problem()));
        }
        skipStatement(start, "the objective");
    }

    private void skipStatement(long start, String what) throws IOException {
        while (!parser.atEndOfSum()) {
            if (scanner.peek() == '"') words.name(OpbWords.Hyphen.IN_NAME);
            else scanner.skip(1);
        }
        if (!scanner.take(';')) throw new InputException(start, what + " has no final ';'");
        notes.add(what + " on line " + start + " is ignored");
    }

    private void readConstraint(long start, String label) throws IOException {
        boolean hasCost = scanner.take('[');
        if (hasCost) {
            words.number(false, true);
            if (!scanner.take(']')) throw scanner.unexpected("']' after the cost");
        }
        OpbConstraint constraint = parser.readConstraint(names);
        long end = scanner.line();
        String text = scanner.passed();
        if (!scanner.take(';')) acceptOpenEnd(start, end);
        String unsupported = hasCost ? SOFT : constraint.sum().fault();
        count++;
        if (unsupported.isEmpty()) rows.add(new Row(count, start, label, text, constraint));
        else omissions.add(new Omission(count, label, "", start, unsupported));
    }

    private void acceptOpenEnd(long start, long end) throws IOException {
        if (scanner.peek() != OpbScanner.END && scanner.line() == end) throw scanner.unexpected("';' after the bound");
        if (doubts.isEmpty()) doubts.add(new Doubt(start, "a constraint has no final ';'; taken to end with its line"));
    }

    /**
     * The two formats overlap, but in lp_solve's a variable may be any number from 0 up. Its files start with an
     * objective, and have no star comments, no tildes and no labels with an at sign.
     */
    private void tellFromLpSolve(String fileName) throws InputException {
        if (fileName.endsWith(".opb") || scanner.hasComments() || parser.hasNegations() || hasMarkedLabels) return;
        boolean isNamedSo = fileName.endsWith(".lp");
        if (!isNamedSo && (objectives.isEmpty() || !(hasColonLabels || parser.hasAlgebra()))) return;
        String advice = "if its variables are 0 or 1, name the file *.opb or start it with a * comment";
        if ((isNamedSo && !objectives.isEmpty())
                || rows.stream().anyMatch(row -> !row.constraint.sum().spans(row.constraint.bound()))) {
            throw new InputException(
                    1, "this looks like lp_solve's format, which is not read: export it as MPS or CPLEX LP; " + advice);
        }
        doubts.add(new Doubt(
                1, "this may be lp_solve's format, whose variables go beyond 1; read as OPB (" + advice + ")"));
    }

    private RuleFile toFile() throws IOException {
        Variables variables = variables(compareWithHeader());
        names.doubtfulHyphen().ifPresent(doubts::add);
        words.doubtfulExponent(names).ifPresent(doubts::add);
        doubts.sort(Comparator.comparingLong(Doubt::line));
        int[] ids = rows.stream().mapToInt(Row::id).toArray();
        List<@Nullable Statement> statements = bind(names.terms(variables));
        if (!objectives.isEmpty()) {
            variables = variables.withSums(
                    Map.of("objective", objective(List.copyOf(objectives), objectiveNames, variables)));
        }
        return RuleFile.of(RuleSet.of(variables, statements, null), ids, doubts, notes, omissions.skipped());
    }

    /** Gives the number of variables that it announces. */
    private long compareWithHeader() throws InputException {
        Matcher header = HEADER.matcher(scanner.firstLine());
        if (!header.lookingAt()) {
            if (count > 0 || !notes.isEmpty()) return 0;
            throw new InputException(1, "the file is empty: it has no header and no constraint");
        }
        long announced = Long.parseLong(header.group(2));
        if (announced != count) doubts.add(RuleFile.miscount(1, "constraints", announced, count));
        return names.areAllNumbered() ? Long.parseLong(header.group(1)) : 0;
    }

    private Variables variables(long announced) {
        Naming naming = new Naming(Map.of());
        names.addTo(naming);
        objectiveNames.addTo(naming);
        return naming.variables(found -> Variables.addAnnounced(announced, found));
    }

    /** Each row is let go as its rule is made. */
    private List<@Nullable Statement> bind(IntFunction<Term> terms) throws IOException {
        List<@Nullable Statement> statements = new ArrayList<>(rows.size());
        long size = 0;
        for (Row row = rows.poll(); row != null; row = rows.poll()) {
            TextLines.requireUninterrupted();
            try {
                Term term = row.constraint.toTerm(terms);
                size = Term.requireSize(size + term.size());
                statements.add(Statement.constraint(term, row.text, row.line).labelled(row.label));
            } catch (IllegalArgumentException e) {
                throw new InputException(row.line, String.valueOf(e.getMessage()));
            }
        }
        return statements;
    }

    private static Supplier<Linear> objective(List<OpbSum> sums, OpbNames names, Variables variables) {
        return () -> {
            String fault =
                    sums.size() > 1 ? "the file has several" : sums.get(0).fault();
            if (fault.isEmpty()) return sums.get(0).toLinear(names.terms(variables));
            throw new UnsupportedException("the objective cannot be used: " + fault);
        };
    }
}
