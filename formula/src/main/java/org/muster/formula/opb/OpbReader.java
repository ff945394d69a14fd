package org.muster.formula.opb;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;
import org.muster.formula.opb.OpbTokens.Kind;
import org.muster.formula.rules.Naming;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Reads OPB as the pseudo-Boolean competitions have written it since 2005. Each constraint is a rule. */
public final class OpbReader {
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)(min|max)(imi[sz]e)?\\h*:");
    private static final Pattern HEADER =
            Pattern.compile("\\*\\s*#variable=\\s*(\\d{1,18})\\s+#constraint=\\s*(\\d{1,18})\\b");

    private final OpbTokens tokens;
    private final Map<String, Term> leaves = new HashMap<>();
    private final Naming naming = new Naming(Map.of());
    private final List<Statement> constraints = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long size;

    private OpbReader(OpbTokens tokens) {
        this.tokens = tokens;
    }

    public static RuleFile read(InputStream in) throws IOException {
        OpbReader reader = new OpbReader(new OpbTokens(new TextLines(in, 0)));
        while (reader.tokens.kind != Kind.END) reader.readStatement();
        return reader.toFile();
    }

    private void readStatement() throws IOException {
        long start = tokens.line;
        tokens.passed();
        if (tokens.text.startsWith("soft:") || tokens.text.startsWith("[")) {
            throw new InputException(
                    start, "the soft constraints of WBO are not supported; in OPB every constraint is soft");
        }
        if (tokens.kind == Kind.LABEL && OBJECTIVE.matcher(tokens.advance()).matches()) {
            while (tokens.kind != Kind.END && tokens.kind != Kind.RELATION && !tokens.text.equals(";"))
                tokens.advance();
            if (!tokens.take(";")) throw new InputException(start, "the objective has no final ';'");
            notes.add("the objective on line " + start + " is ignored");
            return;
        }
        try {
            Term term = readConstraint(start);
            size = Term.requireSize(size + term.size());
            constraints.add(Statement.constraint(term, tokens.passed(), start));
        } catch (IllegalArgumentException e) {
            throw new InputException(start, String.valueOf(e.getMessage()));
        }
        tokens.take(";");
    }

    private Term readConstraint(long start) throws IOException {
        List<BigInteger> weights = new ArrayList<>();
        List<Term> literals = new ArrayList<>();
        while (tokens.kind != Kind.RELATION) {
            if (!literals.isEmpty()
                    && (tokens.kind == Kind.NAME || tokens.text.equals("~") || tokens.text.equals("*"))) {
                throw new InputException(
                        tokens.line,
                        "non-linear terms are not supported, and " + Cursor.quote(tokens.text) + " makes a product");
            }
            if (tokens.text.equals(";")) throw tokens.unexpected(">=, <= or =");
            boolean isNegative = readSign();
            BigInteger weight = tokens.kind == Kind.NUMBER ? readNumber() : BigInteger.ONE;
            tokens.take("*");
            weights.add(isNegative ? weight.negate() : weight);
            literals.add(readLiteral());
        }
        String relation = tokens.advance();
        boolean isNegative = readSign();
        long end = tokens.line;
        BigInteger bound = isNegative ? readNumber().negate() : readNumber();
        if (!tokens.text.equals(";")) acceptOpenEnd(start, end);
        return switch (relation) {
            case ">=" -> Term.sum(Term.Kind.AT_LEAST, weights, literals, bound);
            case ">" -> Term.sum(Term.Kind.AT_LEAST, weights, literals, bound.add(BigInteger.ONE));
            case "<=" -> Term.sum(Term.Kind.AT_MOST, weights, literals, bound);
            case "<" -> Term.sum(Term.Kind.AT_MOST, weights, literals, bound.subtract(BigInteger.ONE));
            default -> Term.sum(Term.Kind.EXACTLY, weights, literals, bound);
        };
    }

    /** Whether it is a minus. Programs also write {@code + -3}. */
    private boolean readSign() throws IOException {
        tokens.take("+");
        return tokens.take("-");
    }

    private BigInteger readNumber() throws IOException {
        if (tokens.kind != Kind.NUMBER) throw tokens.unexpected("a whole number");
        return new Cursor(tokens.advance()).number().toBigIntegerExact();
    }

    private Term readLiteral() throws IOException {
        boolean isNegated = tokens.take("~");
        if (tokens.kind != Kind.NAME) throw tokens.unexpected("a whole number and a variable, as in +2 x1");
        Term leaf = leaves.computeIfAbsent(tokens.advance(), Term::named);
        return isNegated ? Term.not(leaf) : leaf;
    }

    private void acceptOpenEnd(long start, long end) throws InputException {
        if (tokens.kind != Kind.END && tokens.line == end) throw tokens.unexpected("';' after the bound");
        if (doubts.isEmpty()) doubts.add(new Doubt(start, "a constraint has no final ';'; taken to end with its line"));
    }

    private RuleFile toFile() throws IOException {
        Matcher header = HEADER.matcher(tokens.header);
        boolean hasHeader = header.lookingAt();
        if (constraints.isEmpty() && notes.isEmpty() && !hasHeader) {
            throw new InputException(1, "the file is empty: it has no header and no constraint");
        }
        if (hasHeader && Long.parseLong(header.group(2)) != constraints.size()) {
            doubts.add(RuleFile.miscount(1, "constraints", Long.parseLong(header.group(2)), constraints.size()));
        }
        boolean isNumbered = leaves.keySet().stream().allMatch(name -> Variables.numberIn(name) > 0);
        long announced = hasHeader && isNumbered ? Long.parseLong(header.group(1)) : 0;
        constraints.forEach(constraint -> naming.meet(constraint.term()));
        Variables variables = naming.variables(found -> Variables.addAnnounced(announced, found));
        List<@Nullable Statement> bound = new ArrayList<>();
        for (Statement constraint : constraints) {
            TextLines.requireUninterrupted();
            bound.add(Statement.constraint(variables.bind(constraint.term()), constraint.text(), constraint.line()));
        }
        int[] ids = IntStream.rangeClosed(1, bound.size()).toArray();
        return RuleFile.of(RuleSet.of(variables, bound, null), ids, doubts, notes);
    }
}
