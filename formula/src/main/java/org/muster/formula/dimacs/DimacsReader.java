package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsFile.Dialect;
import org.muster.formula.dimacs.Lexer.Token;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.rules.RuleFile.Remarks;
import org.muster.formula.rules.Statement;
import org.muster.solver.InputException;
import org.muster.solver.work.SortedInts;
import org.muster.solver.work.TextInput;

/** Reads CNF, GCNF, KNF and WCNF, old and new, told apart by their content. Where header and body differ, the body counts. */
public final class DimacsReader {
    private final Lexer lexer;
    private final Tokens tokens;
    private final Limits limits;
    private final ClauseList clauses = new ClauseList();
    private final LongArrayList lines = new LongArrayList();
    private final IntArrayList ids = new IntArrayList();
    private final List<@Nullable BigDecimal> weights = new ArrayList<>();
    private final List<@Nullable Statement> cardinalities = new ArrayList<>();
    private final IntArrayList literals = new IntArrayList();
    private final List<Doubt> doubts = new ArrayList<>();
    private final Header header;
    private final Dialect dialect;
    private int highestVariable;
    /** Clauses and cardinality constraints so far. */
    private int count;

    private long literalCount;
    private long encodingSize;

    private DimacsReader(InputStream in, boolean namedAsWcnf, Limits limits) throws IOException {
        this.limits = limits;
        lexer = new Lexer(new TextInput(in), limits);
        tokens = new Tokens(lexer, limits);
        if (tokens.peek() == Token.END) throw tokens.error("the file is empty: it has no header and no clause");
        if (tokens.peek() == Token.HEADER) {
            header = Header.parse(lexer.written, lexer.line);
            tokens.advance();
        } else {
            header = Header.none(guessDialect(namedAsWcnf));
        }
        dialect = header.dialect() == Dialect.CNF && tokens.peek() == Token.GROUP ? Dialect.GCNF : header.dialect();
        if (dialect != header.dialect())
            doubt(header.line(), "the header says cnf, but the clauses have groups; read as GCNF");
    }

    /** The file's name is asked only where there is no header. */
    public static DimacsFile read(InputStream in, boolean namedAsWcnf) throws IOException {
        return read(in, namedAsWcnf, Limits.DEFAULT);
    }

    static DimacsFile read(InputStream in, boolean namedAsWcnf, Limits limits) throws IOException {
        return new DimacsReader(in, namedAsWcnf, limits).readBody();
    }

    private Dialect guessDialect(boolean namedAsWcnf) throws IOException {
        Token telling = tokens.peekPastNumbers();
        if (telling == Token.HARD) return Dialect.WCNF;
        if (namedAsWcnf && tokens.peek() != Token.GROUP) {
            if (!tokens.cannotBeWeighted()) return Dialect.WCNF;
            doubt(1, "the name says WCNF, but there is no header and a weight would be negative; read as CNF");
            return Dialect.CNF;
        }
        Dialect guess = Dialect.CNF;
        if (tokens.peek() == Token.GROUP) guess = Dialect.GCNF;
        else if (telling == Token.AT_LEAST) guess = Dialect.KNF;
        else if (tokens.mustBeWeighted() && tokens.couldBeWeighted()) guess = Dialect.WCNF;
        doubt(
                1,
                guess == Dialect.CNF && tokens.couldBeWeighted()
                        ? "there is no header and no h line, so the first number of each clause may be a weight or a"
                                + " literal; read as CNF (name the file *.wcnf, or add a header)"
                        : "there is no header; read as " + guess);
        return guess;
    }

    private DimacsFile readBody() throws IOException {
        while (tokens.advance() != Token.END && tokens.kind != Token.TRAILER) readClause();
        if (tokens.kind == Token.TRAILER) skipTrailer();
        int[] sortedIds = SortedInts.of(ids.toIntArray());
        clauses.renumberGroups(id -> Arrays.binarySearch(sortedIds, id));
        compareWithHeader(sortedIds);
        int largestId = dialect == Dialect.GCNF ? highest(sortedIds) : count;
        Remarks remarks = new Remarks(largestId, doubts, List.of(), whyAllHard(), dialect == Dialect.WCNF);
        return new DimacsFile(
                dialect,
                clauses,
                sortedIds,
                lines.toLongArray(),
                cardinalities,
                weights,
                lexer.names,
                header.variables(),
                remarks);
    }

    private static int highest(int[] sortedIds) {
        return sortedIds.length == 0 ? 0 : sortedIds[sortedIds.length - 1];
    }

    private String whyAllHard() {
        if (dialect == Dialect.GCNF) return "every clause is in group 0, which is hard";
        BigDecimal top = header.top();
        return top == null
                ? "every clause is marked h, which is hard"
                : "every weight is at least the header's top, " + top.toPlainString() + ", which means hard";
    }

    private void readClause() throws IOException {
        if (count == limits.clauses())
            throw tokens.error("there are more than " + limits.clauses() + " clauses, which is the limit");
        long start = tokens.line;
        boolean isCardinality = dialect == Dialect.KNF && tokens.kind == Token.AT_LEAST;
        long bound = isCardinality ? readBound() : 1;
        int id = readId();
        if (isCardinality || dialect == Dialect.GCNF || dialect == Dialect.WCNF) tokens.advance();
        readLiterals(start);
        if (isCardinality) {
            addCardinality(bound, start);
        } else {
            for (int i = 0; i < literals.size(); i++) clauses.addLiteral(literals.getInt(i));
            clauses.endClause(id == 0 ? GroupedCnf.HARD : id);
            lines.add(start);
        }
        if (id != 0) ids.add(id);
        count++;
    }

    private long readBound() throws IOException {
        if (tokens.advance() == Token.NUMBER) return tokens.value;
        throw tokens.error("after k comes the least number of true literals, as in 'k 2 1 -2 3 0'");
    }

    private void addCardinality(long bound, long line) throws InputException {
        try {
            Term term = Term.count(
                    Term.Kind.AT_LEAST,
                    literals.intStream().mapToObj(Term::literal).toList(),
                    bound);
            encodingSize = Term.requireSize(encodingSize + term.size());
            while (cardinalities.size() < count) cardinalities.add(null);
            cardinalities.add(Statement.constraint(term, null, line));
        } catch (IllegalArgumentException e) {
            throw new InputException(line, String.valueOf(e.getMessage()));
        }
    }

    /** The id of the clause that starts at the current token, 0 if it is hard. */
    private int readId() throws InputException {
        if (tokens.kind == Token.HEADER) throw tokens.error("a header must come once, before all clauses");
        if (dialect == Dialect.WCNF && tokens.kind == Token.HARD) return 0;
        Token expected = dialect == Dialect.GCNF ? Token.GROUP : Token.NUMBER;
        if (expected != (tokens.kind == Token.WEIGHT ? Token.NUMBER : tokens.kind)) {
            throw tokens.error("in " + dialect + " a clause starts with " + describe(expected) + ", not with "
                    + describe(tokens.kind));
        }
        if (dialect == Dialect.GCNF) {
            if (tokens.value < 0 || tokens.value > Integer.MAX_VALUE) throw outOfRange("group");
            return (int) tokens.value;
        }
        return dialect != Dialect.WCNF || readWeight() ? count + 1 : 0;
    }

    /** Whether it is that of a soft clause. */
    private boolean readWeight() throws InputException {
        BigDecimal weight = tokens.kind == Token.WEIGHT
                ? WeightText.parse(tokens.written, tokens.line)
                : BigDecimal.valueOf(tokens.value);
        if (weight.signum() < 0) throw tokens.error("the weight " + weight.toPlainString() + " is negative");
        if (header.top() != null && weight.compareTo(header.top()) >= 0) return false;
        return weights.add(weight);
    }

    private static String describe(Token token) {
        return switch (token) {
            case GROUP -> "a group in braces";
            case HARD -> "an h";
            case AT_LEAST -> "a k, as in KNF ('p knf')";
            case HEADER -> "a header";
            default -> "a number";
        };
    }

    private void readLiterals(long start) throws IOException {
        literals.clear();
        for (; tokens.kind == Token.NUMBER && tokens.value != 0; tokens.advance()) addLiteral();
        if (tokens.kind == Token.WEIGHT) throw Lexer.notWhole(tokens.written, tokens.line);
        if (tokens.kind == Token.END || tokens.kind == Token.TRAILER) {
            acceptOpenEnd(start);
        } else if (tokens.kind != Token.NUMBER) {
            throw new InputException(start, "this clause has no final 0, and runs into " + describe(tokens.kind));
        }
    }

    private void addLiteral() throws InputException {
        if (Math.abs(tokens.value) > Integer.MAX_VALUE) throw outOfRange("literal");
        if (literalCount++ == limits.literals())
            throw tokens.error("there are more than " + limits.literals() + " literals, which is the limit");
        literals.add((int) tokens.value);
        highestVariable = Math.max(highestVariable, (int) Math.abs(tokens.value));
    }

    private InputException outOfRange(String what) {
        return tokens.error(
                "the " + what + " " + tokens.value + " is out of range; the highest is " + Integer.MAX_VALUE);
    }

    /** A last clause without its 0 is taken only where nothing suggests that more is missing. */
    private void acceptOpenEnd(long start) throws InputException {
        boolean complete = header.isPresent() ? header.clauses() == count + 1 : start == tokens.line;
        if (!complete || literals.isEmpty()) {
            throw new InputException(
                    start,
                    "the file is cut short, or its clauses lack their final 0: clause " + (count + 1)
                            + (header.isPresent() ? " of " + header.clauses() : "") + " does not end");
        }
        doubt(start, "the last clause has no final 0; taken as complete");
    }

    private void skipTrailer() throws IOException {
        if (tokens.advance() == Token.NUMBER && tokens.value == 0) tokens.advance();
        if (tokens.kind != Token.END) throw tokens.error("there is more after the % that ends the formula");
    }

    private void compareWithHeader(int[] sortedIds) {
        if (!header.isPresent()) return;
        if (header.clauses() != count) doubts.add(RuleFile.miscount(header.line(), "clauses", header.clauses(), count));
        if (highestVariable > header.variables()) {
            doubt(
                    header.line(),
                    "the header announces " + header.variables() + " variables, but variable " + highestVariable
                            + " occurs");
        }
        int highestId = highest(sortedIds);
        if (header.groups() != Header.ABSENT && highestId > header.groups()) {
            doubt(
                    header.line(),
                    "the header announces " + header.groups() + " groups, but group " + highestId + " occurs");
        }
    }

    private void doubt(long line, String cause) {
        doubts.add(new Doubt(line, cause));
    }
}
