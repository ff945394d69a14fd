package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jars of this build against the API of each release, by japicmp and by a program that was written for it. */
class ReleasedApiIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String OWN = "muster(-solver|-formula|-encoder|-enumerator|-explainer)?";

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

    private static JApiCmpArchive archive(String jar) {
        return new JApiCmpArchive(new File(jar), "unknown");
    }

    /** The lines that japicmp marks as a break of binaries (!) or of sources (*). */
    private static List<String> breaks(Path released) {
        Options options = Options.newDefault();
        options.setOldArchives(List.of(archive(released.toString())));
        options.setNewArchives(jars(OWN).stream().map(ReleasedApiIT::archive).toList());
        options.addIncludeFromArgument(Optional.of("org.muster;org.muster.solver"), true);
        List<JApiClass> changes = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(options.getOldArchives(), options.getNewArchives());
        return new StdoutOutputGenerator(options, changes)
                .generate()
                .lines()
                .filter(line -> line.matches("\\s*[-+=*]{3}[!*] .*"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.muster.checks.Release#all")
    void nothingChangedIncompatibly(Release release) throws IOException {
        assertEquals(List.of(), breaks(release.jar(text -> text, folder)));
    }

    @Test
    void eachKindOfBreakWouldBeReported() throws IOException {
        UnaryOperator<String> change = text -> text.replace("enum Syntax", "enum Gone {} public enum Syntax")
                .replace("NOT_MINIMAL", "REDUNDANT")
                .replace("seed(long", "seed(int")
                .replace("int hiddenAtom", "long hiddenAtom")
                .replace("List<Warning> warnings", "List<String> warnings")
                .replace("(Path file) throws IOException", "(Path file)")
                .replace("retractAll", "retractEach")
                .replace(", List<Step<G>> steps)", ")");
        String breaks = String.join("\n", breaks(new Release("77aedba").jar(change, folder)));
        for (String member : List.of(
                "Gone",
                "REDUNDANT",
                "seed(int)",
                "hiddenAtom()",
                "warnings()",
                "read(java.nio.file.Path)",
                "retractEach()",
                "CONSTRUCTOR: PUBLIC(-) Explanation(")) assertTrue(breaks.contains(member), member + " in " + breaks);
    }

    @ParameterizedTest
    @MethodSource("org.muster.checks.Release#all")
    void aProgramCompiledAgainstTheReleaseRunsOnTheClassPathAndTheModulePath(Release release)
            throws IOException, InterruptedException {
        String classes = release.compileClient(release.jar(text -> text, folder).toString(), folder);
        String path = classes + File.pathSeparator + LIBRARY;
        release.assertClientRunsAsItDid("-cp", path, "client.Client");

        Path module = Files.writeString(folder.resolve("module-info.java"), "module client { requires org.muster; }");
        Declarations.run("javac", "--module-path", LIBRARY, "-d", classes, module.toString());
        release.assertClientRunsAsItDid("--module-path", path, "--module", "client/client.Client");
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
