package org.muster.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.muster.Formula;

/** The files of this machine. */
final class LocalFiles implements FileAccess {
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
        return Formula.Imports.beside(Path.of(model)).open(path);
    }
}
