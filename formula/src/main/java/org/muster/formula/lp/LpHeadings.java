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

        /** After the word comes a colon that ends the line, or else the next character, if the line has one. */
        private final Pattern pattern;

        Section(String words) {
            pattern = Pattern.compile(
                    "(?i)(?<word>" + words + ")(?=[\\s\\h:]|$)[\\s\\h]*+(?:(?<colon>:)[\\s\\h]*+$|(?<next>.?))");
        }
    }

    private static final Section[] SECTIONS = Section.values();

    private record FoundHeading(Section section, int length, boolean hasColon) {}

    private final LpScanner in;
    private final MipModel model;
    private @Nullable Section current;
    /** The first heading shows how far the file indents them, and whether they end in a colon, as labels do. */
    private int indent;

    private boolean takeColons;
    private boolean isLastEntryIndented;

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
        FoundHeading next = peek();
        if (next == null) return null;
        if (current == null) {
            indent = in.indent();
            takeColons = next.hasColon;
        }
        current = next.section;
        isLastEntryIndented = false;
        in.skip(next.length);
        return current;
    }

    private @Nullable FoundHeading peek() throws InputException {
        if (!in.startsLine()) return null;
        for (Section section : SECTIONS) {
            Matcher match = in.matcher(section.pattern);
            if (!match.lookingAt() || !mayComeNext(section)) continue;
            String word = match.group("word");
            boolean hasColon = match.group("colon") != null;
            if (hasColon ? isHeadingWithColon(word) : isHeading(section, word, match.group("next"))) {
                return new FoundHeading(section, match.end(hasColon ? "colon" : "word") - match.start(), hasColon);
            }
        }
        isLastEntryIndented = in.indent() > indent;
        return null;
    }

    private boolean mayComeNext(Section section) {
        if (current == null) return true;
        return section != Section.OBJECTIVE && (section != Section.CONSTRAINTS || current == Section.OBJECTIVE);
    }

    /** For a word and a colon that are alone on their line, which may also be the label of a row. */
    private boolean isHeadingWithColon(String word) {
        return current == null || isPhrase(word) || (takeColons && in.indent() <= indent);
    }

    /** No name has a blank. */
    private static boolean isPhrase(String word) {
        return word.chars().anyMatch(c -> Cursor.isBlank((char) c));
    }

    private boolean isHeading(Section section, String word, String next) throws InputException {
        if (next.equals(":")) return false;
        if (current == null || isPhrase(word)) return true;
        boolean signMayFollow = section == Section.CONSTRAINTS || section == Section.BOUNDS;
        if (!next.isEmpty() && (signMayFollow ? "<>=" : "<>=+-").contains(next)) return false;
        boolean isVariable = model.findColumn(word) != null;
        boolean listsNames = current == Section.INTEGERS || current == Section.BINARIES;
        if (in.indent() > indent) return !isVariable && (next.isEmpty() || listsNames);
        if (!isVariable || isLastEntryIndented) return true;
        throw new InputException(
                in.line(),
                Cursor.quote(word) + " has two readings, as a heading and as a variable; indent the variables, or write"
                        + " the heading in other letter case");
    }
}
