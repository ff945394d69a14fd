package org.muster.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Where the files that a command line names come from. */
public interface FileAccess {
    /** The message of an exception is shown after the name. */
    InputStream open(String name) throws IOException;

    static FileAccess local() {
        return name -> {
            File file = new File(name);
            if (!file.exists()) throw new IOException("no such file");
            if (file.isDirectory()) throw new IOException("this is a folder, not a file");
            if (!file.canRead()) throw new IOException("no permission to read it");
            return new FileInputStream(file);
        };
    }
}
