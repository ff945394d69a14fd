package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A job of the released transcript. Its records may gain fields. */
record ReleasedJob(String line, List<ObjectNode> records, String lastLine) {
    private static final String HOME = "checks/released/77aedba/";

    static List<ReleasedJob> all() throws IOException {
        String text = Files.readString(Path.of(HOME, "spark.txt"))
                .replace(" @", " src-test-data/")
                .replace(" %", " " + HOME + "files/")
                .replace("~", Path.of("").toAbsolutePath().toString());
        return Stream.of(text.split("\n\\$ ", -1))
                .skip(1)
                .map(job -> job.strip().lines().toList())
                .map(lines -> new ReleasedJob(
                        lines.get(0),
                        lines.subList(1, lines.size() - 1).stream()
                                .map(Records::parse)
                                .toList(),
                        lines.get(lines.size() - 1)))
                .toList();
    }

    List<String> words(Path output) {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        words.addAll(List.of("--output", output.toString()));
        return words;
    }

    String lastLine(Path output) {
        return lastLine.replace("FOLDER", output.toString());
    }

    void assertRecordsAreIn(Path output) throws IOException {
        List<ObjectNode> now = Records.in(output);
        assertEquals(records.size(), now.size(), now::toString);
        for (int i = 0; i < now.size(); i++) {
            for (Map.Entry<String, JsonNode> field : records.get(i).properties()) {
                JsonNode value = now.get(i).get(field.getKey());
                assertTrue(
                        value != null
                                && (value.equals(field.getValue())
                                        || field.getValue().asText().equals("...")),
                        records.get(i) + " but now " + now.get(i));
            }
        }
    }
}
