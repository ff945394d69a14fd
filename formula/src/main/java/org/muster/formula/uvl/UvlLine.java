package org.muster.formula.uvl;

import org.muster.formula.expression.SyntaxException;
import org.muster.solver.InputException;

/**
 * One statement of a file. It goes on over several lines while a bracket or a comment is open.
 *
 * @param number of the line on which it starts
 * @param indent the blanks before it
 * @param text without comments
 * @param doubtsIndent whether it follows a comment that began on an earlier line, and at another indentation
 */
record UvlLine(long number, String indent, String text, boolean doubtsIndent) {
    /** A part of a line that is read later. */
    record Span(UvlLine line, int start, int end) {
        /** On one line. */
        String text() {
            String text = line.text.substring(start, end).strip();
            return text.indexOf('\n') < 0
                    ? text
                    : String.join(
                            " ",
                            text.lines()
                                    .map(String::strip)
                                    .filter(part -> !part.isEmpty())
                                    .toList());
        }
    }

    Span whole() {
        return new Span(this, 0, text.length());
    }

    int column(int tabWidth) {
        int column = 0;
        for (int i = 0; i < indent.length(); i++) column += indent.charAt(i) == '\t' ? tabWidth - column % tabWidth : 1;
        return column;
    }

    /** Whatever the width of a tab. */
    boolean isDeeperThan(UvlLine other) {
        return column(1) > other.column(1) && column(8) > other.column(8);
    }

    InputException error(String problem) {
        return new InputException(number, problem);
    }

    InputException error(SyntaxException fault) {
        long breaks =
                text.chars().limit(fault.position()).filter(c -> c == '\n').count();
        return new InputException(number + breaks, fault.problem());
    }
}
