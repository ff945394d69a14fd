package org.muster.cli.words;

import org.muster.cli.print.Text;

/** Text in one style. Only spans reach the screen, and a span is escaped, so no name can move the cursor. */
record Span(String text, Style style) {
    /** With its parameter of the terminal's "select graphic rendition". */
    enum Style {
        PLAIN(0),
        STRONG(1),
        /** What a reader may skip. It is kept on one line where it fits. */
        FAINT(2),
        BAD(31),
        GOOD(32);

        private final int code;

        Style(int code) {
            this.code = code;
        }

        String paint(String text) {
            return this == PLAIN ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
        }
    }

    Span {
        text = Text.printable(text);
    }

    static Span plain(String text) {
        return new Span(text, Style.PLAIN);
    }

    static Span strong(String text) {
        return new Span(text, Style.STRONG);
    }

    static Span faint(String text) {
        return new Span(text, Style.FAINT);
    }

    static Span bad(String text) {
        return new Span(text, Style.BAD);
    }

    static Span good(String text) {
        return new Span(text, Style.GOOD);
    }
}
