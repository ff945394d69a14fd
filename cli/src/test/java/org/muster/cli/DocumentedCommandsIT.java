package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shell block of the manual is run on the jar, outside the checkout, and prints the block that follows it. */
class DocumentedCommandsIT {
    private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);

    /** The build runs this test, and the two modules that are built later run their own commands. */
    private static final Pattern ELSEWHERE = Pattern.compile("(mvn|bench/run|spark/run|spark-submit) ");

    record Block(Path page, String commands, Optional<String> output) {}

    static List<Block> blocks() throws IOException {
        List<Block> blocks = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")).sorted())
                    .toList()) {
                for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
                    if (!ELSEWHERE.matcher(block.group(1)).find())
                        blocks.add(new Block(page, block.group(1), Optional.ofNullable(block.group(2))));
                }
            }
        }
        return blocks;
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void commandsPrintWhatTheManualSays(Block block, @TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Programs.find("bash").isPresent(), "skipped: bash is not installed");
        assumeTrue(
                !block.commands().matches("(?s).*(gringo|clingo) .*")
                        || Programs.find("gringo").isPresent(),
                "skipped: gringo is not installed");
        for (String data : List.of("examples", "src-test-data"))
            Files.createSymbolicLink(folder.resolve(data), Path.of(data).toAbsolutePath());
        Files.copy(Path.of("cli", "target", "muster.jar"), folder.resolve("muster.jar"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launcher = Files.writeString(
                folder.resolve("muster"), "#!/bin/sh\nexec '" + java + "' -XX:+UseSerialGC -jar muster.jar \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));

        // clingo ends with 30 when it has listed all answer sets.
        String script = "clingo() { command clingo \"$@\" || [ $? = 30 ]; }\n" + block.commands();
        Process shell = new ProcessBuilder("bash", "-e", "-c", script)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        shell.getOutputStream().close();
        String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int code = shell.waitFor();
        assertEquals(0, code, Files.readString(folder.resolve("errors")));
        block.output().ifPresent(expected -> assertEquals(expected, output));
    }

    @Test
    void theModelInTheReadmeIsTheExample() throws IOException {
        String model = Files.readString(Path.of("examples", "bike.uvl"));
        assertTrue(Files.readString(Path.of("README.md")).contains("```uvl\n" + model + "```"));
    }
}
