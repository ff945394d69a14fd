package org.muster.cli;

import java.io.IOException;
import java.io.InputStream;
import org.muster.Formula;
import org.muster.solver.AspifException;

/** Opens a file or standard input, unpacks it if its first bytes say so, and words whatever goes wrong. */
final class Input {

    interface Parser<T> {
        T parse(InputStream in, String unpackedName) throws IOException;
    }

    private Input() {}

    /** The name for messages. */
    static String name(Call call) {
        return name(call.file);
    }

    static String name(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** The imports of a model lie in its folder. */
    static Formula.Imports imports(Call call) {
        return path -> {
            if (call.file.equals("-")) throw new IOException("a model on standard input has no folder to import from");
            return call.streams.files().openImport(call.file, path);
        };
    }

    static <T> T read(Call call, Parser<T> parser) {
        return read(call, call.file, parser);
    }

    static <T> T read(Call call, String file, Parser<T> parser) {
        try {
            return call.await(() -> {
                try (InputStream in = file.equals("-")
                        ? call.streams.in()
                        : call.streams.files().open(file)) {
                    return parser.parse(Archive.unpacking(in), file.replaceFirst("(?i)\\.(gz|xz|bz2)$", ""));
                }
            });
        } catch (AspifException e) {
            String advice =
                    e.problem().contains("not aspif") ? "; ground it first: gringo " + file + " | muster asp -" : "";
            throw new Refusal(name(file) + ": " + e.getMessage() + advice);
        } catch (IOException e) {
            throw new Refusal(name(file) + ": " + e.getMessage());
        }
    }
}
