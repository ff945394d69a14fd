package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.security.AccessControlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.cli.Embedded;
import org.muster.cli.FileAccess;

class RereadingTest {
    private static final String TOUR = "checks/released/77aedba/files/tour.uvl";
    private static final FileAccess SOUND = name -> new ByteArrayInputStream(Files.readAllBytes(Path.of(name)));

    private interface Fault {
        void strike() throws IOException;
    }

    private final AtomicInteger accesses = new AtomicInteger();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private String answer(String file, FileAccess storage) throws IOException {
        out.reset();
        accesses.set(0);
        Piece piece = (files, stream) -> Embedded.parse(List.of("count", file)).run(file, files, stream, () -> false);
        int code = new Rereading(storage, List.of(Duration.ZERO, Duration.ZERO)).write(piece, out);
        return out.toString(StandardCharsets.UTF_8) + code;
    }

    /** Each opening, read and closing is an access. Reads are short, so that a fault may fall anywhere. */
    private FileAccess failingAt(int access, Fault fault) {
        Fault atItsTurn = () -> {
            if (accesses.getAndIncrement() == access) fault.strike();
        };
        return name -> {
            atItsTurn.strike();
            return new FilterInputStream(SOUND.open(name)) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    atItsTurn.strike();
                    return in.read(bytes, offset, Math.min(length, 40));
                }

                @Override
                public void close() throws IOException {
                    atItsTurn.strike();
                }
            };
        };
    }

    private static Fault throwing(IOException failure) {
        return () -> {
            throw failure;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {TOUR, "src-test-data/forms/plain.cnf.xz", "src-test-data/forms/wrong-header.cnf"})
    void aPassingFaultAtAnyAccessLeavesNoTrace(String file) throws IOException {
        String sound = answer(file, failingAt(-1, () -> {}));
        int all = accesses.get();
        assertTrue(all > 3 && sound.endsWith("\n0"), sound);
        Fault unchecked = () -> {
            throw new UncheckedIOException(new IOException("throttled"));
        };
        for (Fault fault :
                List.of(throwing(new IOException("reset")), throwing(new SocketTimeoutException()), unchecked)) {
            for (int access = 0; access < all; access++) {
                assertEquals(sound, answer(file, failingAt(access, fault)), "access " + access);
            }
        }
    }

    @Test
    void aLastingFaultFailsTheTaskAndNamesTheFile() {
        FileAccess down = name -> {
            accesses.incrementAndGet();
            throw new IOException("no route");
        };
        String message =
                assertThrows(IOException.class, () -> answer(TOUR, down)).getMessage();
        assertTrue(message.contains(TOUR) && message.contains("no route"), message);
        assertEquals(3, accesses.get());
        assertEquals(0, out.size());
    }

    @Test
    void aFileThatIsToBlameIsARecordAtOnce() throws IOException {
        for (IOException failure : List.of(new FileNotFoundException("gone"), new AccessControlException("denied"))) {
            assertTrue(answer(TOUR, failingAt(0, throwing(failure))).contains(failure.getMessage()));
            assertEquals(1, accesses.get());
        }
        FileAccess storage = new Storage(new Configuration());
        for (String bad :
                List.of("none", "src-test-data", TOUR + "/below", "src-test-data/forms/bad-cut-short.cnf.gz")) {
            assertTrue(answer(bad, storage).startsWith("{\"type\":\"error\""), bad);
        }
    }
}
