package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** To stay small, the command's jar leaves out classes that its libraries mention. None of these may be needed. */
class TrimmedJarIT {
    private static final Path JAR = Path.of("cli/target/muster.jar");

    private static List<String> reachable() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            List<JavaClass> own = new ClassFileImporter()
                            .withImportOption(
                                    location -> !location.contains("/picocli/") && !location.contains("/sat4j/"))
                            .importJar(jar)
                            .stream()
                            .filter(type -> type.getName().startsWith("org.muster."))
                            .toList();
            return Reachability.from(own).stream()
                    .map(JavaClass::getName)
                    .sorted()
                    .toList();
        }
    }

    /** Initialising a class verifies it, which may load others. */
    @Test
    void everyClassThatCanBeReachedLinks() throws IOException {
        List<String> names = reachable();
        assertTrue(names.contains("it.unimi.dsi.fastutil.ints.IntSpliterators"), "the JDK's calls are followed");
        List<String> missing = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String name : names) {
                try {
                    Class.forName(name, true, loader);
                } catch (ClassNotFoundException | LinkageError e) {
                    missing.add(name + ": " + e);
                }
            }
        }
        assertEquals(List.of(), missing);
    }
}
