package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds and archives, in an empty checkout where scripts play Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final String MAVEN = """
            for word; do case $word in -Dscratch=*) out=${word#*=}/muster-cli ;; esac; done
            mkdir -p "$out" && echo half >"$out/muster.jar" && sleep 0.2
            %s
            echo whole >"$out/muster.jar" && sleep 0.1
            """;
    private static final String JAVA = """
            for word; do
              case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; -Xshare:dump) dump=yes ;; *.jar) jar=$word ;; esac
            done
            [ -z "$dump" ] || { %s; exit; }
            cat "$jar" ${archive:+"$archive"}
            """;

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void checkOut() throws IOException {
        root = Files.createDirectories(folder.resolve("my checkout"));
        Files.copy(Path.of("muster"), root.resolve("muster"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(root.resolve("pom.xml"));
        for (String module : List.of("solver", "formula", "encoder", "enumerator", "explainer", "api", "cli")) {
            Files.createDirectories(root.resolve(module + "/src/main"));
            Files.createFile(root.resolve(module + "/pom.xml"));
        }
        tool("mvn", MAVEN.formatted(""));
        jdk("first");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true));
    }

    private void jdk(String name) throws IOException {
        tool("java", JAVA.formatted("echo " + name + " $JAVA_TOOL_OPTIONS >\"$archive\""));
    }

    private ProcessBuilder launcher() {
        ProcessBuilder launcher = new ProcessBuilder(root.resolve("muster").toString());
        launcher.environment().keySet().removeAll(Set.of("JAVA_HOME", "JAVA_OPTS"));
        launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return launcher;
    }

    private Exited launch() throws IOException, InterruptedException {
        return Exited.of(launcher().start());
    }

    private void ageTheJar() throws IOException {
        Files.setLastModifiedTime(root.resolve("cli/target/muster.jar"), FileTime.from(Instant.EPOCH));
    }

    @Test
    void itBuildsOnlyWhatIsMissingOrStale() throws IOException, InterruptedException {
        assertTrue(launch().err().startsWith("muster: building"));
        assertEquals(new Exited(0, "whole\nfirst\n", ""), launch());
        ageTheJar();
        assertTrue(launch().err().startsWith("muster: building"));
    }

    @Test
    void bothEndsOfAPipeGetAWholeJarEvenWithoutLinksOrLocks() throws IOException, InterruptedException {
        tool("ln", "exit 1");
        tool("flock", "exit 1");
        for (Process end : List.of(launcher().start(), launcher().start()))
            assertEquals("whole\nfirst\n", Exited.of(end).out());
    }

    @Test
    void aKilledBuildLeavesNothingThatMisleadsTheNext() throws IOException, InterruptedException {
        tool("mvn", MAVEN.formatted("kill -9 $PPID; exit"));
        assertNotEquals(0, launch().code());
        assertFalse(Files.exists(root.resolve("cli/target/muster.jar")));
        tool("mvn", MAVEN.formatted(""));
        assertEquals("whole\nfirst\n", launch().out());
    }

    @Test
    void aFailedBuildSaysSoAndKeepsTheJarThatOthersMayBeRunning() throws IOException, InterruptedException {
        launch();
        ageTheJar();
        tool("mvn", MAVEN.formatted("exit 1"));
        Exited failed = launch();
        assertEquals(1, failed.code());
        assertEquals("", failed.out());
        assertTrue(failed.err().endsWith("muster: the build failed\n"), failed.err());
        assertEquals("whole\n", Files.readString(root.resolve("cli/target/muster.jar")));
        try (Stream<Path> left = Files.list(root.resolve("cli/target"))) {
            assertEquals(List.of(), left.filter(Files::isDirectory).toList());
        }
    }

    @Test
    void aCheckoutThatCannotBeWrittenSaysSo() throws IOException, InterruptedException {
        Files.createFile(root.resolve("cli/target"));
        Exited failed = launch();
        assertEquals(1, failed.code());
        assertTrue(failed.err().contains("cannot build the jar in"), failed.err());
    }

    @Test
    void eachJdkAndEachPlaceHasItsOwnArchive() throws IOException, InterruptedException {
        launch();
        jdk("second");
        assertEquals(new Exited(0, "whole\nsecond\n", ""), launch());
        jdk("first");
        assertEquals(new Exited(0, "whole\nfirst\n", ""), launch());
        root = Files.move(root, folder.resolve("elsewhere"));
        assertEquals(new Exited(0, "whole\nfirst\n", ""), launch());
        try (Stream<Path> files = Files.list(root.resolve("cli/target"))) {
            assertEquals(
                    3, files.filter(file -> file.toString().endsWith(".jsa")).count());
        }
    }

    @Test
    void theOptionsOfOneCallDoNotShapeTheArchiveOfAll() throws IOException, InterruptedException {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("JAVA_TOOL_OPTIONS", "-Xmx64g");
        assertEquals("whole\nfirst\n", Exited.of(launcher.start()).out());
    }

    @Test
    void anAotCacheIsPreferred() throws IOException, InterruptedException {
        tool("java", """
                for word; do case $word in -XX:AOTCacheOutput=*) echo linked >"${word#*=}"; exit ;; esac; done
                """ + JAVA.formatted("echo plain >\"$archive\""));
        assertEquals("whole\nlinked\n", launch().out());
    }

    @Test
    void aJdkThatCannotArchiveIsAskedOnce() throws IOException, InterruptedException {
        tool("java", JAVA.formatted("echo asked >>attempts; false"));
        assertEquals("whole\n", launch().out());
        assertEquals(new Exited(0, "whole\n", ""), launch());
        assertEquals("asked\n", Files.readString(root.resolve("attempts")));
    }

    @Test
    void aMissingJavaIsNamed() throws IOException, InterruptedException {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("JAVA_HOME", folder.resolve("nowhere").toString());
        assertEquals(
                new Exited(1, "", "muster: Java 17 or later is needed, on the PATH or in JAVA_HOME\n"),
                Exited.of(launcher.start()));
    }
}
