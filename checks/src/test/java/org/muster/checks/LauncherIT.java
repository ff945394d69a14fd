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

    /** picocli's class files are so old that a dynamic archive would leave them out. */
    @Test
    void classesComeFromTheArchive() throws IOException, InterruptedException {
        count("JAVA_OPTS", "-Xlog:class+load:file=loaded:none");
        List<String> loaded = Files.readAllLines(folder.resolve("loaded"));
        for (String name : List.of("org.muster.cli.Main", "org.muster.Muster", "picocli.CommandLine"))
            assertTrue(loaded.contains(name + " source: shared objects file"), name);
    }
}
