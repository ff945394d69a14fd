package org.muster.formula.uvl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/**
 * What one file says, before any name is looked up.
 *
 * @param namespace empty if it has none
 */
record UvlFile(String namespace, List<Import> imports, Outline tree, List<UvlLine> constraints, List<Doubt> doubts) {
    /** The path is dotted, as written. Without an {@code as}, it is the alias too. */
    record Import(UvlLine line, String path, String alias) {}

    static UvlFile read(TextLines text) throws IOException {
        List<Doubt> doubts = new ArrayList<>();
        List<UvlLine> lines = LineJoiner.read(text, doubts);
        String namespace = "";
        List<Import> imports = new ArrayList<>();
        List<UvlLine> tree = new ArrayList<>();
        List<UvlLine> constraints = new ArrayList<>();
        Headings headings = new Headings(lines);
        for (int i = 0; i < lines.size(); i++) {
            if (headings.take(i)) continue;
            UvlLine line = lines.get(i);
            Cursor cursor = new Cursor(line.text());
            try {
                if (headings.isUnder("features")) tree.add(line);
                else if (headings.isUnder("constraints")) constraints.add(line);
                else if (cursor.takeWord("namespace")) namespace = lastReference(cursor);
                else if (headings.isUnder("imports")) imports.add(parseImport(line, cursor));
                else if (headings.isUnder("include")) requireLevel(cursor);
                else throw cursor.unexpected("'features', 'imports', 'include' or 'namespace' on a line of its own");
            } catch (SyntaxException e) {
                throw line.error(e);
            }
        }
        if (tree.isEmpty()) {
            long last = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number();
            throw new InputException(last, "the model has no feature: expected 'features', and below it the root");
        }
        Outline outline = Outline.of(tree);
        doubts.addAll(outline.doubts());
        doubts.addAll(headings.doubts(outline));
        return new UvlFile(namespace, imports, outline, constraints, doubts);
    }

    private static Import parseImport(UvlLine line, Cursor cursor) {
        String path = cursor.reference();
        String alias = cursor.takeWord("as") ? cursor.reference() : path;
        cursor.expectEnd("'as' or the end of the line");
        return new Import(line, path, alias);
    }

    private static String lastReference(Cursor cursor) {
        String reference = cursor.reference();
        cursor.expectEnd("the end of the line");
        return reference;
    }

    /** What the model uses counts, not what it announces. */
    private static void requireLevel(Cursor cursor) {
        if (!cursor.takeWord("Boolean") && !cursor.takeWord("Arithmetic") && !cursor.takeWord("Type")) {
            throw cursor.unexpected("a language level: Boolean, Arithmetic or Type");
        }
    }
}
