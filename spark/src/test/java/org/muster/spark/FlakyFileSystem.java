package org.muster.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code flaky}. Opening one fails once if a marker lies beside it, in whichever JVM. */
public final class FlakyFileSystem extends RawLocalFileSystem {
    static java.nio.file.Path marker(java.nio.file.Path file) {
        return file.resolveSibling(file.getFileName() + ".fails");
    }

    @Override
    public URI getUri() {
        return URI.create("flaky:///");
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        if (Files.deleteIfExists(marker(pathToFile(file).toPath()))) throw new IOException("connection reset");
        return super.open(file, bufferSize);
    }
}
