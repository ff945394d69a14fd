package org.muster.formula.rules;

import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Term;

/**
 * A rule that was written as more than clauses.
 *
 * @param text in the user's words, or null where printing the term says it best
 * @param file the path of an imported file, otherwise empty
 * @param line 0 if it comes from no file
 * @param label the name that the file gives it, or empty
 */
public record Statement(Term term, @Nullable String text, String file, long line, Kind kind, String label) {
    public enum Kind {
        /** A line of a feature tree. */
        STRUCTURE,
        CONSTRAINT,
        WISH,
        /** The range of a whole number, which is hard. */
        RANGE
    }

    public Statement(Term term, @Nullable String text, String file, long line, Kind kind) {
        this(term, text, file, line, kind, "");
    }

    public Statement labelled(String name) {
        return new Statement(term, text, file, line, kind, name);
    }

    public static Statement range(IntegerVariable integer, long line) {
        return new Statement(integer.rangeRule(), integer.rangeText(), "", line, Kind.RANGE);
    }

    public static Statement wish(Term term, @Nullable String text) {
        return new Statement(term, text, "", 0, Kind.WISH);
    }

    public static Statement constraint(Term term, @Nullable String text, long line) {
        return new Statement(term, text, "", line, Kind.CONSTRAINT);
    }
}
