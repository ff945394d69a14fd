package org.muster.formula.expression;

import org.muster.formula.expression.Term.Kind;

/** The operators of the text, with how tightly each binds. A symbol comes before any other that is its beginning. */
public enum Operator {
    IFF("<=>", 1),
    IMPLIES("=>", 2),
    OR("|", 3),
    XOR("^", 4),
    AND("&", 5),
    EXACTLY("==", 7),
    DIFFERS("!=", 7),
    AT_MOST("<=", 7),
    AT_LEAST(">=", 7),
    BELOW("<", 7),
    ABOVE(">", 7),
    PLUS("+", 8),
    MINUS("-", 8),
    TIMES("*", 9),
    OVER("/", 9),
    // Those that come before their operand.
    OPEN("(", 0),
    NOT("!", 6),
    NEGATE("-", 10);

    final String symbol;
    private final int binding;

    Operator(String symbol, int binding) {
        this.symbol = symbol;
        this.binding = binding;
    }

    static Operator of(Kind kind) {
        return switch (kind) {
            case NOT -> NOT;
            case AND -> AND;
            case OR -> OR;
            case XOR -> XOR;
            case IMPLIES -> IMPLIES;
            case IFF -> IFF;
            case AT_LEAST -> AT_LEAST;
            case AT_MOST -> AT_MOST;
            case EXACTLY -> EXACTLY;
            case NAME, VARIABLE, INTEGER -> throw new IllegalArgumentException(kind + " has no operator");
        };
    }

    boolean isPrefix() {
        return this == OPEN || this == NOT || this == NEGATE;
    }

    /** 1 for a comparison whose right side is the greater, -1 for the reverse, and otherwise 0. */
    int direction() {
        return this == AT_MOST || this == BELOW ? 1 : this == AT_LEAST || this == ABOVE ? -1 : 0;
    }

    boolean bindsTighterThan(Operator other) {
        return binding > other.binding;
    }
}
