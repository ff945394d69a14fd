package org.muster.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A folder of {@code checks/released}, with the declarations of a release and a program that was written for it. */
record Release(String name) {
    static List<Release> all() {
        return List.of(new Release("0.1.0"), new Release("77aedba"));
    }

    private Path file(String file) {
        return Path.of("checks/released", name, file);
    }

    /** A jar of its declarations, after a change to their text. */
    Path jar(UnaryOperator<String> change, Path folder) throws IOException {
        List<Declarations> packages = new ArrayList<>();
        for (String api : List.of("org.muster.api", "org.muster.solver.api"))
            packages.add(new Declarations(change.apply(Files.readString(file(api)))));
        return Declarations.compile(packages, folder.resolve("released"));
    }

    /** Returns the folder of the classes. */
    String compileClient(String classPath, Path folder) {
        String classes = folder.resolve("client").toString();
        Declarations.run(
                "javac",
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                classes,
                file("Client.java").toString());
        return classes;
    }

    void assertClientRunsAsItDid(String... arguments) throws IOException, InterruptedException {
        Exited client = Exited.java(arguments);
        assertEquals("", client.err());
        assertEquals(Files.readString(file("Client.out")), client.out().replace(System.lineSeparator(), "\n"));
    }
}
