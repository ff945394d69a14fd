package org.muster.checks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written for a release compiles against this build, and prints what it did. */
class ReleasedSourcesTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @ParameterizedTest
    @MethodSource("org.muster.checks.Release#all")
    void itsProgramStillCompilesAndRuns(Release release, @TempDir Path folder)
            throws IOException, InterruptedException {
        String classes = release.compileClient(CLASS_PATH, folder);
        release.assertClientRunsAsItDid("-cp", classes + File.pathSeparator + CLASS_PATH, "client.Client");
    }
}
