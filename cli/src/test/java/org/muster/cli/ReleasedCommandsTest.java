package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays a transcript of every command, flag, JSON field and exit code of 0.1.0. A listing may change its order, and
 * a JSON record may gain fields. The codes for signals are in {@link ProcessIT}.
 */
class ReleasedCommandsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Exchange(String line, String input, List<String> output, int code) {
        static Exchange parse(String text) {
            List<String> lines = text.strip().lines().toList();
            List<String> between = lines.subList(1, lines.size() - 1);
            return new Exchange(
                    lines.get(0),
                    between.stream()
                            .filter(line -> line.startsWith("< "))
                            .map(line -> line.substring(2) + "\n")
                            .collect(Collectors.joining()),
                    between.stream().filter(line -> !line.startsWith("< ")).toList(),
                    Integer.parseInt(lines.get(lines.size() - 1).substring(2)));
        }

        boolean admits(Outcome outcome) {
            if (outcome.code() != code) return false;
            if (output.equals(List.of("..."))) return !outcome.out().isEmpty();
            List<String> then = arranged(output);
            List<String> now = arranged(outcome.out().lines().toList());
            return then.size() == now.size()
                    && IntStream.range(0, then.size()).allMatch(i -> keeps(then.get(i), now.get(i)));
        }

        private List<String> arranged(List<String> lines) {
            return line.matches("(list|repairs|asp) .*")
                    ? lines.stream().sorted().toList()
                    : lines;
        }
    }

    private static boolean keeps(String then, String now) {
        try {
            return then.startsWith("{") ? keeps(JSON.readTree(then), JSON.readTree(now)) : then.equals(now);
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private static boolean keeps(JsonNode then, JsonNode now) {
        if (then.isObject())
            return then.properties().stream().allMatch(field -> keeps(field.getValue(), now.path(field.getKey())));
        if (!then.isArray() || !now.isArray()) return then.equals(now);
        return then.size() == now.size()
                && IntStream.range(0, then.size()).allMatch(i -> keeps(then.get(i), now.get(i)));
    }

    static Stream<Exchange> transcript() throws IOException {
        String text = Files.readString(Path.of("checks/released/0.1.0/commands.txt"));
        return Stream.of(text.split("\n\\$ ", -1)).skip(1).map(Exchange::parse);
    }

    @ParameterizedTest
    @MethodSource("transcript")
    void theAnswerIsAsItWas(Exchange exchange) {
        Outcome outcome = Outcome.of(exchange.line(), exchange.input());
        assertTrue(exchange.admits(outcome), () -> exchange + " but now " + outcome);
    }

    @Test
    void aBreakWouldBeReported() {
        String record = "{\"type\":\"mus\",\"ids\":[1,2]}";
        Exchange json = Exchange.parse("one -\n" + record + "\n? 0");
        assertTrue(json.admits(new Outcome(0, record.replace("}", ",\"weight\":2}"), "")));
        assertFalse(json.admits(new Outcome(3, record, "")));
        for (String broken : List.of(
                record.replace("ids", "groups"),
                record.replace("1,2", "1,2,3"),
                record.replace("2", "\"2\""),
                record + "\n" + record,
                "U 1 2",
                "")) assertFalse(json.admits(new Outcome(0, broken, "")), broken);

        assertFalse(Exchange.parse("count --by-size -\n2 1\n3 1\n? 0").admits(new Outcome(0, "3 1\n2 1\n", "")));
        assertFalse(Exchange.parse("--gone\n...\n? 0").admits(Outcome.of("--gone")));
    }
}
