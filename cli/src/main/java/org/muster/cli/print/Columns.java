package org.muster.cli.print;

/** Measures and cuts text in the columns of a font of fixed width. */
public final class Columns {
    private static final String GAP = "...";

    /** First and last of each range of East Asian characters and emoji, which take two columns. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6,
        0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private Columns() {}

    public static int of(String text) {
        int columns = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) columns += of(text.codePointAt(at));
        return columns;
    }

    private static int of(int character) {
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) return 0;
        for (int i = 0; i < WIDE.length && character >= WIDE[i]; i += 2) {
            if (character <= WIDE[i + 1]) return 2;
        }
        return 1;
    }

    /** With spaces before it, to at least this width. */
    public static String padded(String text, int columns) {
        return " ".repeat(Math.max(0, columns - of(text))) + text;
    }

    /** The longest start that fits. */
    public static String start(String text, int columns) {
        int end = 0;
        for (int left = columns; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            left -= of(text.codePointAt(end));
            if (left < 0) break;
        }
        return text.substring(0, end);
    }

    private static String end(String text, int columns) {
        int start = text.length();
        for (int left = columns; start > 0; start = text.offsetByCodePoints(start, -1)) {
            left -= of(text.codePointBefore(start));
            if (left < 0) break;
        }
        return text.substring(start);
    }

    /** Generated names differ at their ends, and a sum has its bound there, so the middle goes: whole words if it can. */
    public static String cut(String text, int columns) {
        if (of(text) <= columns) return text;
        int half = (columns - GAP.length()) / 2;
        String start = start(text, half);
        String end = end(text, half);
        int lastSpace = start.lastIndexOf(' ');
        int firstSpace = end.indexOf(' ');
        boolean hasWords = lastSpace > start.length() / 2 && firstSpace >= 0 && firstSpace < end.length() / 2;
        return hasWords ? start.substring(0, lastSpace + 1) + GAP + end.substring(firstSpace) : start + GAP + end;
    }
}
