package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsFile.Dialect;
import org.muster.formula.dimacs.DimacsFile.Doubt;
import org.muster.formula.dimacs.Lexer.Token;
import org.muster.solver.InputException;
import org.muster.solver.work.SortedInts;
import org.muster.solver.work.TextInput;

/** Reads CNF, GCNF and WCNF, old and new, told apart by their content. Where header and body differ, the body counts. */
public final class DimacsReader {
    private final Lexer lexer;
    private final Tokens tokens;
    private final Limits limits;
    private final ClauseList clauses = new ClauseList();
    private final LongArrayList lines = new LongArrayList();
    private final IntArrayList ids = new IntArrayList();
    private final List<Doubt> doubts = new ArrayList<>();
    private final Header header;
    private final Dialect dialect;
    private int highestVariable;

    private DimacsReader(InputStream in, boolean namedAsWcnf, Limits limits) throws IOException {
        this.limits = limits;
        lexer = new Lexer(new TextInput(in), limits);
        tokens = new Tokens(lexer, limits);
        if (tokens.peek() == Token.END) throw tokens.error("the file is empty: it has no header and no clause");
        if (tokens.peek() == Token.HEADER) {
            header = Header.parse(lexer.header, lexer.line);
            tokens.advance();
        } else {
            header = Header.none(guessDialect(namedAsWcnf));
        }
        dialect = header.dialect() == Dialect.CNF && tokens.peek() == Token.GROUP ? Dialect.GCNF : header.dialect();
        if (dialect != header.dialect())
            doubt(header.line(), "the header says cnf, but the clauses have groups; read as GCNF");
    }

    /** The file's name is asked only where the content fits two formats. */
    public static DimacsFile read(InputStream in, boolean namedAsWcnf) throws IOException {
        return read(in, namedAsWcnf, Limits.DEFAULT);
    }

    static DimacsFile read(InputStream in, boolean namedAsWcnf, Limits limits) throws IOException {
        return new DimacsReader(in, namedAsWcnf, limits).readBody();
    }

    private Dialect guessDialect(boolean namedAsWcnf) throws IOException {
        Token telling = tokens.peekPastNumbers();
        if (telling == Token.HARD) return Dialect.WCNF;
        Dialect guess = tokens.peek() == Token.GROUP ? Dialect.GCNF : Dialect.CNF;
        if (guess == Dialect.GCNF || !tokens.couldBeWeighted()) {
            doubt(1, "there is no header; read as " + guess);
            return guess;
        }
        doubt(
                1,
                "there is no header and no h line, so the first number of each clause may be a weight or a literal; "
                        + (namedAsWcnf
                                ? "read as WCNF, as the name says"
                                : "read as CNF (name the file *.wcnf, or add a header)"));
        return namedAsWcnf ? Dialect.WCNF : Dialect.CNF;
    }

    private DimacsFile readBody() throws IOException {
        while (tokens.advance() != Token.END && tokens.kind != Token.TRAILER) readClause();
        if (tokens.kind == Token.TRAILER) skipTrailer();
        int[] sortedIds = SortedInts.of(ids.toIntArray());
        clauses.renumberGroups(id -> Arrays.binarySearch(sortedIds, id));
        compareWithHeader(sortedIds);
        return new DimacsFile(dialect, clauses, sortedIds, lines.toLongArray(), lexer.names, doubts);
    }

    private void readClause() throws IOException {
        if (clauses.size() == limits.clauses())
            throw tokens.error("there are more than " + limits.clauses() + " clauses, which is the limit");
        long start = tokens.line;
        int id = readId();
        if (dialect != Dialect.CNF) tokens.advance();
        int before = clauses.literalCount();
        for (; tokens.kind == Token.NUMBER && tokens.value != 0; tokens.advance()) addLiteral();
        if (tokens.kind == Token.END || tokens.kind == Token.TRAILER) {
            acceptOpenEnd(start, clauses.literalCount() - before);
        } else if (tokens.kind != Token.NUMBER) {
            throw new InputException(start, "this clause has no final 0, and runs into " + describe(tokens.kind));
        }
        clauses.endClause(id == 0 ? GroupedCnf.HARD : id);
        if (id != 0) ids.add(id);
        lines.add(start);
    }

    /** The id of the clause that starts at the current token, 0 if it is hard. */
    private int readId() throws InputException {
        if (tokens.kind == Token.HEADER) throw tokens.error("a header must come once, before all clauses");
        if (dialect == Dialect.WCNF && tokens.kind == Token.HARD) return 0;
        Token expected = dialect == Dialect.GCNF ? Token.GROUP : Token.NUMBER;
        if (tokens.kind != expected) {
            throw tokens.error("in " + dialect + " a clause starts with " + describe(expected) + ", not with "
                    + describe(tokens.kind));
        }
        if (dialect == Dialect.GCNF) {
            if (tokens.value < 0 || tokens.value > Integer.MAX_VALUE) throw outOfRange("group");
            return (int) tokens.value;
        }
        if (dialect == Dialect.WCNF && tokens.value < 0)
            throw tokens.error("the weight " + tokens.value + " is negative");
        boolean hard = dialect == Dialect.WCNF && header.last() != Header.ABSENT && tokens.value >= header.last();
        return hard ? 0 : clauses.size() + 1;
    }

    private static String describe(Token token) {
        return switch (token) {
            case GROUP -> "a group in braces";
            case HARD -> "an h";
            case HEADER -> "a header";
            default -> "a number";
        };
    }

    private void addLiteral() throws InputException {
        if (Math.abs(tokens.value) > Integer.MAX_VALUE) throw outOfRange("literal");
        if (clauses.literalCount() == limits.literals())
            throw tokens.error("there are more than " + limits.literals() + " literals, which is the limit");
        clauses.addLiteral((int) tokens.value);
        highestVariable = Math.max(highestVariable, (int) Math.abs(tokens.value));
    }

    private InputException outOfRange(String what) {
        return tokens.error(
                "the " + what + " " + tokens.value + " is out of range; the highest is " + Integer.MAX_VALUE);
    }

    /** A last clause without its 0 is taken only where nothing suggests that more is missing. */
    private void acceptOpenEnd(long start, int literals) throws InputException {
        boolean complete = header.isPresent() ? header.clauses() == clauses.size() + 1 : start == tokens.line;
        if (!complete || literals == 0) {
            throw new InputException(
                    start,
                    "the file is cut short, or its clauses lack their final 0: clause " + (clauses.size() + 1)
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
        if (header.clauses() != clauses.size()) {
            doubt(
                    header.line(),
                    "the header announces " + header.clauses() + " clauses, but there are " + clauses.size()
                            + (clauses.size() < header.clauses() ? "; the file may be cut short" : ""));
        }
        if (highestVariable > header.variables()) {
            doubt(
                    header.line(),
                    "the header announces " + header.variables() + " variables, but variable " + highestVariable
                            + " occurs");
        }
        int highestId = sortedIds.length == 0 ? 0 : sortedIds[sortedIds.length - 1];
        if (dialect == Dialect.GCNF && header.last() != Header.ABSENT && highestId > header.last()) {
            doubt(
                    header.line(),
                    "the header announces " + header.last() + " groups, but group " + highestId + " occurs");
        }
    }

    private void doubt(long line, String cause) {
        doubts.add(new Doubt(line, cause));
    }
}
