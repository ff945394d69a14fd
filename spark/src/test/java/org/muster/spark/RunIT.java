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
    void withoutAMasterItRunsHere(@TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("out");
        Path car = Path.of("src-test-data/formulas/car.cnf");
        Process process = new ProcessBuilder(
                        "spark/run", "count", car.toString(), "none", "--output", output.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("muster: wrote " + output + "; some records are errors\n"), said);
        assertEquals(
                Records.ofCommand("count", car.toAbsolutePath()),
                Records.with("file", car.toAbsolutePath(), Records.in(output)));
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
