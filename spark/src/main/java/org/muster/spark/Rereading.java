package org.muster.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;
import org.muster.cli.FileAccess;

/**
 * Starts a piece anew when the storage fails it. The command would make an error record of any failure to read, which
 * is right only if the file is to blame. A piece reads all its files before it writes, so a failed try leaves no trace.
 *
 * @param pauses before the second try, the third, and so on
 */
record Rereading(FileAccess storage, List<Duration> pauses) {
    private static final List<Duration> USUAL_PAUSES =
            List.of(Duration.ofMillis(250), Duration.ofSeconds(1), Duration.ofSeconds(4));

    Rereading(FileAccess storage) {
        this(storage, USUAL_PAUSES);
    }

    /** As {@link Piece#write}. A fault that outlasts the tries is thrown, so that Spark may try another executor. */
    int write(Piece piece, OutputStream out) throws IOException {
        for (int tries = 0; ; tries++) {
            Attempt attempt = new Attempt(storage);
            int code = piece.write(attempt, attempt.unlessFailed(out));
            IOException fault = attempt.settle();
            if (fault == null) return code;
            if (tries == pauses.size()) throw fault;
            pause(pauses.get(tries));
        }
    }

    private static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the task was killed");
        }
    }

    private interface Access<T> {
        T perform() throws IOException;
    }

    /** Watches the reading, which the command does on a thread of its own. */
    private static final class Attempt implements FileAccess {
        private final FileAccess storage;
        private @Nullable IOException fault;
        private boolean isSettled;

        Attempt(FileAccess storage) {
            this.storage = storage;
        }

        /** From now on no fault counts: it could only be that of a reading which ran out of time. */
        synchronized @Nullable IOException settle() {
            isSettled = true;
            return fault;
        }

        private synchronized void report(String name, Throwable cause) {
            if (!isSettled && fault == null) fault = new IOException("cannot read " + name + ": " + cause, cause);
        }

        private <T> T watch(String name, Access<T> access) throws IOException {
            try {
                return access.perform();
            } catch (IOException | RuntimeException | FSError e) {
                // The command interrupts a reading when its time is up.
                boolean isWanted =
                        Thread.currentThread().isInterrupted() || e.getClass() == InterruptedIOException.class;
                if (!isWanted && !Storage.blamesTheFile(e)) report(name, e);
                throw e;
            }
        }

        @Override
        public InputStream open(String name) throws IOException {
            InputStream in = watch(name, () -> storage.open(name));
            return new InputStream() {
                @Override
                public int read() throws IOException {
                    return watch(name, in::read);
                }

                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    return watch(name, () -> in.read(bytes, offset, length));
                }

                @Override
                public void close() throws IOException {
                    watch(name, () -> {
                        in.close();
                        return in;
                    });
                }
            };
        }

        OutputStream unlessFailed(OutputStream out) {
            return new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    if (settle() == null) out.write(value);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    if (length > 0 && settle() == null) out.write(bytes, offset, length);
                }
            };
        }
    }
}
