package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher with the real jar and a real JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path LAUNCHER = Path.of("muster").toAbsolutePath();
    private static final Path FORMULA =
            Path.of("src-test-data/formulas/paper.cnf").toAbsolutePath();

    @TempDir
    Path folder;

    private Exited count(String variable, String options) throws IOException, InterruptedException {
        ProcessBuilder launcher =
                new ProcessBuilder(LAUNCHER.toString(), "count", FORMULA.toString()).directory(folder.toFile());
        launcher.environment().put(variable, options);
        Exited exited = Exited.of(launcher.start());
        assertEquals("2\n", exited.out(), exited.err());
        return exited;
    }

    @Test
    void itWorksFromAnywhereThroughALinkWithSpaces() throws IOException, InterruptedException {
        Path spaced = Files.createDirectory(folder.resolve("my tools"));
        Path link = Files.createSymbolicLink(spaced.resolve("the muster"), LAUNCHER);
        Files.copy(FORMULA, spaced.resolve("my rules.cnf"));
        ProcessBuilder launcher =
                new ProcessBuilder(link.toString(), "count", "my rules.cnf").directory(spaced.toFile());
        assertEquals(new Exited(0, "2\n", ""), Exited.of(launcher.start()));
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_OPTS, -Xmx64m, Serial",
        "JAVA_OPTS, -XX:+UseParallelGC, Parallel",
        "JAVA_OPTS, @options, Parallel",
        "JAVA_TOOL_OPTIONS, -XX:+UseParallelGC, Parallel",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "_JAVA_OPTIONS, -XX:VMOptionsFile=options, Parallel"
    })
    void theUserMayNameACollector(String variable, String option, String collector)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC");
        String flags = count(variable, option + " -XX:+PrintCommandLineFlags").err();
        assertTrue(
                flags.lines().anyMatch(line -> line.startsWith("-XX:") && line.contains("+Use" + collector + "GC")),
                flags);
    }

    @Test
    void classesComeFromTheArchive() throws IOException, InterruptedException {
        count("JAVA_OPTS", "-Xlog:class+load:file=loaded:none");
        List<String> loaded = Files.readAllLines(folder.resolve("loaded"));
        for (String name : List.of("org.muster.cli.Main", "org.muster.Muster"))
            assertTrue(loaded.contains(name + " source: shared objects file"), name);
    }

    /** Each of these costs a tenth or more of the time to the first answer. */
    @Test
    void aSmallQuestionStartsNeitherPicocliNorTheLinkingOfRecords() throws IOException, InterruptedException {
        String model = Path.of("examples/bike.uvl").toAbsolutePath().toString();
        ProcessBuilder launcher = new ProcessBuilder(LAUNCHER.toString(), "one", "--steps", "--assume", "Aero", model)
                .directory(folder.toFile());
        // Without an archive, as an AOT cache loads all its classes at once.
        launcher.environment().put("JAVA_OPTS", "-Xshare:off -Xlog:class+load:file=loaded:none");
        assertEquals(0, Exited.of(launcher.start()).code());
        List<String> loaded = Files.readAllLines(folder.resolve("loaded"));
        assertTrue(loaded.stream().anyMatch(line -> line.startsWith("org.muster.Explanation ")));
        for (String name : List.of("picocli.CommandLine ", "java.lang.runtime.ObjectMethods "))
            assertTrue(loaded.stream().noneMatch(line -> line.startsWith(name)), name);
    }
}
