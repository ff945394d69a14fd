package org.muster.formula.mps;

import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;

/** A line that is neither blank nor a comment. */
record MpsLine(long number, String text) {
    /** A field of the fixed format, by its columns from 0. In two of them a dollar sign starts a comment. */
    private record FixedField(int start, int end, boolean takesComment) {}

    private static final List<FixedField> FIELDS = List.of(
            new FixedField(1, 3, false),
            new FixedField(4, 12, false),
            new FixedField(14, 22, true),
            new FixedField(24, 36, false),
            new FixedField(39, 47, true),
            new FixedField(49, 61, false));

    boolean isIndented() {
        return Cursor.isBlank(text.charAt(0));
    }

    /** The fields of the free format. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            while (end < text.length() && !Cursor.isBlank(text.charAt(end))) end++;
            if (end > start) words.add(text.substring(start, end));
        }
        return words;
    }

    /** Whether all its text lies within the fields of the fixed format. */
    boolean fitsColumns() {
        int from = 0;
        for (FixedField field : FIELDS) {
            if (!between(from, field.start).isEmpty()) return false;
            if (startsComment(field)) return true;
            from = field.end;
        }
        return between(from, text.length()).isEmpty();
    }

    /** The fields of the fixed format that are not empty. A name may hold blanks. */
    List<String> fixedFields() {
        List<String> fields = new ArrayList<>();
        for (FixedField field : FIELDS) {
            if (startsComment(field)) break;
            String content = between(field.start, field.end);
            if (!content.isEmpty()) fields.add(content);
        }
        return fields;
    }

    private boolean startsComment(FixedField field) {
        return field.takesComment && text.startsWith("$", field.start);
    }

    private String between(int from, int to) {
        return text.substring(Math.min(from, text.length()), Math.min(to, text.length()))
                .strip();
    }
}
