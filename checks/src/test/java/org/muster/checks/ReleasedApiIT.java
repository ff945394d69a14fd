package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars of this build against the API of 0.1.0, by japicmp and by a program that was written for it. */
class ReleasedApiIT {
    private static final Path RELEASE = Path.of("checks/released/0.1.0");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String OWN = "muster(-solver|-formula|-encoder)?";

    /** What Maven gives a program that depends on the library. */
    private static final String LIBRARY =
            String.join(File.pathSeparator, jars(OWN + "|fastutil-core|org.ow2.sat4j.core|jspecify"));

    @TempDir
    Path folder;

    private static List<String> jars(String artifacts) {
        return Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches("(" + artifacts + ")-\\d.*\\.jar"))
                .toList();
    }

    private Path releasedJar(UnaryOperator<String> change) throws IOException {
        return Declarations.compile(
                List.of(
                        new Declarations(change.apply(Files.readString(RELEASE.resolve("org.muster.api")))),
                        new Declarations(change.apply(Files.readString(RELEASE.resolve("org.muster.solver.api"))))),
                folder.resolve("released"));
    }

    /** The lines that japicmp marks as a break of binaries (!) or of sources (*). Its exit code misses some of the latter. */
    private static List<String> breaks(Path released) throws IOException, InterruptedException {
        String now = String.join(";", jars(OWN));
        Exited report = Exited.java("-cp", CLASS_PATH, "japicmp.JApiCmp", "--old", released.toString(), "--new", now);
        assertEquals(0, report.code(), report.err());
        return report.out()
                .lines()
                .filter(line -> line.matches("\\s*[-+=*]{3}[!*] .*"))
                .toList();
    }

    @Test
    void nothingChangedIncompatibly() throws IOException, InterruptedException {
        assertEquals(List.of(), breaks(releasedJar(text -> text)));
    }

    @Test
    void eachKindOfBreakWouldBeReported() throws IOException, InterruptedException {
        String breaks = String.join(
                "\n",
                breaks(releasedJar(text -> text.replace("enum Syntax", "enum Gone {} public enum Syntax")
                        .replace("NOT_MINIMAL", "REDUNDANT")
                        .replace("seed(long", "seed(int")
                        .replace("int hiddenAtom", "long hiddenAtom")
                        .replace("List<Warning> warnings", "List<String> warnings")
                        .replace("(Path file) throws IOException", "(Path file)"))));
        for (String member :
                List.of("Gone", "REDUNDANT", "seed(int)", "hiddenAtom()", "warnings()", "read(java.nio.file.Path)"))
            assertTrue(breaks.contains(member), member + " in " + breaks);
    }

    private String compileClient(String classPath) {
        String classes = folder.resolve("client").toString();
        Declarations.run(
                "javac",
                "-cp",
                classPath,
                "-d",
                classes,
                RELEASE.resolve("Client.java").toString());
        return classes;
    }

    private static void assertRunsAsItDid(String... arguments) throws IOException, InterruptedException {
        Exited client = Exited.java(arguments);
        assertEquals("", client.err());
        assertEquals(
                Files.readAllLines(RELEASE.resolve("Client.out")),
                client.out().lines().toList());
    }

    @Test
    void aProgramCompiledAgainstTheReleaseRunsOnTheClassPathAndTheModulePath()
            throws IOException, InterruptedException {
        String classes = compileClient(releasedJar(text -> text).toString());
        String path = classes + File.pathSeparator + LIBRARY;
        assertRunsAsItDid("-cp", path, "client.Client");

        Path module = Files.writeString(folder.resolve("module-info.java"), "module client { requires org.muster; }");
        Declarations.run("javac", "--module-path", LIBRARY, "-d", classes, module.toString());
        assertRunsAsItDid("--module-path", path, "--module", "client/client.Client");
    }

    @Test
    void itsSourceStillCompiles() throws IOException, InterruptedException {
        assertRunsAsItDid("-cp", compileClient(LIBRARY) + File.pathSeparator + LIBRARY, "client.Client");
    }

    /** Whatever else a module exported to all would be released with it. */
    @Test
    void theModulesExportTheApiAlone() {
        assertEquals(
                Set.of("org.muster/org.muster", "org.muster.solver/org.muster.solver"),
                ModuleFinder.of(jars(OWN).stream().map(Path::of).toArray(Path[]::new)).findAll().stream()
                        .flatMap(module -> module.descriptor().exports().stream()
                                .filter(exports -> !exports.isQualified())
                                .map(Exports::source)
                                .map(name -> module.descriptor().name() + "/" + name))
                        .collect(Collectors.toSet()));
    }
}
