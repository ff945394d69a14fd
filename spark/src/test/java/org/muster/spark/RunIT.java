package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The job's jar, and the script that runs it on this machine. */
class RunIT {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void withoutAMasterItRunsHereAsItWasReleased(@TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("out");
        ReleasedJob job = ReleasedJob.all().get(1);
        Process process = start(job.words(output));
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("muster: " + job.lastLine(output) + "\n"), said);
        job.assertRecordsAreIn(output);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void helpAndBadUsageKeepTheirExitCodes() throws IOException, InterruptedException {
        assertEquals(0, start(List.of("--help")).waitFor());
        assertEquals(2, start(List.of("count", "no-output.cnf")).waitFor());
    }

    private static Process start(List<String> words) throws IOException {
        ProcessBuilder script = new ProcessBuilder("spark/run").redirectErrorStream(true);
        script.command().addAll(words);
        script.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return script.start();
    }

    @Test
    void theJarHoldsNoClassThatSparkMayHave() throws IOException {
        try (ZipFile jar = new ZipFile("spark/target/muster-spark.jar")) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class"))
                            .filter(name -> !name.matches("(org/muster|org/sat4j|org/jspecify|picocli)/.*"))
                            .toList());
            assertNotNull(jar.getEntry("META-INF/muster/NOTICE"));
        }
    }
}
