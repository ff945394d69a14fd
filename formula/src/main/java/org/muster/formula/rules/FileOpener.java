package org.muster.formula.rules;

import java.io.IOException;
import java.io.InputStream;

/** How a reader gets the files that a model imports, by their path from the model's folder. */
public interface FileOpener {
    InputStream open(String path) throws IOException;
}
