package org.muster.cli.print;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A JSON object, written in the order of its fields. */
final class JsonObject {
    private final StringBuilder text = new StringBuilder();

    /** A value is a string, a number, a boolean, an object, a list of values, or an optional one that may be null. */
    JsonObject with(String name, Object value) {
        text.append(text.isEmpty() ? "" : ",").append(json(name)).append(':').append(json(value));
        return this;
    }

    /** Leaves the field out if there is no value. */
    JsonObject withAny(String name, Optional<?> value) {
        return value.isPresent() ? with(name, value) : this;
    }

    private static String json(Object value) {
        if (value instanceof String raw)
            return '"' + Text.printable(raw.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
        if (value instanceof Optional<?> optional)
            return optional.map(JsonObject::json).orElse("null");
        if (value instanceof List<?> items)
            return items.stream().map(JsonObject::json).collect(Collectors.joining(",", "[", "]"));
        return value.toString();
    }

    /** Without the closing brace, for a writer that adds fields of its own. */
    String opening() {
        return "{" + text;
    }

    @Override
    public String toString() {
        return opening() + "}";
    }
}
