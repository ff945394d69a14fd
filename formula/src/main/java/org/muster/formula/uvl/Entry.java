package org.muster.formula.uvl;

import java.math.BigDecimal;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.features.FeatureGroup;

/** A line of a feature tree. */
sealed interface Entry {
    UvlLine line();

    /**
     * A feature, or under a dotted name the root of an import.
     *
     * @param type Boolean, Integer, Real or String
     * @param isRepeated whether it has a cardinality other than exactly one
     */
    record Feature(UvlLine line, String name, String type, boolean isRepeated, Attributes attributes)
            implements Entry {}

    /** The line above some features. */
    record Group(UvlLine line, FeatureGroup kind) implements Entry {}

    static Entry parse(UvlLine line) {
        Cursor cursor = new Cursor(line.text());
        FeatureGroup kind;
        if (cursor.takeWord("mandatory")) kind = FeatureGroup.MANDATORY;
        else if (cursor.takeWord("optional")) kind = FeatureGroup.OPTIONAL;
        else if (cursor.takeWord("or")) kind = FeatureGroup.OR;
        else if (cursor.takeWord("alternative")) kind = FeatureGroup.ALTERNATIVE;
        else if (cursor.at("[")) kind = parseBounds(cursor);
        else return parseFeature(line, cursor);
        cursor.expectEnd("the end of the line after " + Cursor.quote(kind.word()));
        return new Group(line, kind);
    }

    private static FeatureGroup parseBounds(Cursor cursor) {
        int start = cursor.position();
        cursor.expect("[");
        long least = parseCount(cursor);
        long most = !cursor.take("..") ? least : cursor.take("*") ? FeatureGroup.UNBOUNDED : parseCount(cursor);
        cursor.expect("]");
        return new FeatureGroup(cursor.since(start), least, most);
    }

    private static long parseCount(Cursor cursor) {
        int start = cursor.position();
        BigDecimal count = cursor.number();
        if (count.scale() == 0 && count.unscaledValue().bitLength() < Integer.SIZE) return count.longValue();
        throw new SyntaxException(start, "bounds are whole numbers below 2^31, as in [1..3]");
    }

    private static Feature parseFeature(UvlLine line, Cursor cursor) {
        String type = "Boolean";
        for (String word : List.of("Boolean", "Integer", "Real", "String")) {
            if (cursor.position() == 0 && cursor.takeWord(word)) type = word;
        }
        // With no name after it, the word is the name.
        boolean isTypeTheName = cursor.position() > 0 && (cursor.atEnd() || cursor.at("{"));
        String name = isTypeTheName ? type : parseName(cursor);
        FeatureGroup instances = cursor.takeWord("cardinality") ? parseBounds(cursor) : null;
        boolean isRepeated = instances != null && (instances.least() != 1 || instances.most() != 1);
        Attributes attributes = Attributes.parse(line, cursor);
        cursor.expectEnd("the end of the line (a name with blanks or signs takes double quotes)");
        return new Feature(line, name, isTypeTheName ? "Boolean" : type, isRepeated, attributes);
    }

    private static String parseName(Cursor cursor) {
        StringBuilder name = new StringBuilder();
        do {
            int start = cursor.position();
            boolean isQuoted = cursor.at("\"");
            String part = parseNamePart(cursor);
            if (part.isEmpty() || part.contains(".")) {
                throw new SyntaxException(
                        start, "a feature's name must not be empty or hold a dot: " + Cursor.quote(part));
            }
            if (!isQuoted && !Cursor.isBare(part) && !Character.isDigit(part.charAt(0))) {
                throw new SyntaxException(start, "the name " + Cursor.quote(part) + " must stand in double quotes");
            }
            name.append(name.isEmpty() ? "" : ".").append(part);
        } while (cursor.take("."));
        return name.toString();
    }

    /** The grammar wants quotes around a name that starts with a digit, but flamapy writes 3D and 2024 bare. */
    private static String parseNamePart(Cursor cursor) {
        if (!cursor.atNumber()) return cursor.name();
        int start = cursor.position();
        cursor.number();
        return cursor.since(start);
    }
}
