package org.muster.cli.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, in whole lines. It writes when its buffer is full, which makes a slow reader slow the search, and
 * also from a timer, so that no line waits for the next.
 */
public final class Output implements AutoCloseable {
    /** Half of a pipe, so that the reader empties one half while the other is being filled. */
    private static final int WRITE_AT = 1 << 15;

    /** Enough that waking another thread costs little beside the write. */
    private static final int HAND_OVER_AT = 1 << 18;

    private static final long FLUSH_NANOS = 40_000_000;

    private final OutputStream out;
    private byte[] buffer = new byte[2 * WRITE_AT];
    private int size;
    private @Nullable Executor background;
    /** The buffer that was last handed over, and its write. */
    private byte[] handedOver = {};

    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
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

    /** From now on, one buffer is written there while the next is being filled. */
    public synchronized void writeOn(Executor executor) {
        background = executor;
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
        if (buffer.length - size < room) buffer = Arrays.copyOf(buffer, 2 * (size + room));
        size = writer.write(buffer, size);
        if (background == null && size >= WRITE_AT) flush();
        else if (background != null && size >= HAND_OVER_AT) handOver(background);
    }

    private void handOver(Executor executor) {
        writing.join();
        throwIfFailed();
        byte[] full = buffer;
        int length = size;
        writing = CompletableFuture.runAsync(() -> write(full, length), executor);
        buffer = handedOver;
        handedOver = full;
        size = 0;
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
        writing.join();
        write(buffer, size);
        size = 0;
    }

    private void write(byte[] bytes, int length) {
        try {
            if (length > 0 && failure == null) out.write(bytes, 0, length);
        } catch (IOException e) {
            failure = e;
        }
    }

    public void flush() {
        drain();
        throwIfFailed();
    }

    private void throwIfFailed() {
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
