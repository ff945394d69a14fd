package org.muster.formula.opb;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** A place in an OPB file. Words need no blanks between them, and a constraint may span lines. */
final class OpbScanner {
    static final int END = -1;

    private final TextLines lines;
    /** The passed text that is not in one piece with that from {@link #pieceStart} on. */
    private final StringBuilder passed = new StringBuilder();

    private String text = "";
    private int position;
    private int pieceStart;
    private boolean atFileEnd;
    private boolean afterSemicolon;
    private long line = 1;
    private String firstLine = "";
    private boolean hasComments;

    OpbScanner(TextLines lines) {
        this.lines = lines;
    }

    /** The first character of the next word, or {@link #END}. */
    int peek() throws IOException {
        if (position + 1 < text.length() && !afterSemicolon) {
            char next = text.charAt(position);
            if (isVisible(next)) return next;
            if (next == ' ' && isVisible(text.charAt(position + 1))) return text.charAt(++position);
        }
        return skipGap();
    }

    private static boolean isVisible(char c) {
        return c > ' ' && c < 127;
    }

    /** A star starts a comment where a statement may start: at the start of a line, or after a semicolon. */
    private int skipGap() throws IOException {
        if (atFileEnd) return END;
        passed.append(text, pieceStart, position);
        boolean mayComment = afterSemicolon;
        afterSemicolon = false;
        int gapStart = position;
        while (true) {
            while (position < text.length() && Cursor.isBlank(text.charAt(position))) position++;
            if (position < text.length() && !(mayComment && text.charAt(position) == '*')) break;
            hasComments |= position < text.length();
            if (!nextLine()) return END;
            mayComment = true;
            gapStart = -1;
        }
        if (position > gapStart) passed.append(' ');
        pieceStart = position;
        line = lines.number();
        return text.charAt(position);
    }

    private boolean nextLine() throws IOException {
        String next = lines.next();
        atFileEnd = next == null;
        text = next == null ? "" : next;
        position = 0;
        pieceStart = 0;
        if (firstLine.isEmpty()) firstLine = text.strip();
        return !atFileEnd;
    }

    /** The character so far ahead, with nothing skipped; a space beyond the line. */
    char ahead(int distance) {
        return position + distance < text.length() ? text.charAt(position + distance) : ' ';
    }

    /** The length of what a pattern matches so far ahead, or -1. */
    int lengthOf(Pattern pattern, int distance) {
        if (position + distance > text.length()) return -1;
        Matcher matcher = pattern.matcher(text).region(position + distance, text.length());
        return matcher.lookingAt() ? matcher.end() - matcher.start() : -1;
    }

    /** The characters that are left on the line. */
    int remaining() {
        return text.length() - position;
    }

    void skip(int length) {
        position += length;
    }

    String take(int length) {
        position += length;
        return text.substring(position - length, position);
    }

    boolean take(char sign) throws IOException {
        if (peek() != sign) return false;
        position++;
        afterSemicolon = sign == ';';
        return true;
    }

    boolean take(String sign) throws IOException {
        if (peek() != sign.charAt(0) || !text.startsWith(sign, position)) return false;
        position += sign.length();
        return true;
    }

    /** What was passed since the last call, on one line and with single blanks. */
    String passed() {
        String piece = text.substring(pieceStart, position);
        String whole = passed.isEmpty() ? piece : passed.append(piece).toString();
        passed.setLength(0);
        pieceStart = position;
        return whole.strip();
    }

    /** Of the word that was peeked at last. */
    long line() {
        return line;
    }

    /** It may announce what the file holds. */
    String firstLine() {
        return firstLine;
    }

    boolean hasComments() {
        return hasComments;
    }

    /** For a message: what comes next, up to a blank. */
    String quoteNext() {
        int end = position;
        while (end < text.length() && !Cursor.isBlank(text.charAt(end))) end++;
        return Cursor.quote(text.substring(position, end));
    }

    InputException unexpected(String expected) throws IOException {
        return error("expected " + expected + ", but "
                + (peek() == END ? "the file ends; it may be cut short" : "found " + quoteNext()));
    }

    InputException error(String problem) {
        return new InputException(line, problem);
    }
}
