package org.muster.cli.print;

import java.util.Locale;

/** Keeps what a file says from being obeyed by a terminal. */
public final class Text {
    private Text() {}

    /** Spells out control characters, and those that are invisible or turn the direction of writing. */
    public static String printable(String raw) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            int type = Character.getType(c);
            boolean hidden = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR;
            if (hidden) text.append(String.format("\\u%04x", (int) c));
            else text.append(c);
        }
        return text.toString();
    }

    /** A constant as the command spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
