package org.muster.formula.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipNumbers;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** A place in an LP file, always at the start of a word or at the end. Words need no blanks between them. */
final class LpScanner {
    /** The format has no strict comparisons: {@code <} means {@code <=}. */
    enum Relation {
        AT_MOST,
        AT_LEAST,
        EQUAL;

        Relation mirrored() {
            return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
        }
    }

    private static final String RELATION_SIGNS = "<>=≤≥";
    private static final String NOT_IN_NAMES = "+-*^:[]" + RELATION_SIGNS;
    private static final char MINUS_SIGN = '\u2212';
    private static final Pattern NUMBER = Pattern.compile("\\d++/\\d++|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final TextLines lines;
    private final Matcher number = NUMBER.matcher("");
    private final StringBuilder passed = new StringBuilder();
    /** The line at hand, without its comment. Empty at the end. */
    private String text = "";

    private int position;
    private int indent;
    private long previousLine;
    private long constantLine;

    LpScanner(TextLines lines) throws IOException {
        this.lines = lines;
        skip(0);
    }

    /** Passes so many characters, and then all blanks and comments. */
    void skip(int length) throws IOException {
        passed.append(text, position, position + length);
        previousLine = lines.number();
        int end = position + length;
        position = afterBlanks(end);
        if (position > end || position == text.length()) passed.append(' ');
        while (position == text.length() && nextLine()) {}
    }

    private boolean nextLine() throws IOException {
        String next = lines.next();
        int comment = next == null ? -1 : next.indexOf('\\');
        if (next != null && next.startsWith("\\* constant term =")) constantLine = lines.number();
        text = next == null ? "" : (comment < 0 ? next : next.substring(0, comment)).replace(MINUS_SIGN, '-');
        indent = afterBlanks(0);
        position = indent;
        return next != null;
    }

    private int afterBlanks(int from) {
        int end = from;
        while (end < text.length() && Cursor.isBlank(text.charAt(end))) end++;
        return end;
    }

    boolean atEnd() {
        return text.isEmpty();
    }

    long line() {
        return Math.max(1, lines.number());
    }

    /** That of the comment in which GLPK keeps the objective's constant, or 0. */
    long constantLine() {
        return constantLine;
    }

    boolean startsLine() {
        return position == indent;
    }

    int indent() {
        return indent;
    }

    /** Tries a pattern here. */
    Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length());
    }

    boolean at(String symbol) {
        return text.startsWith(symbol, position);
    }

    boolean take(String symbol) throws IOException {
        if (!at(symbol)) return false;
        skip(symbol.length());
        return true;
    }

    boolean atSign() {
        return at("+") || (at("-") && !at("->"));
    }

    /** Whether the signs that come next, which may be none, make a minus. */
    boolean takeSigns() throws IOException {
        boolean isNegative = false;
        for (; atSign(); skip(1)) isNegative ^= at("-");
        return isNegative;
    }

    boolean atRelation() {
        return !atEnd() && RELATION_SIGNS.indexOf(text.charAt(position)) >= 0;
    }

    Relation relation() throws IOException {
        if (!atRelation()) throw unexpected("<=, >= or =");
        boolean isPair = at("<=") || at("=<") || at(">=") || at("=>") || at("==");
        Relation relation = at("<") || at("=<") || at("≤")
                ? Relation.AT_MOST
                : at(">") || at("=>") || at("≥") ? Relation.AT_LEAST : Relation.EQUAL;
        skip(isPair ? 2 : 1);
        return relation;
    }

    boolean atNumber() {
        return !atEnd() && startsNumber(text.charAt(position));
    }

    private static boolean startsNumber(char c) {
        return c == '.' || (c >= '0' && c <= '9');
    }

    /** Without a sign. A name may follow at once, as in {@code 2x}. */
    BigDecimal number() throws IOException {
        if (!number.reset(text).region(position, text.length()).lookingAt()) throw unexpected("a number");
        int end = number.end();
        if (text.startsWith(",", end) || text.startsWith(".", end)) end = endOfName(end);
        BigDecimal value = MipNumbers.finite(text.substring(position, end), line());
        skip(end - position);
        return value;
    }

    boolean atInfinity() {
        return MipNumbers.isInfinity(peekName());
    }

    /** A number with its sign, which may be infinite. */
    BigDecimal limit() throws IOException {
        boolean isNegative = takeSigns();
        BigDecimal magnitude = atInfinity() ? MipNumbers.limit(name(), line()) : number();
        return isNegative ? magnitude.negate() : magnitude;
    }

    boolean atName() {
        return !atEnd() && !atNumber() && isNamePart(text.charAt(position));
    }

    /** Empty if none comes next. */
    String peekName() {
        return atName() ? text.substring(position, endOfName(position)) : "";
    }

    String name() throws IOException {
        if (!atName()) throw unexpected("the name of a variable");
        String name = peekName();
        skip(name.length());
        return name;
    }

    /** Gurobi writes indices in square brackets, within which a name may hold signs. */
    private int endOfName(int start) {
        int end = start;
        for (int open = 0; end < text.length() && !Cursor.isBlank(text.charAt(end)); end++) {
            char c = text.charAt(end);
            if (c == '[') open++;
            else if (c == ']' && open > 0) open--;
            else if (open == 0 && !isNamePart(c)) break;
        }
        return end;
    }

    private static boolean isNamePart(char c) {
        return NOT_IN_NAMES.indexOf(c) < 0 && !Character.isISOControl(c);
    }

    /** Any word before a colon is a label, such as {@code 12} or {@code max-load}. */
    private int endOfLabel() {
        int end = position;
        while (end < text.length() && !Cursor.isBlank(text.charAt(end)) && ":<>=".indexOf(text.charAt(end)) < 0) end++;
        return end > position && text.startsWith(":", afterBlanks(end)) ? end : -1;
    }

    boolean atLabel() {
        return endOfLabel() >= 0;
    }

    /** Without its colon, or null if none comes next. */
    @Nullable
    String takeLabel() throws IOException {
        int end = endOfLabel();
        if (end < 0) return null;
        String label = text.substring(position, end);
        skip(afterBlanks(end) + 1 - position);
        return label;
    }

    void skipLine() throws IOException {
        skip(text.length() - position);
    }

    /** What was passed since the last call, on one line and without comments. */
    String passed() {
        String words = passed.toString().strip();
        passed.setLength(0);
        return words;
    }

    InputException unexpected(String expected) {
        if (atEnd())
            return new InputException(
                    previousLine, "expected " + expected + ", but the file ends; it may be cut short");
        int end = position;
        while (end < text.length() && !Cursor.isBlank(text.charAt(end))) end++;
        return new InputException(
                line(), "expected " + expected + ", but found " + Cursor.quote(text.substring(position, end)));
    }
}
