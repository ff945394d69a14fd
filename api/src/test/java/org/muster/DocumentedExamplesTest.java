package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each Java block of the manual is compiled and run, and prints the block that follows it. */
class DocumentedExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL);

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
    void examplesPrintWhatTheManualSays(Path page, @TempDir Path folder) throws IOException, InterruptedException {
        String text = Files.readString(page);
        int examples = 0;
        for (Matcher example = EXAMPLE.matcher(text); example.find(); examples++) {
            Path source = Files.writeString(folder.resolve("Example.java"), """
                    import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*;
                    import java.util.*; import org.muster.*; import org.muster.solver.*;
                    class Example { public static void main(String[] arguments) throws Exception {
                    """ + example.group(1) + "}}");
            assertEquals(
                    example.group(2).lines().toList(),
                    ChildJvm.run(folder, "-XX:TieredStopAtLevel=1", "-cp", ChildJvm.CLASS_PATH, source.toString()));
        }
        assertEquals(text.split("```java", -1).length - 1, examples);
    }
}
