package org.muster.cli.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.muster.Explanation;
import org.muster.Explanation.Step;
import org.muster.cli.print.Text;

/** Draws steps as boxes in rows, each joined to those that it follows from, with the contradiction at the bottom. */
final class Drawing {
    private static final int MOST_BOXES = 14;
    private static final int MOST_IN_A_ROW = 3;
    private static final int MOST_LETTERS = 19;
    private static final int WIDTH = 140;
    private static final int HEIGHT = 34;
    private static final int COLUMN = WIDTH + 14;
    private static final int ROW = HEIGHT + 18;
    private static final int MARGIN = 18;

    private final List<Step<Integer>> shown = new ArrayList<>();
    private final Map<Integer, Point> centres = new HashMap<>();
    private final int width;
    private final int rows;

    private record Point(int x, int y) {}

    /** Works upwards from the contradiction: a step stands in the first row with room above all that cite it. */
    private Drawing(List<Step<Integer>> steps) {
        TreeMap<Integer, List<Step<Integer>>> byRow = new TreeMap<>();
        Map<Integer, Integer> lowestRow = new HashMap<>(Map.of(steps.size(), 0));
        for (int number = steps.size(); number > 0 && shown.size() < MOST_BOXES; number--) {
            Step<Integer> step = steps.get(number - 1);
            int row = lowestRow.getOrDefault(number, 0);
            while (byRow.getOrDefault(row, List.of()).size() == MOST_IN_A_ROW) row++;
            byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(step);
            shown.add(step);
            for (int cited : step.from()) lowestRow.merge(cited, row + 1, Math::max);
        }
        rows = byRow.lastKey() + 1;
        width = COLUMN * byRow.values().stream().mapToInt(List::size).max().orElse(1) + 2 * MARGIN;
        byRow.forEach(this::place);
    }

    /** Each box stands as near as it can above the boxes that cite it, which keeps lines from crossing. */
    private void place(int row, List<Step<Integer>> steps) {
        steps.sort(Comparator.comparingDouble(this::middleOfCiting).thenComparingInt(Step::number));
        for (int i = 0; i < steps.size(); i++) {
            int x = (width + (2 * i + 1 - steps.size()) * COLUMN) / 2;
            centres.put(steps.get(i).number(), new Point(x, (rows - 1 - row) * ROW + HEIGHT / 2 + 1));
        }
    }

    private double middleOfCiting(Step<Integer> cited) {
        return shown.stream()
                .filter(step -> step.from().contains(cited.number()))
                .mapToInt(step -> centre(step.number()).x())
                .average()
                .orElse(0);
    }

    private Point centre(int number) {
        return centres.getOrDefault(number, new Point(width / 2, 0));
    }

    static void write(List<Step<Integer>> steps, Html html) {
        Drawing drawing = new Drawing(steps);
        int height = drawing.rows * ROW - (ROW - HEIGHT) + 2;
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
        for (Step<Integer> step : drawing.shown) {
            for (int cited : step.from()) {
                if (drawing.centres.containsKey(cited))
                    line(drawing.centre(cited), drawing.centre(step.number()), html);
            }
        }
        for (Step<Integer> step : drawing.shown) box(step, drawing.centre(step.number()), html);
        html.close("svg");
        if (steps.size() > MOST_BOXES)
            html.element("figcaption", "The last " + MOST_BOXES + " of " + steps.size() + " steps", "class", "hint");
        html.close("figure");
    }

    /** A line that skips a row leaves by the side, as it would otherwise seem to pass through the boxes between. */
    private static void line(Point from, Point to, Html html) {
        String path;
        if (to.y() - from.y() > ROW) {
            int side = from.x() + WIDTH / 2;
            int lane = side + (COLUMN - WIDTH) / 2;
            int above = to.y() - ROW / 2;
            path = "M" + side + " " + from.y() + "H" + lane + "V" + (above - 4) + "L" + to.x() + " "
                    + (to.y() - HEIGHT / 2);
        } else {
            path = "M" + from.x() + " " + (from.y() + HEIGHT / 2) + "L" + to.x() + " " + (to.y() - HEIGHT / 2);
        }
        html.open("path", "d", path).close("path");
    }

    private static void box(Step<Integer> step, Point centre, Html html) {
        boolean isWish = step.rule()
                .filter(rule -> rule.origin() != Explanation.Origin.MODEL)
                .isPresent();
        html.open("g", "class", step.kind() == Explanation.Kind.VALUE && isWish ? "wish" : Text.word(step.kind()))
                .element("title", step.conclusion() + ": " + step.reason())
                .open(
                        "rect",
                        "x",
                        centre.x() - WIDTH / 2,
                        "y",
                        centre.y() - HEIGHT / 2,
                        "width",
                        WIDTH,
                        "height",
                        HEIGHT,
                        "rx",
                        6)
                .close("rect")
                .element("text", shortened(step.conclusion()), "x", centre.x(), "y", centre.y() - 2)
                .element(
                        "text",
                        step.number() + ". " + source(step),
                        "x",
                        centre.x(),
                        "y",
                        centre.y() + 11,
                        "class",
                        "place")
                .close("g");
    }

    private static String source(Step<Integer> step) {
        return step.rule()
                .map(rule -> switch (rule.origin()) {
                    case WISH -> "by a wish";
                    case DENIAL -> "supposed";
                    case MODEL -> "by line " + rule.line();
                })
                .orElse(step.kind() == Explanation.Kind.CASE ? "supposed" : "the other case");
    }

    /** Generated names differ at their ends, so the middle goes. */
    private static String shortened(String text) {
        int[] letters = text.codePoints().toArray();
        int half = MOST_LETTERS / 2;
        return letters.length <= MOST_LETTERS
                ? text
                : new String(letters, 0, half) + "\u2026" + new String(letters, letters.length - half, half);
    }
}
