package org.muster.cli.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, in whole lines. It writes when its buffer is full, which makes a slow reader slow the search, and
 * also from a timer, so that no line waits for the next.
 */
public final class Output implements AutoCloseable {
    /** Half of a pipe, so that the reader empties one half while the other is being filled. */
    private static final int WRITE_AT = 1 << 15;

    private static final long FLUSH_NANOS = 40_000_000;

    private final OutputStream out;
    private byte[] buffer = new byte[2 * WRITE_AT];
    private int size;
    private boolean used;
    private volatile boolean closed;
    private volatile @Nullable IOException failure;

    /** Writes one line, its end included, and returns the offset after it. */
    public interface LineWriter {
        int write(byte[] bytes, int offset);
    }

    /** The output could not be written. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Only the wording tells, and that follows the locale; so a pipe is broken on purpose, to compare. */
        public boolean isClosedPipe() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return String.valueOf(getMessage()).contains("pipe");
            } catch (IOException e) {
                return Objects.equals(e.getMessage(), getMessage());
            }
        }
    }

    public Output(OutputStream out) {
        this.out = out;
    }

    public void line(String text) {
        byte[] line = (text + "\n").getBytes(StandardCharsets.UTF_8);
        line(line.length, (bytes, offset) -> {
            System.arraycopy(line, 0, bytes, offset, line.length);
            return offset + line.length;
        });
    }

    /** The writer may scribble on as many bytes as it is given room. */
    public synchronized void line(int room, LineWriter writer) {
        if (!used) startFlushing();
        used = true;
        if (buffer.length - size < room) buffer = Arrays.copyOf(buffer, WRITE_AT + 2 * room);
        size = writer.write(buffer, size);
        if (size >= WRITE_AT) flush();
    }

    private void startFlushing() {
        Thread timer = new Thread(this::flushRegularly, "muster-output");
        timer.setDaemon(true);
        timer.start();
    }

    private void flushRegularly() {
        while (!closed) {
            LockSupport.parkNanos(FLUSH_NANOS);
            drain();
        }
    }

    private synchronized void drain() {
        try {
            if (size > 0 && failure == null) out.write(buffer, 0, size);
        } catch (IOException e) {
            failure = e;
        }
        size = 0;
    }

    public void flush() {
        drain();
        IOException cause = failure;
        if (cause != null) throw new Failure(cause);
    }

    public boolean hasFailed() {
        return failure != null;
    }

    public synchronized boolean isUsed() {
        return used;
    }

    @Override
    public void close() {
        closed = true;
        flush();
    }
}
