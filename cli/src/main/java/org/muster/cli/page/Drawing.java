package org.muster.cli.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.muster.Explanation;
import org.muster.Sentence;
import org.muster.cli.print.Columns;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Text;

/** Draws steps as boxes in rows, each joined to those that it follows from, with the contradiction at the bottom. */
final class Drawing {
    private static final int MOST_BOXES = 14;
    private static final int MOST_IN_A_ROW = 3;
    private static final int MOST_LETTERS = 24;

    // Lengths in pixels. Those of letters suit the fonts of the style sheet.
    private static final int CLAIM_LETTER = 7;
    private static final int SOURCE_LETTER = 6;
    private static final int PADDING = 8;
    private static final int HEIGHT = 34;
    private static final int LANE = 14;
    private static final int ROW = HEIGHT + 18;
    private static final int MARGIN = 18;

    private final List<Sentence<Integer>> shown = new ArrayList<>();
    private final Map<Integer, Point> centres = new HashMap<>();
    private final int boxWidth;
    private final int width;
    private final int rows;
    private final int columns;

    private record Point(int x, int y) {}

    /** Works upwards from the contradiction: a step stands in the first row with room above all that cite it. */
    private Drawing(List<Sentence<Integer>> steps) {
        TreeMap<Integer, List<Sentence<Integer>>> byRow = new TreeMap<>();
        Map<Integer, Integer> lowestRow = new HashMap<>(Map.of(steps.size(), 0));
        for (int number = steps.size(); number > 0 && shown.size() < MOST_BOXES; number--) {
            Sentence<Integer> step = steps.get(number - 1);
            int row = lowestRow.getOrDefault(number, 0);
            while (byRow.getOrDefault(row, List.of()).size() == MOST_IN_A_ROW) row++;
            byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(step);
            shown.add(step);
            for (int cited : step.from()) lowestRow.merge(cited, row + 1, Math::max);
        }
        rows = byRow.lastKey() + 1;
        boxWidth =
                2 * PADDING + shown.stream().mapToInt(Drawing::textWidth).max().orElse(0);
        columns = byRow.values().stream().mapToInt(List::size).max().orElse(1);
        width = (boxWidth + LANE) * columns + 2 * MARGIN;
        byRow.forEach(this::place);
    }

    private static int textWidth(Sentence<Integer> step) {
        return Math.max(CLAIM_LETTER * Columns.of(claim(step)), SOURCE_LETTER * Columns.of(source(step)));
    }

    /**
     * Each box stands as near as it can above the boxes that cite it, which keeps lines from crossing. All rows share
     * their columns, so the lanes between these are free.
     */
    private void place(int row, List<Sentence<Integer>> steps) {
        steps.sort(Comparator.comparingDouble(this::middleOfCiting).thenComparingInt(Sentence::number));
        int pitch = boxWidth + LANE;
        double middle =
                steps.stream().mapToDouble(this::middleOfCiting).average().orElseThrow();
        long nearest = Math.round((middle - MARGIN) / pitch - steps.size() / 2.0);
        int first = (int) Math.max(0, Math.min(columns - steps.size(), nearest));
        for (int i = 0; i < steps.size(); i++) {
            int x = MARGIN + (first + i) * pitch + pitch / 2;
            centres.put(steps.get(i).number(), new Point(x, (rows - 1 - row) * ROW + HEIGHT / 2 + 1));
        }
    }

    private double middleOfCiting(Sentence<Integer> cited) {
        return shown.stream()
                .filter(step -> step.from().contains(cited.number()))
                .mapToInt(step -> centre(step.number()).x())
                .average()
                .orElse(width / 2.0);
    }

    private Point centre(int number) {
        return centres.getOrDefault(number, new Point(width / 2, 0));
    }

    static void write(List<Sentence<Integer>> steps, Html html) {
        Drawing drawing = new Drawing(steps);
        int height = drawing.rows * ROW - (ROW - HEIGHT) + 2;
        // A part of a long reasoning is a tangle, so it is there only for whoever asks.
        boolean isPart = steps.size() > MOST_BOXES;
        if (isPart)
            html.open("details", "class", "part").element("summary", "A drawing of the last " + MOST_BOXES + " steps");
        html.open("figure")
                .open(
                        "svg",
                        "width",
                        drawing.width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + drawing.width + " " + height,
                        "role",
                        "img",
                        "aria-label",
                        "How the steps lead to the contradiction");
        for (Sentence<Integer> step : drawing.shown) {
            for (int cited : step.from()) {
                if (drawing.centres.containsKey(cited))
                    drawing.line(drawing.centre(cited), drawing.centre(step.number()), html);
            }
        }
        for (Sentence<Integer> step : drawing.shown) drawing.box(step, drawing.centre(step.number()), html);
        html.close("svg", "figure");
        if (isPart) html.close("details");
    }

    /** A line that skips a row leaves by the side, as it would otherwise seem to pass through the boxes between. */
    private void line(Point from, Point to, Html html) {
        String path;
        if (to.y() - from.y() > ROW) {
            int side = from.x() + boxWidth / 2;
            int above = to.y() - ROW / 2;
            path = "M" + side + " " + from.y() + "H" + (side + LANE / 2) + "V" + above + "H" + to.x() + "V"
                    + (to.y() - HEIGHT / 2);
        } else {
            path = "M" + from.x() + " " + (from.y() + HEIGHT / 2) + "L" + to.x() + " " + (to.y() - HEIGHT / 2);
        }
        html.open("path", "d", path).close("path");
    }

    private void box(Sentence<Integer> step, Point centre, Html html) {
        boolean isGiven = step.rules().stream().anyMatch(rule -> rule.origin() != Explanation.Origin.MODEL);
        html.open("g", "class", step.kind() == Explanation.Kind.VALUE && isGiven ? "wish" : Text.word(step.kind()))
                .element("title", RuleView.abridged(step.claim() + ": " + step.reason()))
                .open(
                        "rect",
                        "x",
                        centre.x() - boxWidth / 2,
                        "y",
                        centre.y() - HEIGHT / 2,
                        "width",
                        boxWidth,
                        "height",
                        HEIGHT,
                        "rx",
                        6)
                .close("rect");
        text(claim(step), "claim", CLAIM_LETTER, new Point(centre.x(), centre.y() - 2), html);
        text(source(step), "place", SOURCE_LETTER, new Point(centre.x(), centre.y() + 11), html);
        html.close("g");
    }

    /** The length is prescribed, so the text fits its box in whatever font the reader has. */
    private static void text(String text, String style, int letterWidth, Point at, Html html) {
        html.element(
                "text",
                text,
                "class",
                style,
                "x",
                at.x(),
                "y",
                at.y(),
                "textLength",
                letterWidth * Columns.of(text),
                "lengthAdjust",
                "spacingAndGlyphs");
    }

    private static String claim(Sentence<Integer> step) {
        return shortened(step.claim());
    }

    private static String source(Sentence<Integer> step) {
        String source;
        if (step.rules().isEmpty()) source = step.kind() == Explanation.Kind.CASE ? "supposed" : "the other case";
        else if (step.rules().size() > 1)
            source = "by " + Phrases.counted(step.rules().size(), "rule");
        else
            source = switch (step.rules().get(0).origin()) {
                case WISH -> "by a wish";
                case DENIAL -> "supposed";
                case MODEL -> "by " + (step.label().isEmpty() ? step.place() : step.label());
            };
        return shortened(step.number() + ". " + source);
    }

    private static String shortened(String text) {
        return Columns.cut(Text.printable(text), MOST_LETTERS);
    }
}
