package org.muster.formula.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a text, and the words that expressions and their files are made of. Blanks between words are skipped. */
public final class Cursor {
    private static final int LONGEST_NUMBER = 1000;
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_PEEK = 100;
    /** What UVL allows in a bare name besides letters and digits. */
    private static final String NAME_SIGNS = "_#§%?\\';";

    /** An exponent needs a dot before it or a sign of its own, since {@code 1e5} may be a name. */
    private static final Pattern NUMBER =
            Pattern.compile("\\d*+\\.\\d++(?:[eE][-+]?\\d{1,3}+(?!\\d))?|\\d++(?:[eE][-+]\\d{1,3}+(?!\\d))?");

    private final String text;
    private int position;

    public Cursor(String text) {
        this.text = text;
    }

    /** Where the next word starts, from 0. */
    public int position() {
        while (position < text.length() && isBlank(text.charAt(position))) position++;
        return position;
    }

    /** No-break spaces count, since text that is pasted from a document has them. */
    public static boolean isBlank(char c) {
        if (c > ' ' && c < 127) return false;
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    public boolean atEnd() {
        return position() == text.length();
    }

    public boolean at(String symbol) {
        return !atEnd() && text.charAt(position) == symbol.charAt(0) && text.startsWith(symbol, position);
    }

    public boolean take(String symbol) {
        if (!at(symbol)) return false;
        position += symbol.length();
        return true;
    }

    public void expect(String symbol) {
        if (!take(symbol)) throw unexpected("'" + symbol + "'");
    }

    public void expectEnd(String expected) {
        if (!atEnd()) throw unexpected(expected);
    }

    /** Goes on to the comma or closing bracket that ends an expression in a list. */
    public void skipExpression() {
        for (int open = 0; !atEnd() && (open > 0 || !(at(",") || at("]") || at("}"))); ) {
            if (atName()) name();
            else if (at("'")) quoted('\'');
            else if (take("(")) open++;
            else if (take(")")) open--;
            else position++;
        }
    }

    /** Takes a keyword, unless it is only the beginning of a name. */
    public boolean takeWord(String word) {
        return at(word) && endOfBareName(position) == position + word.length() && take(word);
    }

    /** What the next word would be if it ended at each plus or minus sign in it, or at its end. Nothing is taken. */
    List<String> peekWords() {
        List<String> words = new ArrayList<>();
        int start = position();
        int last = Math.min(text.length(), start + LONGEST_PEEK);
        int end = start;
        for (; end < last && (isNamePart(text.charAt(end)) || ".+-".indexOf(text.charAt(end)) >= 0); end++) {
            if (text.charAt(end) == '+' || text.charAt(end) == '-') words.add(text.substring(start, end));
        }
        words.add(text.substring(start, end));
        return words;
    }

    /** What was taken since a position. */
    public String since(int start) {
        return text.substring(start, position).strip();
    }

    public boolean atNumber() {
        int end = endOfNumber();
        return end > position && endOfBareName(position) <= end;
    }

    private int endOfNumber() {
        if (atEnd() || !(text.charAt(position) == '.' || Character.isDigit(text.charAt(position)))) return position;
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        return number.lookingAt() ? number.end() : position;
    }

    /** Without a sign. */
    public BigDecimal number() {
        if (!atNumber()) throw unexpected("a number");
        int start = position;
        int end = endOfNumber();
        if (end - start > LONGEST_NUMBER) {
            throw new SyntaxException(
                    start, "a number has more than " + LONGEST_NUMBER + " digits, which is the limit");
        }
        position = end;
        return new BigDecimal(text.substring(start, end));
    }

    public boolean atName() {
        return at("\"") || (endOfBareName(position) > position && !at("'") && !atNumber());
    }

    /** Names with dots between them, as one. */
    public String reference() {
        StringBuilder reference = new StringBuilder(name());
        while (take(".")) reference.append('.').append(name());
        return reference.toString();
    }

    /** Bare, or in double quotes, within which a quote is written twice. */
    public String name() {
        if (!atName()) throw unexpected("a name");
        if (!at("\"")) {
            int start = position;
            position = endOfBareName(start);
            return text.substring(start, position);
        }
        StringBuilder name = new StringBuilder(quoted('"'));
        while (text.startsWith("\"", position)) name.append('"').append(quoted('"'));
        return name.toString();
    }

    /** What stands between the quote that comes next and its partner. */
    public String quoted(char quote) {
        int start = position();
        int end = text.indexOf(quote, start + 1);
        if (end < 0) throw new SyntaxException(start, "this " + quote + " is never closed");
        position = end + 1;
        return text.substring(start + 1, end);
    }

    private int endOfBareName(int start) {
        int end = start;
        while (end < text.length() && isNamePart(text.charAt(end))) end++;
        return end;
    }

    /** Accents may be characters of their own, as macOS stores them. */
    public static boolean isNamePart(char c) {
        if (Character.isLetterOrDigit(c) || NAME_SIGNS.indexOf(c) >= 0) return true;
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** A name as it must be written. */
    public static String spell(String name) {
        return isBare(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Whether it needs no quotes: it is no constant, and each part between dots starts with a letter or a low line. */
    public static boolean isBare(String name) {
        boolean startsPart = true;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (startsPart ? !Character.isLetter(c) && c != '_' : !isNamePart(c) && c != '.') return false;
            startsPart = c == '.';
        }
        Cursor start = new Cursor(name);
        return !startsPart && !start.takeWord("true") && !start.takeWord("false");
    }

    public SyntaxException unexpected(String expected) {
        if (atEnd()) return new SyntaxException(position, "expected " + expected + ", but nothing follows");
        int end = position + 1;
        while (end < text.length() && !isBlank(text.charAt(end))) end++;
        return new SyntaxException(
                position, "expected " + expected + ", but found " + quote(text.substring(position, end)));
    }

    /** For a message: short, and with what a terminal would hide or obey spelled out. */
    public static String quote(String raw) {
        StringBuilder quoted = new StringBuilder("'");
        raw.codePoints().limit(LONGEST_QUOTE).forEach(c -> {
            boolean isPlain = (c >= ' ' && c < 127) || Character.isLetter(c);
            quoted.append(isPlain ? Character.toString(c) : String.format("<U+%04X>", c));
        });
        return quoted.append(raw.codePointCount(0, raw.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }
}
