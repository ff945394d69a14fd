package org.muster;

import java.io.IOException;
import java.io.Writer;

/** Where {@link Muster#certify} puts its files, as in {@code name -> Files.newBufferedWriter(folder.resolve(name))}. */
@FunctionalInterface
public interface CertificateFolder {
    /** Starts the file of a plain name, such as {@code conflict.cnf}. It gets ASCII, and is closed before the next. */
    Writer create(String name) throws IOException;
}
