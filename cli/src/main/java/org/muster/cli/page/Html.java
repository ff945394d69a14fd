package org.muster.cli.page;

import java.util.Locale;
import org.muster.cli.print.Text;

/** Markup being written. Tags and attribute names are ours; every text and value is escaped, so none becomes markup. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    /** The attributes are names and values in turn. */
    Html open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1].toString()).out.append('"');
        }
        out.append('>');
        return this;
    }

    Html close(String... tags) {
        for (String tag : tags) out.append("</").append(tag).append('>');
        return this;
    }

    Html element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        out.append(Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
        return this;
    }

    Html heading(String title, String hint) {
        return element("h2", title).element("p", hint, "class", "hint");
    }

    Html details(boolean isOpen, String style) {
        return isOpen ? open("details", "class", style, "open", "") : open("details", "class", style);
    }

    /** Filled to a share from 0 to 1. */
    Html bar(double share) {
        return open("div", "class", "track")
                .element("div", "", "class", "bar", "style", String.format(Locale.ROOT, "width:%.1f%%", 100 * share))
                .close("div");
    }

    /** A warning that what follows is not the whole truth. */
    Html caveat(String text) {
        return element("p", text, "class", "caveat");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
