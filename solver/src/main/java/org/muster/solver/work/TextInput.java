package org.muster.solver.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Text as a stream of UTF-8 bytes with one byte of look-ahead. It hides how the file was saved: a byte-order mark,
 * UTF-16 and UTF-32, and every kind of line end, which is always {@code '\n'} here.
 */
public final class TextInput {
    public static final int END = -1;
    public static final int NO_NUMBER = Integer.MIN_VALUE;

    private static final int BLOCK = 1 << 14;
    private static final int PLAIN_DIGITS = 9;

    private final InputStream in;
    private final Reader wide;
    private final boolean isWide;
    private byte[] buffer = new byte[BLOCK];
    private int position;
    private int limit;
    private long line = 1;
    private long consumed;

    public TextInput(InputStream source) throws IOException {
        PushbackInputStream pushback = new PushbackInputStream(source, 4);
        byte[] start = pushback.readNBytes(4);
        pushback.unread(start);
        Charset charset = charsetOf(Arrays.copyOf(start, 4), start.length);
        in = pushback;
        isWide = !charset.equals(StandardCharsets.UTF_8);
        wide = new InputStreamReader(pushback, charset);
        refill();
        if (limit >= 3 && buffer[0] == (byte) 0xEF && buffer[1] == (byte) 0xBB && buffer[2] == (byte) 0xBF)
            position = 3;
    }

    /** The formats start with ASCII, so without a mark the zero bytes give a wide encoding away. */
    private static Charset charsetOf(byte[] b, int length) {
        if (length == 4 && b[0] == 0 && b[1] == 0 && b[3] != 0) return Charset.forName("UTF-32BE");
        if (length == 4 && b[0] != 0 && b[2] == 0 && b[3] == 0) return Charset.forName("UTF-32LE");
        if (length < 2) return StandardCharsets.UTF_8;
        if ((b[0] == (byte) 0xFE && b[1] == (byte) 0xFF) || (b[0] == 0 && b[1] != 0)) return StandardCharsets.UTF_16BE;
        if ((b[0] == (byte) 0xFF && b[1] == (byte) 0xFE) || (b[0] != 0 && b[1] == 0)) return StandardCharsets.UTF_16LE;
        return StandardCharsets.UTF_8;
    }

    /** The next byte, or {@link #END}. */
    public int peek() throws IOException {
        if (position == limit && !refill()) return END;
        int next = buffer[position] & 0xFF;
        return next == '\r' ? '\n' : next;
    }

    public int take() throws IOException {
        int next = peek();
        if (next == END) return END;
        boolean carriageReturn = buffer[position++] == '\r';
        if (next == '\n') line++;
        if (carriageReturn && peek() == '\n' && buffer[position] == '\n') position++;
        return next;
    }

    /** The next byte as it stands in the text, even if it is part of a line end; or {@link #END}. */
    public int takeRaw() throws IOException {
        if (peek() == END) return END;
        int next = buffer[position++] & 0xFF;
        if (next == '\n') line++;
        return next;
    }

    /**
     * A shortcut for the common case: takes one space or none, and a number of up to nine digits, perhaps negative, that
     * is followed by a space or a line feed. For anything else, and near the end of a block, it takes nothing.
     *
     * @return the number, if it lies in the range, or else {@link #NO_NUMBER}
     */
    public int takePlainNumber(int least, int most) {
        byte[] bytes = buffer;
        int at = position;
        if (limit - at < PLAIN_DIGITS + 3) return NO_NUMBER;
        if (bytes[at] == ' ') at++;
        boolean negative = bytes[at] == '-';
        if (negative) at++;
        int first = at;
        int value = 0;
        int next = bytes[at];
        for (; next >= '0' && next <= '9' && at - first < PLAIN_DIGITS; next = bytes[++at])
            value = 10 * value + next - '0';
        if (negative) value = -value;
        if (at == first || (next != ' ' && next != '\n') || value < least || value > most) return NO_NUMBER;
        position = at;
        return value;
    }

    public static boolean isBlank(int character) {
        return character == ' ' || character == '\t' || character == '\f';
    }

    public static boolean isLineEnd(int character) {
        return character == '\n' || character == END;
    }

    /** The line of the next byte, from 1. */
    public long line() {
        return line;
    }

    /** The number of bytes taken so far. */
    public long offset() {
        return consumed + position;
    }

    private boolean refill() throws IOException {
        if (Thread.currentThread().isInterrupted()) throw new InterruptedIOException("the reading was interrupted");
        consumed += limit;
        position = 0;
        if (isWide) {
            buffer = readWide().getBytes(StandardCharsets.UTF_8);
            limit = buffer.length;
        } else {
            limit = in.readNBytes(buffer, 0, BLOCK);
        }
        return limit > 0;
    }

    private String readWide() throws IOException {
        char[] chars = new char[BLOCK + 1];
        int count = Math.max(0, wide.read(chars, 0, BLOCK));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) count += Math.max(0, wide.read(chars, count, 1));
        return new String(chars, 0, count);
    }
}
