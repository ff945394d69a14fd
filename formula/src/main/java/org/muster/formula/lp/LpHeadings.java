package org.muster.formula.lp;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipModel;
import org.muster.solver.InputException;

/**
 * Tells the heading of a section from a variable such as {@code bin}, {@code gen} or {@code max}. Solvers take a word in
 * the first column for a heading, but PuLP writes names there, and people indent headings.
 */
final class LpHeadings {
    enum Section {
        OBJECTIVE("(?:min|max)(?:imi[sz]e|imum)?"),
        CONSTRAINTS("subject\\h++to|such\\h++that|s\\.t\\.|st\\.?"),
        MORE_CONSTRAINTS("lazy\\h++constraints|user\\h++cuts"),
        NON_LINEAR("general\\h++constraints?|gencons|pwl(?:obj)?"),
        BOUNDS("bounds?"),
        INTEGERS("generals?|gen|integers?|int"),
        BINARIES("binary|binaries|bin"),
        SEMI_CONTINUOUS("semi-continuous|semis?"),
        SOS("sos[12]?"),
        END("end");

        /** Its second group is what follows on the line: nothing, or one character. */
        private final Pattern pattern;

        Section(String words) {
            pattern = Pattern.compile("(?i)(" + words + ")(?=[\\s\\h:]|$)[\\s\\h]*+(:[\\s\\h]*+$|.?)");
        }
    }

    private static final Pattern ALONE = Pattern.compile("[^:]*+:[\\s\\h]*+");
    private static final Section[] SECTIONS = Section.values();

    private final LpScanner in;
    private final MipModel model;
    private @Nullable Section current;
    /** That of the first heading. */
    private int indent;

    private int length;

    LpHeadings(LpScanner in, MipModel model) {
        this.in = in;
        this.model = model;
    }

    boolean atSectionEnd() throws InputException {
        return in.atEnd() || peek() != null;
    }

    /** Null if no heading comes next. */
    @Nullable
    Section take() throws IOException {
        Section next = peek();
        if (next == null) return null;
        if (current == null) indent = in.indent();
        current = next;
        in.skip(length);
        return next;
    }

    private @Nullable Section peek() throws InputException {
        if (!in.startsLine() || !in.atName()) return null;
        for (Section section : SECTIONS) {
            Matcher match = in.matcher(section.pattern);
            if (!match.lookingAt() || !isHeading(section, match.group(1), match.group(2))) continue;
            length = (match.group(2).startsWith(":") ? match.end() : match.end(1)) - match.start();
            return section;
        }
        return null;
    }

    private boolean isHeading(Section section, String word, String following) throws InputException {
        if (following.startsWith(":"))
            return word.indexOf(' ') > 0
                    || (current == null && in.matcher(ALONE).matches());
        if (current == null) return true;
        if (section == Section.OBJECTIVE || (section == Section.CONSTRAINTS && current != Section.OBJECTIVE))
            return false;
        boolean isVariable = model.findColumn(word) != null;
        if (in.indent() > indent) return !isVariable && (following.isEmpty() || word.indexOf(' ') > 0);
        boolean isOperand = !following.isEmpty()
                && (section == Section.CONSTRAINTS || section == Section.BOUNDS ? "<>=" : "<>=+-").contains(following);
        if (isOperand) return false;
        if (!isVariable) return true;
        throw new InputException(
                in.line(),
                Cursor.quote(word) + " has two readings, as a heading and as a variable; indent the variable, or write"
                        + " the heading in other letter case");
    }
}
