package org.muster.formula.expression;

/** A fault at a position of a {@link Cursor}'s text. Whoever knows where that text came from words the place. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final String problem;

    public SyntaxException(int position, String problem) {
        super(problem);
        this.position = position;
        this.problem = problem;
    }

    /** Places a fault that was found by code which sees no text. */
    public static SyntaxException at(int position, IllegalArgumentException fault) {
        if (fault instanceof SyntaxException known) return known;
        SyntaxException placed = new SyntaxException(position, String.valueOf(fault.getMessage()));
        placed.initCause(fault);
        return placed;
    }

    /** For a text that stands alone. */
    public IllegalArgumentException within(String text) {
        return new IllegalArgumentException("column " + (position + 1) + " of " + Cursor.quote(text) + ": " + problem);
    }

    /** From 0. */
    public int position() {
        return position;
    }

    public String problem() {
        return problem;
    }
}
