package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, as a real process. */
class ProcessIT {
    private static final Path JAR = Path.of("cli", "target", "muster.jar").toAbsolutePath();
    private static final Path FORMULAS = Path.of("src-test-data", "formulas").toAbsolutePath();

    @TempDir
    Path folder;

    private ProcessBuilder jar(String heap, String line, String formula) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-jar",
                JAR.toString()));
        command.addAll(List.of(line.split(" ", -1)));
        command.add(FORMULAS.resolve(formula).toString());
        return new ProcessBuilder(command)
                .redirectError(folder.resolve("errors").toFile());
    }

    private CommandOutcome finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new CommandOutcome(process.waitFor(), out, Files.readString(folder.resolve("errors")));
    }

    @Test
    void theJarIsSmallPureAndLicensed() throws IOException {
        assertTrue(Files.size(JAR) <= 4_000_000, Files.size(JAR) + " bytes");
        try (ZipFile zip = new ZipFile(JAR.toFile())) {
            List<String> others = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith(".class"))
                    .map(name -> name.replaceFirst(".*/", ""))
                    .sorted()
                    .toList();
            assertEquals(
                    List.of("Apache-2.0.txt", "EPL-1.0.txt", "LICENSE", "MANIFEST.MF", "NOTICE", "report.css"), others);
        }
    }

    /** The jar holds only the classes that seem to be needed, so each library in it gets a turn. */
    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "bz2"})
    void theJarUnpacks(String suffix) throws IOException, InterruptedException {
        assertEquals(
                new CommandOutcome(0, "2\n", ""),
                finish(jar("64m", "count", "../forms/plain.cnf." + suffix).start()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "asp", "remus", "unimus", "regions", "diagram"})
    void theJarHasAllThatAnEngineNeeds(String engine) throws IOException, InterruptedException {
        assertEquals(
                new CommandOutcome(0, ">=200\n", ""),
                finish(jar("256m", "count --limit 200 --engine " + engine, "sparse-1000-32.cnf")
                        .start()));
    }

    @Test
    void theJarVerifiesItsOwnOutput() throws IOException, InterruptedException {
        Path muses = Files.writeString(
                folder.resolve("muses"),
                finish(jar("64m", "list --limit 200", "sr-30.cnf").start()).out());
        assertEquals(
                new CommandOutcome(0, "", "muster: 200 checked, 0 faulty\n"),
                finish(jar("64m", "verify", "sr-30.cnf")
                        .redirectInput(muses.toFile())
                        .start()));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
        Process process = jar("256m", "list", "colour-25.cnf").start();
        assertEquals('U', process.getInputStream().read());
        process.getInputStream().close();
        assertEquals(Exit.CLOSED_PIPE, process.waitFor());
        assertEquals("", Files.readString(folder.resolve("errors")));
    }

    @Test
    void aFullDiskIsAnError() throws IOException, InterruptedException {
        assumeTrue(new File("/dev/full").exists());
        CommandOutcome outcome = finish(jar("64m", "count", "paper.cnf")
                .redirectOutput(new File("/dev/full"))
                .start());
        assertEquals(Exit.FAULT, outcome.code());
        assertTrue(outcome.err().contains("cannot write the output"));
    }

    @Test
    void aSignalLeavesWholeLinesAndASummary() throws IOException, InterruptedException {
        Process process = jar("256m", "list --format json", "colour-25.cnf").start();
        String start = new String(process.getInputStream().readNBytes(100_000), StandardCharsets.UTF_8);
        assertTrue(process.toHandle().destroy());
        CommandOutcome outcome = finish(process);
        List<String> lines = (start + outcome.out()).lines().toList();
        assertEquals(128 + 15, outcome.code());
        assertTrue(lines.stream().allMatch(line -> line.startsWith("{") && line.endsWith("}")));
        assertEquals(
                "{\"type\":\"summary\",\"status\":\"cancelled\",\"complete\":false,\"results\":" + (lines.size() - 1)
                        + "}",
                lines.get(lines.size() - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --threads 2"})
    void aFullHeapEndsWithALowerBoundAndAdvice(String threads) throws IOException, InterruptedException {
        CommandOutcome outcome = finish(jar(
                        "12m",
                        "count --engine asp --no-kernel" + threads,
                        longChain().toString())
                .start());
        assertEquals(Exit.CUT_SHORT, outcome.code(), outcome.err());
        assertTrue(outcome.out().matches(">=\\d+\n"));
        assertTrue(outcome.err().contains("JAVA_OPTS"));
    }

    private Path longChain() throws IOException {
        return Files.write(
                folder.resolve("chain.cnf"),
                Stream.concat(
                                Stream.of("p cnf 15000 15001", "1 0", "-15000 0"),
                                IntStream.range(1, 15_000).mapToObj(i -> -i + " " + (i + 1) + " 0"))
                        .toList());
    }

    /** The shell makes the names, as this JVM may have such a locale itself. */
    @ParameterizedTest
    @ValueSource(strings = {"plain t$E.uvl", "caf$E part.uvl"})
    void aPathThatTheLocaleCannotExpressIsRefusedWithThatCause(String names) throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        String script = """
                E=$(printf '\\303\\251'); set -- %s "$@"; mkdir $1; cd $1; part=${2%%.uvl}
                printf 'features\\n\\tR\\n' > $2
                printf "imports\\n\\t$part\\nfeatures\\n\\tX\\n\\t\\toptional\\n\\t\\t\\t$part.R\\n" > model.uvl
                LC_ALL=C "$3" -jar "$4" one model.uvl; code=$?; cd ..; rm -r $1; exit $code
                """.formatted(names);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        finish(new ProcessBuilder("sh", "-c", script, "sh", java, JAR.toString())
                        .directory(folder.toFile())
                        .redirectError(folder.resolve("errors").toFile())
                        .start())
                .assertRefused("LC_ALL=C.UTF-8");
    }

    /** Java's own console is lost when standard input is a pipe. */
    @Test
    void aRealTerminalGetsWordsAndColourThoughTheInputIsAPipe() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux")
                && Programs.find("script").isPresent());
        String muster = "\"$JAVA\" -jar cli/target/muster.jar one --quiet -";
        String model = "cat examples/prices.wcnf | ";
        ProcessBuilder shell = new ProcessBuilder(
                        "script",
                        "-qec",
                        model + muster + "; " + model + "NO_COLOR=1 " + muster + "; " + model + muster + " | cat",
                        "/dev/null")
                .redirectError(folder.resolve("errors").toFile());
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("TERM", "xterm");
        shell.environment().remove("NO_COLOR");
        List<String> starts = finish(shell.start())
                .out()
                .lines()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
        assertEquals(List.of("\u001b[31mConflict:\u001b[0m", "Conflict:", "U"), starts);
    }
}
