package org.muster.formula.uvl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.solver.InputException;

/**
 * The tree of a file, in which features and groups alternate. A line belongs to the last line that is indented less.
 *
 * <p>Where tabs and spaces are mixed, the width of a tab matters. The usual widths are tried, and those that fit best
 * must agree.
 *
 * @param parents by entry, -1 for the root, which is the first
 */
record Outline(List<Entry> entries, int[] parents, List<Doubt> doubts) {
    private static final List<Integer> TAB_WIDTHS = List.of(4, 8, 2);

    static Outline of(List<UvlLine> lines) throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (UvlLine line : lines) {
            try {
                entries.add(Entry.parse(line));
            } catch (SyntaxException e) {
                throw line.error(e);
            }
        }
        if (lines.stream().noneMatch(line -> line.indent().contains(" "))) return nest(entries, 1);
        List<Outline> readings = new ArrayList<>();
        InputException furthest = new InputException(0, "");
        for (int tabWidth : TAB_WIDTHS) {
            try {
                readings.add(nest(entries, tabWidth));
            } catch (InputException e) {
                if (e.line() > furthest.line()) furthest = e;
            }
        }
        if (readings.isEmpty()) throw furthest;
        return agreed(readings);
    }

    private static Outline agreed(List<Outline> readings) throws InputException {
        readings.sort((first, second) -> first.doubts.size() - second.doubts.size());
        Outline best = readings.get(0);
        for (Outline other : readings) {
            int differing = Arrays.mismatch(best.parents, other.parents);
            if (differing < 0 || other.doubts.size() > best.doubts.size()) continue;
            throw best.entries
                    .get(differing)
                    .line()
                    .error(
                            "tabs and spaces are mixed, and where this line belongs depends on the width of a tab; indent with one of the two");
        }
        return best;
    }

    private static Outline nest(List<Entry> entries, int tabWidth) throws InputException {
        int[] columns = entries.stream()
                .mapToInt(entry -> entry.line().column(tabWidth))
                .toArray();
        Outline outline = new Outline(entries, new int[columns.length], new ArrayList<>());
        for (int entry = 0; entry < columns.length; entry++) {
            int sibling = entry;
            int parent = entry - 1;
            for (; parent >= 0 && columns[parent] >= columns[entry]; parent = outline.parents[parent]) sibling = parent;
            outline.parents[entry] = parent;
            outline.requireFitting(entry);
            if (entry > 0 && parent != entry - 1) outline.requireNoGroup(entry - 1);
            if (entry > 0 && entries.get(entry).line().doubtsIndent()) {
                outline.doubts.add(new Doubt(
                        outline.line(entry),
                        "this line starts within a comment, and takes the indentation of that comment's first line; read as belonging to line "
                                + outline.line(parent)));
            } else if (columns[sibling] != columns[entry]) {
                outline.doubts.add(new Doubt(
                        outline.line(entry),
                        "the indentation matches no line above; read as belonging to line " + outline.line(parent)));
            }
        }
        outline.requireNoGroup(columns.length - 1);
        return outline;
    }

    private long line(int entry) {
        return entries.get(entry).line().number();
    }

    private void requireFitting(int entry) throws InputException {
        UvlLine line = entries.get(entry).line();
        int parent = parents[entry];
        boolean isGroup = entries.get(entry) instanceof Entry.Group;
        boolean isInGroup = parent >= 0 && entries.get(parent) instanceof Entry.Group;
        if (isGroup && (parent < 0 || isInGroup)) throw line.error("a group must be indented below a feature");
        if (isGroup || isInGroup || entry == 0) return;
        throw line.error(
                parent < 0
                        ? "a model has one root, but this line is not indented below that of line " + line(0)
                        : "a feature must be indented below mandatory, optional, or, alternative or [n..m], but this one is below the feature of line "
                                + line(parent));
    }

    private void requireNoGroup(int leaf) throws InputException {
        if (entries.get(leaf) instanceof Entry.Group group)
            throw group.line().error("this group has no feature indented below it");
    }
}
