package org.muster.formula.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.formula.lp.LpReader;
import org.muster.formula.mps.MpsReader;
import org.muster.formula.opb.OpbReader;
import org.muster.formula.rules.FileOpener;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.uvl.UvlReader;

/** Reads a file of any format. */
public final class Readers {
    private static final int LOOK_AHEAD = 1 << 14;

    private Readers() {}

    public static RuleFile read(InputStream in, String fileName, FileOpener imports, ReadOptions options)
            throws IOException {
        String name = fileName.toLowerCase(Locale.ROOT);
        byte[] start = in.readNBytes(LOOK_AHEAD);
        PushbackInputStream whole = new PushbackInputStream(in, LOOK_AHEAD);
        whole.unread(start);
        return switch (Format.of(start, name)) {
            case DIMACS -> DimacsReader.read(whole, name.endsWith(".wcnf")).asRules();
            case OPB -> OpbReader.read(whole, name, options);
            case LP -> LpReader.read(whole, options);
            case MPS -> MpsReader.read(whole, options);
            case UVL -> UvlReader.read(whole, imports, options);
        };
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
