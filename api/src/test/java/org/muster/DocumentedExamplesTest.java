package org.muster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each Java example of the manual and of the public Javadoc is compiled and run, and prints what is said of it. */
class DocumentedExamplesTest {
    private static final Pattern IN_MANUAL = Pattern.compile("```java\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL);
    private static final Pattern IN_JAVADOC = Pattern.compile("<pre>\\{@code\n(.*?)}</pre>", Pattern.DOTALL);

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesPrintTheBlockThatFollowsThem(Path page) throws IOException, ReflectiveOperationException {
        String text = Files.readString(page);
        List<MatchResult> examples = IN_MANUAL.matcher(text).results().toList();
        assertEquals(text.split("```java", -1).length - 1, examples.size());
        for (MatchResult example : examples)
            assertEquals(example.group(2).lines().toList(), outputOf(example.group(1)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "api/src/main/java/org/muster/Muster.java",
                "api/src/main/java/org/muster/package-info.java",
                "solver/src/main/java/org/muster/solver/package-info.java"
            })
    void examplesInJavadocPrintTheirComments(Path source) throws IOException, ReflectiveOperationException {
        String text = Files.readString(source).replaceAll("(?m)^ \\* ?", "");
        List<MatchResult> examples = IN_JAVADOC.matcher(text).results().toList();
        assertFalse(examples.isEmpty());
        for (MatchResult example : examples) {
            List<String> comments = example.group(1)
                    .lines()
                    .filter(line -> line.startsWith("// "))
                    .map(line -> line.substring("// ".length()))
                    .toList();
            assertEquals(comments, outputOf(example.group(1)));
        }
    }

    private List<String> outputOf(String statements) throws IOException, ReflectiveOperationException {
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*;
                import java.util.*; import org.muster.*; import org.muster.solver.*;
                public class Example { public static void run() throws Exception {
                """ + statements + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", ChildJvm.CLASS_PATH, source.toString()};
        assertEquals(
                0, ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments), errors.toString(UTF_8));

        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(output, true, UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Muster.class.getClassLoader())) {
            loader.loadClass("Example").getMethod("run").invoke(null);
        } finally {
            System.setOut(console);
        }
        return output.toString(UTF_8).lines().toList();
    }
}
