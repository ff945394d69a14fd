package org.muster.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.muster.Formula;

/** The files of this machine. */
final class LocalFiles implements FileAccess {
    /** What Java puts for the bytes of a name that the locale cannot decode. */
    private static final char LOST = '\ufffd';

    @Override
    public InputStream open(String name) throws IOException {
        File file = new File(name);
        if (!file.exists()) throw new IOException("no such file");
        if (file.isDirectory()) throw new IOException("this is a folder, not a file");
        if (!file.canRead()) throw new IOException("no permission to read it");
        return new FileInputStream(file);
    }

    @Override
    public InputStream openImport(String model, String path) throws IOException {
        if (isGarbled(new File(model).getAbsolutePath())) throw new IOException(outsideLocale("the model's folder"));
        try {
            return Formula.Imports.beside(Path.of(model)).open(path);
        } catch (InvalidPathException e) {
            throw new IOException(outsideLocale("its name"), e);
        }
    }

    /** Java decodes arguments and the working folder by the locale, and what that loses could name something else. */
    static boolean isGarbled(String name) {
        return name.indexOf(LOST) >= 0 && !(encoding().equals("UTF-8") && new File(name).exists());
    }

    static String outsideLocale(String subject) {
        return subject + " is not in the locale's encoding, " + encoding()
                + "; choose a locale that fits, such as LC_ALL=C.UTF-8";
    }

    private static String encoding() {
        return System.getProperty("sun.jnu.encoding", "UTF-8");
    }
}
