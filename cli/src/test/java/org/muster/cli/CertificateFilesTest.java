package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Status;

class CertificateFilesTest {
    private static final String PAPER = "src-test-data/formulas/paper.cnf";

    @TempDir
    Path folder;

    private static CommandOutcome certify(Path into, String file) {
        return CommandOutcome.ofWords("one", "--certificate", into.toString(), file);
    }

    private static List<String> filesIn(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.map(Path::toFile).map(File::getName).sorted().toList();
        }
    }

    @Test
    void theFolderIsMadeAndHoldsTheMusThatIsPrinted() throws IOException {
        Path deep = folder.resolve("a/b");
        assertEquals(new CommandOutcome(0, "U 1 2\n", ""), certify(deep, PAPER));
        assertEquals(List.of("conflict.cnf", "conflict.drat", "witnesses"), filesIn(deep));
        assertTrue(Files.readString(deep.resolve("conflict.cnf")).endsWith("c group 1\n1 0\nc group 2\n-1 0\n"));
    }

    @Test
    void aSumTakesThePlaceOfTheProof() throws IOException {
        assertEquals(Exit.DONE, certify(folder, "examples/week.opb").code());
        assertEquals(List.of("conflict.opb", "factors", "witnesses"), filesIn(folder));
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path own = Files.writeString(folder.resolve("conflict.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
        certify(folder, own.toString()).assertRefused("conflict.cnf exists");
        certify(own.resolve("below"), PAPER).assertRefused("is no folder");
        assertEquals("p cnf 1 2\n1 0\n-1 0\n", Files.readString(own));
    }

    @Test
    void withoutAMusThereIsNoFolder() {
        CommandOutcome outcome = certify(folder.resolve("proof"), "examples/bike.uvl");
        assertEquals(Exit.DONE, outcome.code());
        assertTrue(outcome.err().contains("nothing is written"));
        assertFalse(Files.exists(folder.resolve("proof")));
    }

    @Test
    void aCertificateThatIsCutShortOrFailsLeavesNoFile() throws IOException {
        Muster<Integer> muster = Muster.of(Formula.read(Path.of(PAPER)));
        CertificateFiles cancelled = new CertificateFiles(folder.toString());
        assertEquals(Status.CANCELLED, cancelled.write(muster.cancelWhen(() -> true), List.of(1, 2)));
        assertEquals(List.of(), filesIn(folder));

        CertificateFiles blocked = new CertificateFiles(folder.toString());
        Files.writeString(folder.resolve("conflict.drat"), "made meanwhile");
        assertThrows(CertificateFiles.WriteFailure.class, () -> blocked.write(muster, List.of(1, 2)));
        assertEquals(List.of("conflict.drat"), filesIn(folder));
    }

    @Test
    void oneFolderDoesNotGoWithManyAnswers() {
        CommandOutcome.of("one --certificate proof --queries - " + PAPER).assertRefused("does not go with");
        assertThrows(
                IllegalArgumentException.class, () -> Embedded.parse(List.of("one", "--certificate", "proof", PAPER)));
    }
}
