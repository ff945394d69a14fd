package org.muster.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The command inside another program, such as the Spark job. It is not part of the released API. */
public final class Embedded {
    private Embedded() {}

    /** Runs a command line, which lacks the word {@code muster}, and returns its exit code. No stream is closed. */
    public static int run(
            List<String> words,
            FileAccess files,
            InputStream in,
            OutputStream out,
            OutputStream err,
            BooleanSupplier cancelled) {
        PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        return Dispatcher.run(
                words.toArray(String[]::new), new Streams(files, in, out, errors, false, false), cancelled);
    }
}
