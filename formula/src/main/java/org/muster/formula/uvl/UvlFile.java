package org.muster.formula.uvl;

import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.solver.InputException;

/**
 * What one file says, before any name is looked up.
 *
 * @param namespace empty if it has none
 */
record UvlFile(String namespace, List<Import> imports, Outline tree, List<UvlLine> constraints) {
    /** The path is dotted, as written. Without an {@code as}, it is the alias too. */
    record Import(UvlLine line, String path, String alias) {}

    private enum Section {
        NONE,
        INCLUDE,
        IMPORTS,
        FEATURES,
        CONSTRAINTS
    }

    static UvlFile parse(List<UvlLine> lines) throws InputException {
        String namespace = "";
        List<Import> imports = new ArrayList<>();
        List<UvlLine> tree = new ArrayList<>();
        List<UvlLine> constraints = new ArrayList<>();
        Section section = Section.NONE;
        for (UvlLine line : lines) {
            Cursor cursor = new Cursor(line.text());
            boolean isInTree = section == Section.FEATURES
                    && !tree.isEmpty()
                    && line.column(1) > tree.get(0).column(1)
                    && line.column(8) > tree.get(0).column(8);
            Section heading = isInTree ? Section.NONE : heading(line);
            try {
                if (heading != Section.NONE) section = heading;
                else if (section == Section.FEATURES) tree.add(line);
                else if (section == Section.CONSTRAINTS) constraints.add(line);
                else if (cursor.takeWord("namespace")) namespace = lastReference(cursor);
                else if (section == Section.IMPORTS) imports.add(parseImport(line, cursor));
                else if (section == Section.INCLUDE) requireLevel(cursor);
                else throw cursor.unexpected("'features', 'imports', 'include' or 'namespace' on a line of its own");
            } catch (SyntaxException e) {
                throw line.error(e);
            }
        }
        if (tree.isEmpty()) {
            long last = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number();
            throw new InputException(last, "the model has no feature: expected 'features', and below it the root");
        }
        return new UvlFile(namespace, imports, Outline.of(tree), constraints);
    }

    private static Section heading(UvlLine line) {
        return switch (line.text().replace('\u00a0', ' ').strip()) {
            case "include" -> Section.INCLUDE;
            case "imports" -> Section.IMPORTS;
            case "features" -> Section.FEATURES;
            case "constraints" -> Section.CONSTRAINTS;
            default -> Section.NONE;
        };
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
