package org.muster.formula.uvl;

import java.math.BigDecimal;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;

/** A line of a feature tree. */
sealed interface Entry {
    UvlLine line();

    /**
     * A feature, or under a dotted name the root of an import.
     *
     * @param type Boolean, Integer, Real or String
     */
    record Feature(UvlLine line, String name, String type, Attributes attributes) implements Entry {}

    /**
     * The line above some features.
     *
     * @param word its keyword, or its bounds in brackets
     */
    record Group(UvlLine line, String word, long least, long most) implements Entry {
        static final long UNBOUNDED = Long.MAX_VALUE;

        boolean isMandatory() {
            return word.equals("mandatory");
        }

        /** Otherwise the lines of its features say everything. */
        boolean isRule() {
            return !isMandatory() && !word.equals("optional");
        }
    }

    static Entry parse(UvlLine line) {
        Cursor cursor = new Cursor(line.text());
        Group group;
        if (cursor.takeWord("mandatory") || cursor.takeWord("optional"))
            group = new Group(line, cursor.since(0), 0, Group.UNBOUNDED);
        else if (cursor.takeWord("or")) group = new Group(line, "or", 1, Group.UNBOUNDED);
        else if (cursor.takeWord("alternative")) group = new Group(line, "alternative", 1, 1);
        else if (cursor.take("[")) group = parseBounds(line, cursor);
        else return parseFeature(line, cursor);
        cursor.expectEnd("the end of the line after " + Cursor.quote(group.word));
        return group;
    }

    private static Group parseBounds(UvlLine line, Cursor cursor) {
        long least = parseCount(cursor);
        long most = !cursor.take("..") ? least : cursor.take("*") ? Group.UNBOUNDED : parseCount(cursor);
        cursor.expect("]");
        return new Group(line, cursor.since(0), least, most);
    }

    private static long parseCount(Cursor cursor) {
        int start = cursor.position();
        BigDecimal count = cursor.number();
        if (count.scale() == 0 && count.unscaledValue().bitLength() < Integer.SIZE) return count.longValue();
        throw new SyntaxException(start, "a group's bounds are whole numbers below 2^31, as in [1..3]");
    }

    private static Feature parseFeature(UvlLine line, Cursor cursor) {
        String type = "Boolean";
        for (String word : List.of("Boolean", "Integer", "Real", "String")) {
            if (cursor.position() == 0 && cursor.takeWord(word)) type = word;
        }
        // With no name after it, the word is the name.
        boolean isTypeTheName = cursor.position() > 0 && (cursor.atEnd() || cursor.at("{"));
        String name = isTypeTheName ? type : parseName(cursor);
        if (cursor.takeWord("cardinality")) {
            throw new SyntaxException(
                    cursor.position(),
                    "feature cardinalities are not supported, and " + Cursor.quote(name) + " has one");
        }
        Attributes attributes = Attributes.parse(line, cursor);
        cursor.expectEnd("the end of the line (a name with blanks or signs takes double quotes)");
        return new Feature(line, name, isTypeTheName ? "Boolean" : type, attributes);
    }

    private static String parseName(Cursor cursor) {
        StringBuilder name = new StringBuilder();
        do {
            int start = cursor.position();
            boolean isQuoted = cursor.at("\"");
            String part = cursor.name();
            if (part.isEmpty() || part.contains(".")) {
                throw new SyntaxException(
                        start, "a feature's name must not be empty or hold a dot: " + Cursor.quote(part));
            }
            if (!isQuoted && !Cursor.isBare(part)) {
                throw new SyntaxException(start, "the name " + Cursor.quote(part) + " must stand in double quotes");
            }
            name.append(name.isEmpty() ? "" : ".").append(part);
        } while (cursor.take("."));
        return name.toString();
    }
}
