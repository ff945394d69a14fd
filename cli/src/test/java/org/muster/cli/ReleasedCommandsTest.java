package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays the transcripts of every command, flag, JSON field and exit code that was released. A listing may change its
 * order unless one was asked for, and a JSON record may gain fields. The codes for signals are in {@link ProcessIT}.
 */
class ReleasedCommandsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ANY = "...";

    /** For an answer that must be cut short midway. The later ones are for a busy machine. */
    private static final List<String> SOON = List.of("0.2", "1", "5");

    record Exchange(String line, String input, List<String> output, int code) {
        static Exchange parse(String text) {
            List<String> lines = text.strip().lines().toList();
            List<String> between = lines.subList(1, lines.size() - 1);
            return new Exchange(
                    lines.get(0),
                    between.stream()
                            .filter(line -> line.startsWith("<"))
                            .map(line -> line.replaceFirst("< ?", "") + "\n")
                            .collect(Collectors.joining()),
                    between.stream().filter(line -> !line.startsWith("<")).toList(),
                    Integer.parseInt(lines.get(lines.size() - 1).substring(2)));
        }

        boolean admits(CommandOutcome outcome) {
            if (outcome.code() != code) return false;
            if (output.equals(List.of(ANY))) return !outcome.out().isEmpty();
            List<String> then = arranged(output);
            List<String> now = arranged(outcome.out().lines().toList());
            return then.size() == now.size()
                    && IntStream.range(0, then.size()).allMatch(i -> keeps(then.get(i), now.get(i)));
        }

        private List<String> arranged(List<String> lines) {
            return line.matches("(list|repairs|asp) .*") && !line.contains("--order")
                    ? lines.stream().sorted().toList()
                    : lines;
        }
    }

    private static boolean keeps(String then, String now) {
        try {
            return then.startsWith("{") ? keeps(JSON.readTree(then), JSON.readTree(now)) : fits(then, now);
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private static boolean fits(String pattern, String text) {
        return text.matches(Pattern.quote(pattern).replace(ANY, "\\E.*\\Q"));
    }

    private static boolean keeps(JsonNode then, JsonNode now) {
        if (then.asText().equals(ANY)) return !now.isMissingNode();
        if (then.isTextual()) return now.isTextual() && fits(then.asText(), now.asText());
        if (then.isObject())
            return then.properties().stream().allMatch(field -> keeps(field.getValue(), now.path(field.getKey())));
        if (!then.isArray() || !now.isArray()) return then.equals(now);
        return then.size() == now.size()
                && IntStream.range(0, then.size()).allMatch(i -> keeps(then.get(i), now.get(i)));
    }

    static List<Exchange> transcripts() throws IOException {
        List<Exchange> exchanges = new ArrayList<>();
        for (String release : List.of("0.1.0", "77aedba")) {
            String home = "checks/released/" + release;
            String text = Files.readString(Path.of(home, "commands.txt")).replace(" %", " " + home + "/files/");
            Stream.of(text.split("\n\\$ ", -1)).skip(1).map(Exchange::parse).forEach(exchanges::add);
        }
        return exchanges;
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void theAnswerIsAsItWas(Exchange exchange) {
        List<CommandOutcome> outcomes = new ArrayList<>();
        boolean kept = SOON.stream()
                .map(seconds -> exchange.line().replace("SOON", seconds))
                .distinct()
                .anyMatch(line -> {
                    CommandOutcome outcome = CommandOutcome.of(line, exchange.input());
                    outcomes.add(outcome);
                    return exchange.admits(outcome);
                });
        assertTrue(kept, () -> exchange + " but now " + outcomes);
    }

    @Test
    void aBreakWouldBeReported() {
        String record = "{\"type\":\"mus\",\"ids\":[1,2]}";
        Exchange json = Exchange.parse("one -\n" + record + "\n? 0");
        assertTrue(json.admits(new CommandOutcome(0, record.replace("}", ",\"weight\":2}"), "")));
        assertFalse(json.admits(new CommandOutcome(3, record, "")));
        for (String broken : List.of(
                record.replace("ids", "groups"),
                record.replace("1,2", "1,2,3"),
                record.replace("2", "\"2\""),
                record + "\n" + record,
                "U 1 2",
                "")) assertFalse(json.admits(new CommandOutcome(0, broken, "")), broken);

        assertFalse(Exchange.parse("count --by-size -\n2 1\n3 1\n? 0").admits(new CommandOutcome(0, "3 1\n2 1\n", "")));
        assertFalse(Exchange.parse("list --order size -\nU 3\nU 1 2\n? 0")
                .admits(new CommandOutcome(0, "U 1 2\nU 3\n", "")));
        assertFalse(Exchange.parse("one -\nK ... 2\n? 3").admits(new CommandOutcome(3, "U 1 2\n", "")));
        assertFalse(Exchange.parse("one -\n{\"cause\":\"...\"}\n? 2").admits(new CommandOutcome(2, "{\"why\":1}", "")));
        assertFalse(Exchange.parse("--gone\n...\n? 0").admits(CommandOutcome.of("--gone")));
    }
}
