package org.muster.formula.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.solver.InputException;
import org.muster.solver.work.TextInput;

/** The lines of a file, in any encoding and with any line ends that {@link TextInput} knows. */
public final class TextLines {
    /** It bounds the time until an endless input is refused. */
    private static final long MOST_BYTES = 1L << 28;

    private static final int DOS_END_OF_FILE = 0x1A;

    private final TextInput text;
    private final long before;
    private byte[] bytes = new byte[256];
    private int length;
    private long number;
    private Charset fallback = StandardCharsets.ISO_8859_1;

    /** The bytes of files that were read before count against the limit too. */
    public TextLines(InputStream in, long before) throws IOException {
        text = new TextInput(in);
        this.before = before;
    }

    /** Without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        if (text.peek() == TextInput.END) return null;
        number++;
        length = 0;
        for (int next = take(); !TextInput.isLineEnd(next); next = take()) {
            if (length == bytes.length) bytes = Arrays.copyOf(bytes, 2 * length);
            if (next != DOS_END_OF_FILE) bytes[length++] = (byte) next;
        }
        return length == 0 ? "" : decode(bytes, length, fallback);
    }

    /**
     * Sets the encoding of lines that are not UTF-8, and gives the last line again. Such lines cannot be in ASCII or
     * another UTF, so those change nothing.
     */
    public String fallBackTo(Charset declared) {
        if (!declared.name().contains("UTF") && !declared.equals(StandardCharsets.US_ASCII)) fallback = declared;
        return decode(bytes, length, fallback);
    }

    /** Whether the next character that is not blank is this one. It passes over the blanks and empty lines before it. */
    public boolean skipsTo(char first) throws IOException {
        while (TextInput.isBlank(text.peek()) || text.peek() == '\n') {
            if (take() == '\n') number++;
        }
        return text.peek() == first;
    }

    private int take() throws IOException {
        if (bytesRead() <= MOST_BYTES) return text.take();
        throw new InputException(number, "the input is longer than the limit of " + MOST_BYTES + " bytes");
    }

    /** Of the line that was read last, from 1. */
    public long number() {
        return number;
    }

    public long bytesRead() {
        return before + text.offset();
    }

    /** For the work that a reader does after the last line. */
    public static void requireUninterrupted() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) throw new InterruptedIOException("the reading was interrupted");
    }

    /** What is not UTF-8 is taken for Latin-1. */
    public static String decode(byte[] bytes, int length) {
        return decode(bytes, length, StandardCharsets.ISO_8859_1);
    }

    private static String decode(byte[] bytes, int length, Charset fallback) {
        String decoded = new String(bytes, 0, length, StandardCharsets.UTF_8);
        return decoded.indexOf('\uFFFD') < 0 ? decoded : new String(bytes, 0, length, fallback);
    }
}
