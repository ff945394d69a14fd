package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class InputTest {
    static Stream<Arguments> forms() throws IOException {
        return Files.readAllLines(Path.of("src-test-data", "forms", "expected.tsv")).stream()
                .skip(1)
                .map(row -> Arguments.of((Object[]) row.split("\t", -1)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormIsReadOrRefused(String file, String muses, String note) {
        CommandOutcome outcome = CommandOutcome.of("list @forms/" + file);
        if (muses.equals("error")) {
            outcome.assertRefused(file);
            assertTrue(outcome.err().contains(note.replace("the archive", "archive")), outcome.err());
            return;
        }
        assertEquals(Exit.DONE, outcome.code());
        assertEquals(
                Stream.of(muses.split(",", -1))
                        .filter(mus -> !mus.equals("none"))
                        .sorted()
                        .toList(),
                outcome.sortedLines());
        if (note.endsWith("warn")) assertTrue(outcome.err().contains("warning"));
        if (outcome.err().contains("warning"))
            CommandOutcome.of("list --strict @forms/" + file).assertRefused("--strict");
    }

    @Test
    void anArgumentThatTheLocaleGarbledIsRefusedWithThatCause() {
        CommandOutcome.of("count caf\ufffd.cnf").assertRefused("locale's encoding");
    }

    @Test
    void clausesThatCannotHaveWeightsStayReadableUnderTheNameOfWcnf(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plain.wcnf"), "1 2 0\n-1 0\n-2 0\n");
        CommandOutcome outcome = CommandOutcome.ofWords("list", file.toString());
        assertEquals("U 1 2 3\n", outcome.out());
        assertTrue(outcome.err().contains("warning") && outcome.err().contains("read as CNF"), outcome.err());
    }

    private static byte[] packed(String kind, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (kind) {
                    case "gzip" -> new GZIPOutputStream(bytes);
                    case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
                    default -> new BZip2CompressorOutputStream(bytes);
                }) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static CommandOutcome count(byte[]... pieces) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] piece : pieces) joined.writeBytes(piece);
        return CommandOutcome.of("count --quiet -", new ByteArrayInputStream(joined.toByteArray()), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2"})
    void joinedArchivesAreReadWholeAndDamagedOnesRefused(String kind) throws IOException {
        byte[] head = packed(kind, "p cnf 1 3\n1 0\n-1 0\n".getBytes(StandardCharsets.UTF_8));
        byte[] tail = packed(kind, "-1 0\n".getBytes(StandardCharsets.UTF_8));
        assertEquals(new CommandOutcome(0, "2\n", ""), count(head, tail));
        for (int zeros : new int[] {1, 4, 20_000}) {
            assertEquals(new CommandOutcome(0, "2\n", ""), count(head, new byte[zeros], tail, new byte[zeros]));
            count(head, new byte[zeros], "-1 0\n".getBytes(StandardCharsets.UTF_8))
                    .assertRefused("archive");
        }
        for (int length = 1; length < tail.length; length++)
            count(head, Arrays.copyOf(tail, length)).assertRefused("archive");
        for (int at = 0; at < head.length; at++) {
            byte[] damaged = head.clone();
            damaged[at] ^= 0x55;
            CommandOutcome outcome = count(damaged, tail);
            if (outcome.code() == Exit.DONE) assertEquals("2\n", outcome.out());
            else outcome.assertRefused("standard input");
        }
    }

    @Test
    void anArchiveThatExpandsWithoutEndIsRefused() throws IOException {
        byte[][] pieces = new byte[500][];
        Arrays.fill(pieces, packed("gzip", " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8)));
        count(pieces).assertRefused("expands more than");
    }

    @Test
    void whatIsNoFileIsNamed() {
        CommandOutcome.of("list @absent.cnf").assertRefused("absent.cnf: no such file");
        CommandOutcome.of("list @forms").assertRefused("folder");
        CommandOutcome.of("list -", "PK\3\4rest").assertRefused("zip archive");
    }

    @Test
    void aTimeoutEndsTheWaitForASilentPipe() throws IOException {
        try (PipedOutputStream writer = new PipedOutputStream()) {
            CommandOutcome outcome = CommandOutcome.of("count --timeout 0.1 -", new PipedInputStream(writer), false);
            assertEquals(Exit.CUT_SHORT, outcome.code());
            assertEquals(">=0\n", outcome.out());
        }
    }
}
