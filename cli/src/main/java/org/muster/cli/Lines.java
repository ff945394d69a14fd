package org.muster.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of UTF-8, or of UTF-16 with its mark. It never waits for more than one, as the writer may wait in turn. */
final class Lines {
    private final PushbackInputStream in;
    private @Nullable BufferedReader reader;

    Lines(InputStream in) {
        this.in = new PushbackInputStream(in);
    }

    Optional<String> next() throws IOException {
        if (reader == null) {
            int first = in.read();
            if (first >= 0) in.unread(first);
            reader = new BufferedReader(
                    new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        }
        return Optional.ofNullable(reader.readLine()).map(line -> line.replace("\ufeff", ""));
    }
}
