package org.muster.formula.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** A place in the text of an XML document, and the words that its markup is made of. */
final class XmlText {
    private static final Pattern ENCODING =
            Pattern.compile("\\s*+<\\?xml\\s[^>]{0,100}?encoding\\s*+=\\s*+[\"'](\\p{Alnum}[\\w.:-]*+)");
    private static final Pattern CHARACTER = Pattern.compile("#(?:0*(\\d{1,7})|x0*(\\p{XDigit}{1,6}))");
    private static final int LONGEST_REFERENCE = 40;

    private final String text;
    private int position;
    /** Line ends are counted when a line is asked for, from where the last count stopped. */
    private int counted;

    private long line;

    XmlText(TextLines lines) throws IOException {
        lines.skipsTo('<');
        line = lines.number() + 1;
        StringBuilder whole = new StringBuilder();
        String first = lines.next();
        if (first != null) whole.append(inDeclaredEncoding(first, lines));
        for (String next = lines.next(); next != null; next = lines.next())
            whole.append('\n').append(next);
        text = whole.toString();
    }

    /** Editors change the encoding and leave the declaration, so it decides only where the bytes are no UTF-8. */
    private static String inDeclaredEncoding(String firstLine, TextLines lines) {
        Matcher declared = ENCODING.matcher(firstLine);
        boolean isKnown = declared.lookingAt() && Charset.isSupported(declared.group(1));
        return isKnown ? lines.fallBackTo(Charset.forName(declared.group(1))) : firstLine;
    }

    long line() {
        for (; counted < position; counted++) {
            if (text.charAt(counted) == '\n') line++;
        }
        return line;
    }

    boolean atEnd() {
        return position == text.length();
    }

    boolean at(String sign) {
        return text.startsWith(sign, position);
    }

    boolean take(String sign) {
        if (!at(sign)) return false;
        position += sign.length();
        return true;
    }

    void expect(String sign) throws InputException {
        if (!take(sign)) throw unexpected("'" + sign + "'");
    }

    void skipBlanks() {
        while (!atEnd() && Cursor.isBlank(text.charAt(position))) position++;
    }

    /** Takes the closer too, and gives what comes before it. */
    String takeUpTo(String closer, String what) throws InputException {
        int end = text.indexOf(closer, position);
        if (end < 0) throw error("this " + what + " is never closed by " + closer);
        String passed = text.substring(position, end);
        position = end + closer.length();
        return passed;
    }

    /** The next character, which must be there. */
    char takeAny() throws InputException {
        if (atEnd()) throw unexpected("'>'");
        return text.charAt(position++);
    }

    String name() throws InputException {
        int start = position;
        while (!atEnd() && isNamePart(text.charAt(position))) position++;
        if (position == start) throw unexpected("a name (a < in a text is written &lt;)");
        return text.substring(start, position);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || "_-.:".indexOf(c) >= 0 || (c > 127 && !Cursor.isBlank(c));
    }

    /** In either kind of quotes. As XML demands, a tab or a line end in it is a space. */
    String attributeValue() throws InputException {
        if (!at("\"") && !at("'")) throw unexpected("a value in quotes");
        char quote = takeAny();
        StringBuilder value = new StringBuilder();
        while (!atEnd() && !at("<")) {
            char c = takeAny();
            if (c == quote) return value.toString();
            if (c == '&') appendReference(value);
            else value.append(c == '\n' || c == '\t' ? ' ' : c);
        }
        throw unexpected("the " + quote + " that closes a value (a < in it is written &lt;)");
    }

    /** Up to the next markup. */
    void appendCharacters(StringBuilder content) throws InputException {
        while (!atEnd() && text.charAt(position) != '<') {
            char c = text.charAt(position++);
            if (c == '&') appendReference(content);
            else content.append(c);
        }
    }

    private void appendReference(StringBuilder content) throws InputException {
        String ahead = text.substring(position, Math.min(text.length(), position + LONGEST_REFERENCE));
        String name = ahead.substring(0, Math.max(0, ahead.indexOf(';')));
        content.appendCodePoint(
                switch (name) {
                    case "lt" -> '<';
                    case "gt" -> '>';
                    case "amp" -> '&';
                    case "quot" -> '"';
                    case "apos" -> '\'';
                    default -> numberedCharacter(name);
                });
        position += name.length() + 1;
    }

    private int numberedCharacter(String name) throws InputException {
        Matcher number = CHARACTER.matcher(name);
        if (number.matches()) {
            int code =
                    number.group(1) != null ? Integer.parseInt(number.group(1)) : Integer.parseInt(number.group(2), 16);
            if (code > 0 && Character.isValidCodePoint(code)) return code;
        }
        if (!name.matches("#?[\\w.:-]+")) throw error("an & that starts no reference must be written &amp;");
        throw error(Cursor.quote("&" + name + ";") + " stands for no character, and entities are never expanded");
    }

    InputException unexpected(String expected) {
        if (atEnd()) return error("expected " + expected + ", but the file ends; it may be cut short");
        int end = position + 1;
        while (end < text.length() && !Cursor.isBlank(text.charAt(end))) end++;
        return error("expected " + expected + ", but found " + Cursor.quote(text.substring(position, end)));
    }

    InputException error(String problem) {
        return new InputException(line(), problem);
    }
}
