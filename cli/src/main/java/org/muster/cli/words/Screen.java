package org.muster.cli.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.muster.cli.print.Columns;

/** Paragraphs and tables that keep within a width. Spans are joined by spaces, and broken at spaces. */
public final class Screen {
    private static final int GAP = 2;

    /** A space that does not follow an operator, so that a bound stays with its sign. */
    private static final Pattern BREAK = Pattern.compile("(?<! [-+&|<=>]|[<=>!]=|=>) ");

    private final Consumer<String> out;
    private final int columns;
    private final boolean hasColour;
    private final StringBuilder line = new StringBuilder();
    private int column;
    private boolean isInBlock;

    /** A line of a table. The margin is for a number, or an indent. */
    record Row(String margin, Span head, List<Span> body) {
        int headEnd() {
            return margin.length() + Columns.of(head.text());
        }
    }

    public Screen(Consumer<String> out, int columns, boolean hasColour) {
        this.out = out;
        this.columns = columns;
        this.hasColour = hasColour;
    }

    int columns() {
        return columns;
    }

    /** An empty line, unless there is nothing above it or another. */
    void gap() {
        if (isInBlock) out.accept("");
        isInBlock = false;
    }

    /** A paragraph that stays close to what follows it. */
    void title(Span... spans) {
        gap();
        paragraph(0, spans);
        isInBlock = false;
    }

    public void note(String text) {
        hanging(GAP, List.of(Span.plain(text)));
    }

    void paragraph(int indent, Span... spans) {
        flow(List.of(spans), indent, indent);
        endLine();
    }

    /** A paragraph in which only the later lines are indented. */
    void hanging(int indent, List<Span> spans) {
        flow(spans, 0, indent);
        endLine();
    }

    /** The bodies start in one column, which is at most at two fifths of the width. A longer head has its own line. */
    void table(List<Row> rows) {
        int bodyColumn = rows.stream()
                .mapToInt(row -> row.headEnd() + GAP)
                .filter(end -> end <= 2 * columns / 5)
                .max()
                .orElse(columns / 8);
        for (Row row : rows) row(row, bodyColumn);
    }

    void row(Row row, int bodyColumn) {
        // Cases may nest deeper than the screen is wide.
        String margin = Columns.start(row.margin(), columns / 2);
        append(margin, Span.Style.PLAIN);
        flow(List.of(row.head()), margin.length(), margin.length() + GAP);
        if (column + GAP > bodyColumn && !row.body().isEmpty()) endLine();
        flow(row.body(), bodyColumn, bodyColumn);
        endLine();
    }

    private void flow(List<Span> spans, int start, int indent) {
        int next = start;
        for (Span span : spans) {
            StringBuilder run = new StringBuilder();
            int runStart = next;
            for (String word : words(span, columns - indent)) {
                int width = Columns.of(word);
                if (next + width > columns) {
                    place(run, runStart, span.style());
                    endLine();
                    runStart = next = indent;
                }
                run.append(run.isEmpty() ? "" : " ").append(word);
                next += width + 1;
            }
            place(run, runStart, span.style());
        }
    }

    /** Each fits the room. */
    private static List<String> words(Span span, int room) {
        String text = span.text();
        if (text.isEmpty()) return List.of();
        if (span.style() == Span.Style.FAINT && Columns.of(text) <= room / 2) return List.of(text);
        List<String> words = new ArrayList<>();
        for (String word : BREAK.split(text, -1)) {
            String rest = word;
            do {
                String piece = Columns.start(rest, room);
                words.add(piece);
                rest = rest.substring(piece.length());
            } while (!rest.isEmpty());
        }
        return words;
    }

    private void place(StringBuilder run, int start, Span.Style style) {
        if (run.isEmpty()) return;
        append(" ".repeat(start - column), Span.Style.PLAIN);
        append(run.toString(), style);
        run.setLength(0);
    }

    private void append(String text, Span.Style style) {
        line.append(hasColour ? style.paint(text) : text);
        column += Columns.of(text);
    }

    private void endLine() {
        out.accept(line.toString().stripTrailing());
        line.setLength(0);
        column = 0;
        isInBlock = true;
    }
}
