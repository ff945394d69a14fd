package org.muster.formula.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.formula.rules.RuleFile;

/** Reads a file of any format. */
public final class Readers {
    private Readers() {}

    public static RuleFile read(InputStream in, String fileName) throws IOException {
        return DimacsReader.read(in, fileName.toLowerCase(Locale.ROOT).endsWith(".wcnf"))
                .asRules();
    }

    /** Where an import of a model really lies. */
    public static Path inFolderOf(Path model, String path) throws IOException {
        try {
            Path folder = model.toAbsolutePath().resolveSibling("").toRealPath();
            Path file = folder.resolve(path).toRealPath();
            if (file.startsWith(folder)) return file;
            throw new IOException("it leads out of the model's folder");
        } catch (NoSuchFileException e) {
            throw new IOException("no such file in the model's folder", e);
        }
    }
}
