package org.muster.cli;

import java.io.IOException;
import java.io.InputStream;

/** Where the files that a command line names come from. */
public interface FileAccess {
    /** The message of an exception is shown after the name. */
    InputStream open(String name) throws IOException;

    /** A file that a model imports, by a path that leads down from the model's folder. */
    default InputStream openImport(String model, String path) throws IOException {
        return open(model.substring(0, model.lastIndexOf('/') + 1) + path);
    }
}
