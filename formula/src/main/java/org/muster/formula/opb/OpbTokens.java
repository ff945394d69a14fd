package org.muster.formula.opb;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** The tokens of an OPB file, one at a time. They need no blanks between them, and a constraint may span lines. */
final class OpbTokens {
    enum Kind {
        /** Such as {@code @budget}, {@code c1:} or {@code min:}. */
        LABEL,
        NUMBER,
        NAME,
        RELATION,
        /** Any other single character. */
        SIGN,
        END
    }

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\d_\\[\\](){}^.,$#']*+";
    /** One group for each kind. A hyphen before a letter might be part of a name or a minus, so it makes no token. */
    private static final Pattern TOKEN = Pattern.compile("(@[^\\s\\h]++|" + NAME + "\\h*+:)|(\\d++(?![.,]\\d))|(" + NAME
            + "(?!-\\p{L}))|([<>=]=?)|([-+*~;]|[^\\s\\h]++)");

    private static final Kind[] KINDS = Kind.values();

    private final TextLines lines;
    private final Matcher matcher = TOKEN.matcher("");
    private final StringBuilder taken = new StringBuilder();
    private boolean afterBlank;

    Kind kind = Kind.END;
    String text = "";
    long line = 1;
    /** The first line, which may announce what the file holds. */
    String header = "";

    OpbTokens(TextLines lines) throws IOException {
        this.lines = lines;
        advance();
    }

    /** Gives the text of the token that it leaves. */
    String advance() throws IOException {
        String left = text;
        taken.append(afterBlank && !taken.isEmpty() ? " " : "").append(left);
        int end = kind == Kind.END ? -1 : matcher.end();
        boolean startsComment = left.equals(";");
        while (!matcher.find() || (startsComment && matcher.group().equals("*"))) {
            String next = lines.next();
            if (next == null) {
                kind = Kind.END;
                text = "";
                return left;
            }
            if (header.isEmpty()) header = next.strip();
            matcher.reset(next);
            startsComment = true;
            end = -1;
        }
        afterBlank = matcher.start() > end;
        int group = 1;
        while (matcher.start(group) < 0) group++;
        kind = KINDS[group - 1];
        text = matcher.group();
        line = lines.number();
        return left;
    }

    boolean take(String sign) throws IOException {
        if (!text.equals(sign)) return false;
        advance();
        return true;
    }

    /** What was passed since the last call, on one line. */
    String passed() {
        String passed = taken.toString();
        taken.setLength(0);
        return passed;
    }

    InputException unexpected(String expected) {
        return new InputException(
                line,
                "expected " + expected + ", but "
                        + (kind == Kind.END ? "the file ends; it may be cut short" : "found " + Cursor.quote(text)));
    }
}
