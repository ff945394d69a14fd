package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.muster.formula.expression.Term.Kind;

/** Writes a term so that {@link TermParser} reads the same tree. */
public final class TermPrinter {
    private final IntFunction<String> names;
    /** The strings and terms of the node at hand. */
    private final List<Object> pieces = new ArrayList<>();

    private TermPrinter(IntFunction<String> names) {
        this.names = names;
    }

    public static String print(Term root, IntFunction<String> names) {
        TermPrinter printer = new TermPrinter(names);
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Term term) printer.split(term);
            else text.append(next);
            while (!printer.pieces.isEmpty()) pending.push(printer.pieces.remove(printer.pieces.size() - 1));
        }
        return text.toString();
    }

    private void split(Term term) {
        switch (term.kind()) {
            case NAME -> pieces.add(Cursor.spell(term.name()));
            case VARIABLE -> pieces.add(Cursor.spell(names.apply(term.variable())));
            case INTEGER -> pieces.add(Cursor.spell(term.integer().name()));
            case NOT -> {
                Term operand = term.operands().get(0);
                pieces.add("!");
                addOperand(operand, operand.kind() != Kind.NOT);
            }
            case AT_LEAST, AT_MOST, EXACTLY -> splitSum(term.integerForm());
            default -> splitConnective(term);
        }
    }

    private void splitConnective(Term term) {
        Operator operator = Operator.of(term.kind());
        if (term.operands().isEmpty()) pieces.add(term.kind() == Kind.AND ? "true" : "false");
        for (Term operand : term.operands()) {
            if (!pieces.isEmpty()) pieces.add(" " + operator.symbol + " ");
            addOperand(
                    operand,
                    !operand.operands().isEmpty()
                            && !Operator.of(operand.kind()).bindsTighterThan(operator));
        }
    }

    private void splitSum(Term term) {
        if (term.operands().isEmpty()) pieces.add("0");
        for (int i = 0; i < term.operands().size(); i++) {
            BigInteger weight = term.weight(i);
            if (i > 0) pieces.add(weight.signum() < 0 ? " - " : " + ");
            else if (weight.signum() < 0) pieces.add("-");
            if (!weight.abs().equals(BigInteger.ONE)) pieces.add(weight.abs() + "*");
            addOperand(term.operands().get(i), true);
        }
        pieces.add(" " + Operator.of(term.kind()).symbol + " " + term.bound());
    }

    private void addOperand(Term operand, boolean enclosed) {
        boolean isWord = operand.operands().isEmpty() && !operand.isSum();
        if (enclosed && !isWord) pieces.addAll(List.of("(", operand, ")"));
        else pieces.add(operand);
    }
}
