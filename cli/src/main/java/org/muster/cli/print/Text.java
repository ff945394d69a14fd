package org.muster.cli.print;

import java.util.HexFormat;
import java.util.Locale;

/** Keeps what a file says from being obeyed by a terminal. */
public final class Text {
    /** Letters and marks by their category, but drawn as nothing: the Hangul fillers and the grapheme joiner. */
    private static final String BLANK_LETTERS = "\u115f\u1160\u3164\uffa0\u034f";

    /** Unicode keeps this block for what is never drawn, whether or not the JDK knows the character yet. */
    private static final int FIRST_TAG = 0xE0000;

    private static final int LAST_TAG = 0xE0FFF;

    private Text() {}

    /**
     * Spells out control characters, and those that are invisible or turn the direction of writing. One above U+FFFF is
     * spelt as its two surrogates, which is what JSON needs.
     */
    public static String printable(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        for (int at = 0; at < raw.length(); ) {
            int character = raw.codePointAt(at);
            at += Character.charCount(character);
            if (!isHidden(character)) text.appendCodePoint(character);
            else
                for (char unit : Character.toChars(character))
                    text.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return text.toString();
    }

    private static boolean isHidden(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> (character >= FIRST_TAG && character <= LAST_TAG) || BLANK_LETTERS.indexOf(character) >= 0;
        };
    }

    /** A constant as the command spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
