package org.muster.formula.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.formula.featureide.FeatureIdeReader;
import org.muster.formula.lp.LpReader;
import org.muster.formula.mps.MpsReader;
import org.muster.formula.opb.OpbReader;
import org.muster.formula.rules.FileOpener;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.uvl.UvlReader;
import org.muster.solver.InputException;

/** Reads a file of any format. */
public final class Readers {
    private static final int LOOK_AHEAD = 1 << 16;

    private Readers() {}

    public static RuleFile read(InputStream in, String fileName, FileOpener imports, ReadOptions options)
            throws IOException {
        String name = fileName.toLowerCase(Locale.ROOT);
        byte[] start = in.readNBytes(LOOK_AHEAD);
        PushbackInputStream whole = new PushbackInputStream(in, LOOK_AHEAD);
        whole.unread(start);
        FirstLines lines = new FirstLines(start);
        try {
            return switch (Format.of(lines, name)) {
                case DIMACS -> DimacsReader.read(whole, name.endsWith(".wcnf")).asRules();
                case OPB -> OpbReader.read(whole, name, options);
                case LP -> LpReader.read(whole, options);
                case MPS -> MpsReader.read(whole, options);
                case UVL -> UvlReader.read(whole, imports, options);
                case XML -> FeatureIdeReader.read(whole, options);
            };
        } catch (InputException e) {
            throw OtherFormats.refusal(lines, name).orElse(e);
        }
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
        } catch (InvalidPathException e) {
            boolean isAscii = path.chars().allMatch(c -> c < 128);
            throw new IOException(
                    isAscii
                            ? "no file can have that name on this system"
                            : "the locale's encoding cannot express its name; choose one that can, such as LC_ALL=C.UTF-8",
                    e);
        }
    }
}
