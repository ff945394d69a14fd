package org.muster.formula.uvl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Drops comments and empty lines, and joins the lines that a bracket or a comment spans. */
final class LineJoiner {
    private static final int MOST_LINES = 5_000_000;

    private final TextLines source;
    private final List<UvlLine> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Doubt> doubts;
    private long start;
    private boolean doubtsIndent;
    private String indent = "";
    private int openBrackets;
    /** The line on which the open block comment began, or 0. */
    private long commentStart;

    private LineJoiner(TextLines source, List<Doubt> doubts) {
        this.source = source;
        this.doubts = doubts;
    }

    static List<UvlLine> read(TextLines source, List<Doubt> doubts) throws IOException {
        LineJoiner joiner = new LineJoiner(source, doubts);
        for (String raw = source.next(); raw != null; raw = source.next()) joiner.add(raw);
        if (joiner.commentStart > 0)
            throw new InputException(joiner.commentStart, "this comment is never closed by */");
        if (joiner.openBrackets > 0) throw new InputException(joiner.start, "a bracket of this line is never closed");
        return joiner.lines;
    }

    private void add(String raw) throws InputException {
        if (source.number() > MOST_LINES) {
            throw new InputException(
                    source.number(), "there are more than " + MOST_LINES + " lines, which is the limit");
        }
        int at = 0;
        if (text.isEmpty()) {
            while (at < raw.length() && Cursor.isBlank(raw.charAt(at))) at++;
            start = source.number();
            if (commentStart == 0) indent = raw.substring(0, at);
            doubtsIndent = commentStart > 0 && !indent.equals(raw.substring(0, at));
        }
        while (at < raw.length()) at = commentStart > 0 ? skipComment(raw, at) : take(raw, at);
        if (text.isEmpty()) return;
        if (openBrackets > 0 || commentStart > 0) {
            text.append('\n');
        } else {
            lines.add(new UvlLine(start, indent, text.toString(), doubtsIndent));
            text.setLength(0);
        }
    }

    private int skipComment(String raw, int at) {
        int end = raw.indexOf("*/", at);
        if (end < 0) return raw.length();
        commentStart = 0;
        return end + 2;
    }

    /** Takes one character, a quotation or the start of a comment, and gives the place after it. */
    private int take(String raw, int at) throws InputException {
        char c = raw.charAt(at);
        if (c == '/' && raw.startsWith("//", at)) return raw.length();
        if (c == '/' && raw.startsWith("/*", at)) {
            commentStart = source.number();
            if (!text.isEmpty()) text.append(' ');
            return at + 2;
        }
        // A bare name may hold an apostrophe.
        if (c == '"' || (c == '\'' && (at == 0 || !Cursor.isNamePart(raw.charAt(at - 1))))) {
            if (c == '\'' && followsKey()) return takeAttributeString(raw, at);
            int end = raw.indexOf(c, at + 1);
            if (end < 0) throw new InputException(source.number(), "a " + c + " is not closed on its line");
            text.append(raw, at, end + 1);
            return end + 1;
        }
        if (c == '(' || c == '[' || c == '{') openBrackets++;
        else if ((c == ')' || c == ']' || c == '}') && openBrackets > 0) openBrackets--;
        if (!text.isEmpty() || !Cursor.isBlank(c)) text.append(c);
        return at + 1;
    }

    private boolean followsKey() {
        int last = text.length() - 1;
        while (last >= 0 && Cursor.isBlank(text.charAt(last))) last--;
        return openBrackets > 0 && (text.charAt(last) == '"' || Cursor.isNamePart(text.charAt(last)));
    }

    /** No rule can use what it says, so its apostrophes are dropped, and later steps need not tell them from its end. */
    private int takeAttributeString(String raw, int at) throws InputException {
        int end = AttributeString.end(raw, at);
        if (end < 0) throw new InputException(source.number(), "a string is not closed by a ' before ',' or '}'");
        String content = raw.substring(at + 1, end);
        if (AttributeString.mayBeSeveral(content)) {
            doubts.add(new Doubt(
                    source.number(),
                    Cursor.quote(content) + " is read as one string with apostrophes, but may be several attributes"));
        }
        text.append('\'').append(content.replace("'", "")).append('\'');
        return end + 1;
    }
}
