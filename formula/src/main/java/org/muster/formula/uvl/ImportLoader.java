package org.muster.formula.uvl;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.FileOpener;
import org.muster.formula.text.TextLines;
import org.muster.formula.uvl.Submodel.Origin;
import org.muster.solver.InputException;

/** Reads a model and, depth first and in the order of their lines, all that it imports. */
final class ImportLoader {
    private static final int MOST_IMPORTS = 10_000;
    /** An empty part, or a sign by which a path could leave its folder. */
    private static final Pattern UNSAFE = Pattern.compile("^\\.|\\.\\.|\\.$|^$|[/\\\\:\\p{Cntrl}]");

    private record Wanted(Submodel importer, UvlFile.Import line) {}

    private final FileOpener files;
    private final List<Submodel> loaded = new ArrayList<>();
    private final Deque<Wanted> wanted = new ArrayDeque<>();
    private long lines;
    private long bytes;

    private ImportLoader(FileOpener files) {
        this.files = files;
    }

    /** The model comes first. */
    static List<Submodel> load(InputStream in, FileOpener files) throws IOException {
        ImportLoader loader = new ImportLoader(files);
        loader.read(in, Origin.MODEL);
        while (!loader.wanted.isEmpty()) loader.fetch(loader.wanted.pop());
        return loader.loaded;
    }

    private Submodel read(InputStream in, Origin origin) throws IOException {
        TextLines text = new TextLines(in, bytes);
        Submodel model;
        try {
            model = new Submodel(origin, UvlFile.read(text), lines);
        } catch (InputException e) {
            throw origin.placed(e);
        }
        loaded.add(model);
        lines += text.number();
        bytes = text.bytesRead();
        List<UvlFile.Import> imports = model.file.imports();
        for (int i = imports.size() - 1; i >= 0; i--) wanted.push(new Wanted(model, imports.get(i)));
        return model;
    }

    private void fetch(Wanted next) throws IOException {
        Submodel importer = next.importer;
        UvlLine line = next.line.line();
        String alias = next.line.alias();
        if (importer.imports.containsKey(alias))
            throw importer.error(line, "two imports are called " + Cursor.quote(alias));
        if (loaded.size() > MOST_IMPORTS)
            throw importer.error(line, "there are more than " + MOST_IMPORTS + " imports, which is the limit");
        String path = path(next);
        long lineInModel = importer.origin.importer() == null ? line.number() : importer.origin.line();
        try (InputStream in = files.open(path)) {
            importer.imports.put(
                    alias, read(in, new Origin(importer, lineInModel, path, importer.origin.prefix() + alias + ".")));
        } catch (InputException | InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw importer.error(line, "cannot import " + Cursor.quote(path) + ": " + e.getMessage());
        }
    }

    /** From the model's folder. The dotted one starts at that of the importing file. */
    private static String path(Wanted next) throws InputException {
        String dotted = next.line.path();
        if (UNSAFE.matcher(dotted).find()) {
            throw next.importer.error(
                    next.line.line(),
                    "the import " + Cursor.quote(dotted)
                            + " is no file inside the model's folder; write folder.file for folder/file.uvl");
        }
        String from = next.importer.origin.path();
        String path = from.substring(0, from.lastIndexOf('/') + 1) + dotted.replace('.', '/') + ".uvl";
        for (Submodel above = next.importer; above != null; above = above.origin.importer()) {
            if (above.origin.path().equals(path))
                throw next.importer.error(next.line.line(), "the imports form a cycle through " + Cursor.quote(path));
        }
        return path;
    }
}
