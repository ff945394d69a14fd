package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** JSON Lines from a job or from the command. */
final class Records {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Records() {}

    static ObjectNode parse(String line) {
        try {
            return (ObjectNode) JSON.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those of a finished job, from the files that Spark would read. */
    static List<ObjectNode> in(Path output) throws IOException {
        assertTrue(Files.exists(output.resolve("_SUCCESS")));
        List<ObjectNode> records = new ArrayList<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches("[._].*")) continue;
                for (String line : Files.readAllLines(file)) records.add(parse(line));
            }
        }
        return records;
    }

    /** What the command's own jar prints for a file, with the field that a job adds. */
    static List<ObjectNode> ofCommand(String line, Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                "cli/target/muster.jar"));
        command.addAll(List.of(line.split(" ", -1)));
        command.addAll(List.of("--format", "json", file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(text -> parse(text).put("file", file.toString()))
                .toList();
    }

    static List<ObjectNode> with(String field, Object value, List<ObjectNode> records) {
        return records.stream()
                .filter(record -> record.path(field).asText().equals(value.toString()))
                .toList();
    }

    /** The command puts its notes on standard error instead. */
    static List<ObjectNode> withoutNotes(List<ObjectNode> records) {
        return records.stream()
                .filter(record -> !record.get("type").asText().equals("note"))
                .toList();
    }
}
