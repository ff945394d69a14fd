package org.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
    private static final String BIKE = "examples/bike.uvl";
    private static final String ONE = "one --hard file --queries - " + BIKE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list --order preference",
                "list --order preference --hard file",
                "count --merge-equal",
                "count --assume Steel",
                "repairs --order preference",
                "repairs --count --hard file",
                "blame",
                "count --with 15",
                "count --by-size --without 18"
            })
    void eachQueryIsAnsweredAsIfAskedAlone(String question) {
        List<String> queries = List.of("ChildSeat,Carbon", "", "Rack", "Aero,Aero", "!Lights,Steel&Carbon");
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < queries.size(); i++) {
            String wishes = queries.get(i).isEmpty()
                    ? ""
                    : " --assume " + queries.get(i).replace(",", " --assume ");
            expected.append("Q ")
                    .append(i + 1)
                    .append('\n')
                    .append(CommandOutcome.of(question + wishes + " " + BIKE).out());
        }
        CommandOutcome outcome = CommandOutcome.of(question + " --queries - " + BIKE, String.join("\n", queries));
        assertEquals(expected.toString(), outcome.out());
        assertEquals(Exit.DONE, outcome.code());
    }

    @Test
    void aBadLineIsNamedAndStopsNoOther() throws IOException {
        CommandOutcome outcome = CommandOutcome.of(ONE + " --format json", "Karbon\n\"a,b\"\nAero\n");
        List<JsonNode> records = QuestionsOnModelsTest.records(outcome.out());
        assertEquals(
                List.of("error1", "error2", "mus3", "summary3"),
                records.stream()
                        .map(record -> record.get("type").asText() + record.get("query"))
                        .toList());
        assertTrue(records.get(1).get("cause").asText().contains("a,b"));
        assertTrue(outcome.err().startsWith("muster: query 1: "), outcome.err());
        assertEquals(Exit.BAD_INPUT, outcome.code());
    }

    @Test
    void queriesMayComeFromWindows() {
        for (byte[] text : List.of("Aero\r\n".getBytes(UTF_16), "\ufeffAero\r\n".getBytes(UTF_8)))
            assertEquals(
                    new CommandOutcome(0, "Q 1\nU 19\n", ""),
                    CommandOutcome.of(ONE, new ByteArrayInputStream(text), false));
    }

    @Test
    @Timeout(60)
    void eachAnswerComesBeforeTheNextLineIsWritten() throws IOException, InterruptedException, ExecutionException {
        PipedOutputStream questions = new PipedOutputStream();
        PipedInputStream answers = new PipedInputStream();
        Streams streams = new Streams(
                new LocalFiles(),
                new PipedInputStream(questions),
                new PipedOutputStream(answers),
                System.err,
                Terminal.NONE);
        Future<Integer> code = Background.POOL.submit(() -> Dispatcher.run(ONE.split(" ", -1), streams, () -> false));
        BufferedReader reader = new BufferedReader(new InputStreamReader(answers, UTF_8));
        for (int query = 1; query <= 2; query++) {
            questions.write("Aero\n".getBytes(UTF_8));
            questions.flush();
            assertEquals("Q " + query + " U 19", reader.readLine() + " " + reader.readLine());
        }
        questions.close();
        assertEquals(Exit.DONE, code.get());
    }

    @Test
    void anEmbeddedCommandNamesItsFileInEachRecord() throws IOException {
        Embedded count = Embedded.parse(List.of("count", "--assume", "Aero", BIKE, "caf\u00e9.cnf"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String file : count.files()) count.run(file, new LocalFiles(), out, () -> false);
        assertEquals(
                List.of("count " + BIKE, "summary " + BIKE, "error caf\u00e9.cnf"),
                QuestionsOnModelsTest.records(out.toString(UTF_8)).stream()
                        .map(record -> record.get("type").asText() + " "
                                + record.get("file").asText())
                        .toList());
        assertThrows(IllegalArgumentException.class, () -> Embedded.parse(List.of("count")));
        assertThrows(IllegalArgumentException.class, () -> Embedded.parse(List.of("report", BIKE)));
    }
}
