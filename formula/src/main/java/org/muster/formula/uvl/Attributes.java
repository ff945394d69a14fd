package org.muster.formula.uvl;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.features.AttributeValue;
import org.muster.formula.features.AttributeValue.NonNumeric;

/**
 * What stands in braces after a feature.
 *
 * @param values by key, dotted where attributes are nested
 */
record Attributes(Map<String, AttributeValue> values, List<UvlLine.Span> constraints) {
    private static final Attributes NONE = new Attributes(Map.of(), List.of());
    private static final int GREATEST_DEPTH = 100;
    /** Exporters print values as Java or Python does. */
    static final Set<String> FLAGS = Set.of("true", "false", "True", "False", "null", "None");

    static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "nan", "inf");

    /** The items between braces or brackets. */
    private enum Items {
        ATTRIBUTES,
        VALUES,
        CONSTRAINTS
    }

    /** The prefix of its keys is null within a vector, where no constraint can name them. */
    private record Open(Items items, @Nullable String prefix) {
        String closer() {
            return items == Items.ATTRIBUTES ? "}" : "]";
        }
    }

    static Attributes parse(UvlLine line, Cursor cursor) {
        if (!cursor.take("{")) return NONE;
        Attributes attributes = new Attributes(new LinkedHashMap<>(), new ArrayList<>());
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(Items.ATTRIBUTES, "")));
        boolean afterItem = false;
        while (!open.isEmpty()) {
            String closer = open.element().closer();
            if (cursor.take(closer)) {
                open.pop();
                afterItem = true;
            } else if (afterItem) {
                if (!cursor.take(",")) throw cursor.unexpected("',' or '" + closer + "'");
                afterItem = false;
            } else {
                Open inner = attributes.parseItem(open.element(), line, cursor);
                afterItem = inner == null;
                if (inner != null) open.push(inner);
                if (open.size() > GREATEST_DEPTH) {
                    throw new SyntaxException(
                            cursor.position(),
                            "attributes are nested more than " + GREATEST_DEPTH + " deep, which is the limit");
                }
            }
        }
        return attributes;
    }

    /** Gives what the item opens, if anything. */
    private @Nullable Open parseItem(Open within, UvlLine line, Cursor cursor) {
        if (within.items == Items.VALUES) {
            // The UVL library writes the strings of a vector without their quotes.
            if (!cursor.atName()) return parseValue(null, cursor);
            while (cursor.atName()) cursor.name();
            return null;
        }
        if (within.items == Items.CONSTRAINTS || cursor.takeWord("constraint")) {
            int start = cursor.position();
            cursor.skipExpression();
            constraints.add(new UvlLine.Span(line, start, cursor.position()));
            return null;
        }
        if (cursor.takeWord("constraints")) {
            cursor.expect("[");
            return new Open(Items.CONSTRAINTS, null);
        }
        int start = cursor.position();
        String name = cursor.name();
        String key = within.prefix == null ? null : within.prefix + name;
        if (key != null && values.put(key, NonNumeric.FLAG) != null) {
            throw new SyntaxException(start, "the attribute " + Cursor.quote(key) + " is given twice");
        }
        return cursor.at(",") || cursor.at("}") ? null : parseValue(key, cursor);
    }

    private @Nullable Open parseValue(@Nullable String key, Cursor cursor) {
        Open inner = null;
        if (cursor.take("{")) inner = new Open(Items.ATTRIBUTES, key == null ? null : key + ".");
        else if (cursor.take("[")) inner = new Open(Items.VALUES, null);
        AttributeValue value = inner == null ? parseScalar(cursor) : NonNumeric.OTHER;
        if (key != null) values.put(key, value);
        return inner;
    }

    private static AttributeValue parseScalar(Cursor cursor) {
        if (cursor.at("'") || cursor.at("\"")) {
            cursor.quoted(cursor.at("'") ? '\'' : '"');
            return NonNumeric.OTHER;
        }
        if (FLAGS.stream().anyMatch(cursor::takeWord)) return NonNumeric.FLAG;
        boolean isNegative = !cursor.take("+") && cursor.take("-");
        if (NOT_FINITE.stream().anyMatch(cursor::takeWord)) return NonNumeric.OTHER;
        BigDecimal number = cursor.atNumber() ? cursor.number() : parsePowerOfTen(cursor);
        return new AttributeValue.Numeric(isNegative ? number.negate() : number);
    }

    /** Such as {@code 1e5}, which elsewhere is a name. */
    private static BigDecimal parsePowerOfTen(Cursor cursor) {
        SyntaxException otherwise = cursor.unexpected("a number, a 'string', true, false, '{' or '['");
        String word = cursor.atName() && !cursor.at("\"") ? cursor.name() : "";
        if (word.matches("\\d{1,100}[eE]\\d{1,3}")) return new BigDecimal(word);
        throw otherwise;
    }
}
