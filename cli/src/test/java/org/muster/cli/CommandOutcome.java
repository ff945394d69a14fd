package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** What one call of the command printed, and its exit code. */
record CommandOutcome(int code, String out, String err) {
    static CommandOutcome of(String line) {
        return of(line, "");
    }

    static CommandOutcome of(String line, String input) {
        return of(line, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), false);
    }

    static CommandOutcome of(String line, InputStream in, boolean terminal) {
        return of(
                line.isEmpty() ? new String[0] : line.split(" ", -1), in, new Terminal(terminal, terminal, false, 80));
    }

    static CommandOutcome on(Terminal terminal, String line, String input) {
        return of(line.split(" ", -1), new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), terminal);
    }

    /** For arguments that hold spaces. */
    static CommandOutcome ofWords(String... words) {
        return of(words, InputStream.nullInputStream(), Terminal.NONE);
    }

    /** As if a signal came once the command has looked for one so many times. */
    static CommandOutcome signalledAfter(int polls, String line) {
        AtomicInteger left = new AtomicInteger(polls);
        return of(line.split(" ", -1), InputStream.nullInputStream(), Terminal.NONE, () -> left.decrementAndGet() < 0);
    }

    private static CommandOutcome of(String[] given, InputStream in, Terminal terminal) {
        return of(given, in, terminal, () -> false);
    }

    private static CommandOutcome of(String[] given, InputStream in, Terminal terminal, BooleanSupplier signalled) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams =
                new Streams(new LocalFiles(), in, out, new PrintStream(err, true, StandardCharsets.UTF_8), terminal);
        String[] words = Arrays.stream(given)
                .map(word -> word.replace("@", "src-test-data/"))
                .toArray(String[]::new);
        int code = Dispatcher.run(words, streams, signalled);
        return new CommandOutcome(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    List<String> sortedLines() {
        return out.lines().sorted().toList();
    }

    void assertRefused(String cause) {
        assertEquals(Exit.BAD_INPUT, code, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(cause), err);
    }
}
