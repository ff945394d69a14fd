package org.muster.formula.uvl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.RuleFile.Doubt;

/**
 * Follows the sections of a file. Exporters put no quotes around a feature that is called {@code constraints}, so the
 * indentation tells a heading from a feature, a constraint or an import of that name.
 */
final class Headings {
    private static final Set<String> WORDS = Set.of("include", "imports", "features", "constraints");

    private final List<UvlLine> lines;
    /** Taken for headings, though they stand where a constraint could. */
    private final List<UvlLine> amongConstraints = new ArrayList<>();

    private String section = "";
    /** The index of the present section's heading. */
    private int heading = -1;

    Headings(List<UvlLine> lines) {
        this.lines = lines;
    }

    /** Is given each index in turn, and tells whether that line opens a section. */
    boolean take(int index) {
        UvlLine line = lines.get(index);
        String word = word(line);
        if (!WORDS.contains(word) || isContent(index)) return false;
        if (isUnder("constraints")) amongConstraints.add(line);
        section = word;
        heading = index;
        return true;
    }

    private boolean isContent(int index) {
        if (heading < 0) return false;
        UvlLine line = lines.get(index);
        int root = heading + 1;
        if (isUnder("features")) return line.isDeeperThan(lines.get(index == root ? heading : root));
        // Outside the tree, only a heading has lines indented below it.
        return line.isDeeperThan(lines.get(heading))
                && (index + 1 == lines.size() || !lines.get(index + 1).isDeeperThan(line));
    }

    private static String word(UvlLine line) {
        return line.text().replace('\u00a0', ' ').strip();
    }

    boolean isUnder(String word) {
        return section.equals(word);
    }

    List<Doubt> doubts(Outline tree) {
        if (amongConstraints.isEmpty()) return List.of();
        Set<String> names = tree.entries().stream()
                .map(entry -> entry instanceof Entry.Feature feature ? feature.name() : "")
                .collect(Collectors.toSet());
        return amongConstraints.stream()
                .filter(line -> names.contains(word(line)))
                .map(
                        line -> new Doubt(
                                line.number(),
                                Cursor.quote(word(line))
                                        + " is both a heading and a feature; read as the heading (the feature takes double quotes)"))
                .toList();
    }
}
