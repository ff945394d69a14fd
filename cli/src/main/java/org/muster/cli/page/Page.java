package org.muster.cli.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.muster.cli.print.Text;

/**
 * The frame of a report: one file that loads nothing and runs nothing, which its own policy enforces.
 *
 * @param verdict one sentence
 * @param premises what was asked beyond the file
 */
record Page(String title, String verdict, Mood mood, List<String> premises, Html body) {

    /** The colour of the verdict. */
    enum Mood {
        CONFLICT,
        FINE,
        UNKNOWN
    }

    String render() {
        Html head = new Html()
                .open("meta", "charset", "utf-8")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'")
                .element("title", title + ": Muster report");
        Html top = new Html().element("h1", title).element("p", verdict, "class", "verdict " + Text.word(mood));
        for (String premise : premises) top.element("p", premise, "class", "premise");
        return "<!DOCTYPE html>\n<html lang=\"en\"><head>" + head + "<style>\n" + style()
                + "</style></head>\n<body><main>" + top + "\n" + body
                + "\n<footer>Made by Muster.</footer></main></body></html>";
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("/META-INF/muster/report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
