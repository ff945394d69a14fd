package org.muster.cli.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.cli.print.Columns;
import org.muster.cli.words.Screen.Row;

class ScreenTest {
    private static final List<String> PIECES = List.of(
            " ",
            " ",
            "a",
            "rule",
            "x".repeat(37),
            "\u8eca\u4e21",
            "e\u0301",
            Character.toString(0x1F6B2),
            "\u001b[2J",
            "\n");

    private static String shown(int columns, boolean hasColour, Consumer<Screen> writer) {
        StringBuilder lines = new StringBuilder();
        writer.accept(new Screen(line -> lines.append(line).append('\n'), columns, hasColour));
        return lines.toString();
    }

    @Test
    void bodiesLineUpAndWrapUnderThemselves() {
        List<Row> rows = List.of(
                new Row(
                        "1. ",
                        Span.strong("Rack"),
                        List.of(Span.plain("line 14: ChildSeat => Rack"), Span.faint("(from 1, 2)"))),
                new Row("2. ", Span.strong("\u8eca"), List.of(Span.plain("wide"))),
                new Row("3. ", Span.strong("a head that is too long"), List.of(Span.plain("below"))));
        assertEquals("""
                1. Rack  line 14: ChildSeat => Rack
                         (from 1, 2)
                2. \u8eca    wide
                3. a head that is too long
                         below
                """, shown(42, false, screen -> screen.table(rows)));
    }

    @Test
    void anyTableFitsLosesNothingAndDiffersInColourByColourAlone() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            int columns = 40 + random.nextInt(60);
            List<Row> rows = Stream.generate(() ->
                            new Row(" ".repeat(random.nextInt(60)), span(random), List.of(span(random), span(random))))
                    .limit(3)
                    .toList();
            String plain = shown(columns, false, screen -> screen.table(rows));
            String coloured = shown(columns, true, screen -> screen.table(rows));
            String given = rows.stream()
                    .map(row -> row.head().text()
                            + row.body().get(0).text()
                            + row.body().get(1).text())
                    .collect(Collectors.joining());
            assertTrue(plain.lines().allMatch(line -> Columns.of(line) <= columns), plain);
            assertEquals(given.replace(" ", ""), plain.replaceAll("[ \n]", ""));
            assertEquals(-1, plain.indexOf('\u001b'));
            assertEquals(plain, coloured.replaceAll("\u001b\\[\\d+m", "").replaceAll(" +\n", "\n"));
        }
    }

    private static Span span(Random random) {
        String text = random.ints(random.nextInt(20), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        List<Span.Style> styles = List.of(Span.Style.values());
        return new Span(text, styles.get(random.nextInt(styles.size())));
    }
}
