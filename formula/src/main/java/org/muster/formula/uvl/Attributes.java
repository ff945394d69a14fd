package org.muster.formula.uvl;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;

/**
 * What stands in braces after a feature.
 *
 * @param values by key, dotted where attributes are nested; empty for a value that is no number
 */
record Attributes(Map<String, Optional<BigDecimal>> values, List<UvlLine.Span> constraints) {
    private static final Attributes NONE = new Attributes(Map.of(), List.of());
    private static final int GREATEST_DEPTH = 100;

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
        Attributes attributes = new Attributes(new HashMap<>(), new ArrayList<>());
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
        if (within.items == Items.VALUES) return parseValue(null, cursor);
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
        if (key != null && values.put(key, Optional.empty()) != null) {
            throw new SyntaxException(start, "the attribute " + Cursor.quote(key) + " is given twice");
        }
        return cursor.at(",") || cursor.at("}") ? null : parseValue(key, cursor);
    }

    private @Nullable Open parseValue(@Nullable String key, Cursor cursor) {
        if (cursor.take("{")) return new Open(Items.ATTRIBUTES, key == null ? null : key + ".");
        if (cursor.take("[")) return new Open(Items.VALUES, null);
        if (cursor.at("'") || cursor.at("\"")) {
            cursor.quoted(cursor.at("'") ? '\'' : '"');
        } else if (!cursor.takeWord("true") && !cursor.takeWord("false")) {
            boolean isNegative = cursor.take("-");
            if (!cursor.atNumber()) throw cursor.unexpected("a number, a 'string', true, false, '{' or '['");
            BigDecimal number = cursor.number();
            if (key != null) values.put(key, Optional.of(isNegative ? number.negate() : number));
        }
        return null;
    }
}
