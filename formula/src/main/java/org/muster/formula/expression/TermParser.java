package org.muster.formula.expression;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term.Kind;

/** Reads an expression by the shunting-yard method. Operators that bind equally group to the left, as in UVL. */
public final class TermParser {
    private static final List<Operator> OPERATORS = List.of(Operator.values());

    /** An operand. Only the operator that takes it tells whether it is a truth value or a number. */
    private sealed interface Value {}

    private record Reference(String name, int position) implements Value {}

    private record Truth(Term term) implements Value {}

    /** A conjunction or disjunction that may go on. */
    private record Chain(Kind kind, List<Term> operands) implements Value {}

    private record Amount(Linear linear, int position) implements Value {}

    private record Numeral(BigDecimal number, String word, int position) implements Value {}

    /** The last of some comparisons that may go on, as in {@code 1 <= a + b <= 2}. */
    private record Comparison(Term term, Operator operator, Linear right) implements Value {}

    private record Pending(Operator operator, int position) {}

    private final Cursor cursor;
    private final Scope scope;
    private final Deque<Value> values = new ArrayDeque<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int open;
    /** That of the operand or operator at hand, for a fault that is found by code which sees no text. */
    private int blamed;

    private TermParser(Cursor cursor, Scope scope) {
        this.cursor = cursor;
        this.scope = scope;
    }

    /** A whole text, with its names unbound. A fault is an {@link IllegalArgumentException} with column and cause. */
    public static Term parse(String text) {
        try {
            return parse(text, Term::named);
        } catch (SyntaxException e) {
            throw e.within(text);
        }
    }

    /** A fault is a {@link SyntaxException}. */
    public static Term parse(String text, Scope scope) {
        TermParser parser = new TermParser(new Cursor(text), scope);
        try {
            return parser.expression();
        } catch (IllegalArgumentException e) {
            throw SyntaxException.at(parser.blamed, e);
        }
    }

    private Term expression() {
        do {
            takePrefixes();
            values.push(operand());
            while (open > 0 && cursor.take(")")) close();
        } while (takeInfix());
        if (open > 0) throw cursor.unexpected("an operator or ')'");
        cursor.expectEnd(
                cursor.at("=")
                        ? "== between two numbers, or => or <=> between two rules"
                        : "an operator such as &, |, => or <=> (a name with blanks or signs takes double quotes)");
        while (!pending.isEmpty()) reduce();
        return truth(values.pop());
    }

    private @Nullable Pending take(boolean prefix) {
        int position = cursor.position();
        for (Operator operator : OPERATORS) {
            if (operator.isPrefix() == prefix && cursor.take(operator.symbol)) return new Pending(operator, position);
        }
        return null;
    }

    private void takePrefixes() {
        for (Pending prefix = take(true); prefix != null; prefix = take(true)) {
            if (prefix.operator == Operator.OPEN && ++open > Term.GREATEST_DEPTH) {
                throw new SyntaxException(prefix.position, Term.tooDeep());
            }
            pending.push(prefix);
        }
    }

    private boolean takeInfix() {
        Pending infix = take(false);
        if (infix == null) return false;
        while (!pending.isEmpty() && !infix.operator.bindsTighterThan(pending.element().operator)) reduce();
        pending.push(infix);
        return true;
    }

    private void close() {
        while (pending.element().operator != Operator.OPEN) reduce();
        pending.pop();
        open--;
        Value inner = values.element();
        if (inner instanceof Chain || inner instanceof Comparison) values.push(new Truth(truth(values.pop())));
    }

    private Value operand() {
        int position = cursor.position();
        blamed = position;
        cursor.peekWords().forEach(this::requireOneReading);
        if (cursor.atNumber()) return new Numeral(cursor.number(), cursor.since(position), position);
        if (cursor.takeWord("true")) return new Truth(Term.TRUE);
        if (cursor.takeWord("false")) return new Truth(Term.FALSE);
        if (cursor.at("'")) {
            throw new UnsupportedException(
                    "strings and typed features are not supported in constraints; a name takes double quotes");
        }
        if (!cursor.atName()) throw cursor.unexpected("a name, '!' or '('");
        String name = cursor.reference();
        if (!cursor.take("(")) return new Reference(name, position);
        List<String> arguments = new ArrayList<>();
        while (cursor.atName() && arguments.add(cursor.reference()) && cursor.take(",")) {}
        Linear result = scope.function(name, arguments);
        cursor.expect(")");
        return new Amount(result, position);
    }

    private void requireOneReading(String word) {
        boolean isConstant = word.equals("true") || word.equals("false");
        if ((isConstant || word.indexOf('-') > 0 || word.indexOf('+') > 0) && scope.mightName(word)) {
            throw new SyntaxException(
                    blamed,
                    Cursor.quote(word) + " has two readings; for the name, write " + Cursor.spell(word)
                            + (isConstant
                                    ? ", and for the constant, 0 == 0 or 0 == 1"
                                    : ", and for arithmetic, put blanks around the sign"));
        }
    }

    private void reduce() {
        Pending top = pending.pop();
        Value right = values.pop();
        Value left = top.operator.isPrefix() ? right : values.pop();
        blamed = top.position;
        values.push(
                switch (top.operator) {
                    case NOT -> new Truth(Term.not(truth(right)));
                    case AND -> chain(Kind.AND, left, right);
                    case OR -> chain(Kind.OR, left, right);
                    case XOR -> connect(Kind.XOR, left, right);
                    case IMPLIES -> connect(Kind.IMPLIES, left, right);
                    case IFF -> connect(Kind.IFF, left, right);
                    case NEGATE -> new Amount(amount(right).negated(), top.position);
                    case PLUS -> new Amount(amount(left).plus(amount(right)), top.position);
                    case MINUS -> new Amount(difference(left, right), top.position);
                    case TIMES -> new Amount(amount(left).times(amount(right)), top.position);
                    case OVER -> new Amount(amount(left).over(amount(right)), top.position);
                    default -> compare(left, top.operator, right);
                });
    }

    private Value chain(Kind kind, Value left, Value right) {
        Chain chain = left instanceof Chain begun && begun.kind == kind
                ? begun
                : new Chain(kind, new ArrayList<>(List.of(truth(left))));
        chain.operands.add(truth(right));
        return chain;
    }

    private Value compare(Value left, Operator operator, Value right) {
        Comparison before = left instanceof Comparison earlier && goesOn(earlier.operator, operator) ? earlier : null;
        Linear first = before == null ? amount(left) : before.right;
        Linear second = amount(right);
        Term term = first.plus(second.copy().negated()).compared(operator);
        return new Comparison(before == null ? term : Term.of(Kind.AND, List.of(before.term, term)), operator, second);
    }

    /** Inequalities of one direction give a range. In {@code a + b >= 1 == c}, the first is an operand of the second. */
    private static boolean goesOn(Operator first, Operator second) {
        if (first.direction() != 0 && second.direction() != -first.direction()) return second.direction() != 0;
        throw new IllegalArgumentException("a comparison with " + first.symbol + " and then " + second.symbol
                + " has two readings; join two comparisons by &, or put one in parentheses");
    }

    private Value connect(Kind kind, Value left, Value right) {
        return new Truth(Term.of(kind, List.of(truth(left), truth(right))));
    }

    private Linear difference(Value left, Value right) {
        return amount(left).plus(amount(right).negated());
    }

    private Term truth(Value value) {
        if (value instanceof Truth truth) return truth.term;
        if (value instanceof Chain chain) return Term.of(chain.kind, chain.operands);
        if (value instanceof Comparison comparison) return comparison.term;
        if (value instanceof Amount amount) throw noTruthValue(amount.position);
        if (value instanceof Numeral numeral) {
            return scope.declared(numeral.word).orElseThrow(() -> noTruthValue(numeral.position));
        }
        return resolve((Reference) value, scope::truth);
    }

    private static SyntaxException noTruthValue(int position) {
        return new SyntaxException(
                position,
                "this gives a number, where true or false is needed; compare it, or put a name with such signs in"
                        + " double quotes");
    }

    private Linear amount(Value value) {
        if (value instanceof Amount amount) return amount.linear;
        if (value instanceof Numeral numeral) return Linear.of(numeral.number);
        if (!(value instanceof Reference reference)) return Linear.of(BigDecimal.ONE, truth(value));
        return resolve(reference, scope::number);
    }

    private static <T> T resolve(Reference reference, Function<String, T> meaning) {
        try {
            return meaning.apply(reference.name);
        } catch (IllegalArgumentException e) {
            throw SyntaxException.at(reference.position, e);
        }
    }
}
