package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ParsedLineTest {
    private static final int LINES_PER_COMMAND = Integer.getInteger("lines", 100);

    private static final List<String> VALUES =
            List.of("a.cnf", "-", "", " a ", "\"a b\"", "'a'", "a=1", "a,b", "@a", "${user.home}", "one", "true", "5");
    private static final List<String> ODD = List.of("--", "-5", "-h", "--help", "-V", "--quiet=false", "-n5", "--ste");

    @Test
    void aPlainLineIsParsedAsPicocliParsesIt() {
        SplittableRandom random = new SplittableRandom(1);
        int plain = 0;
        for (Command command : Command.values()) {
            for (int i = 0; i < LINES_PER_COMMAND; i++) {
                String[] words = randomLine(command, random);
                Optional<ParsedLine> parsed = ParsedLine.ifPlain(command, words);
                if (parsed.isEmpty()) continue;
                plain++;
                assertEquals(
                        ParsedLine.of(Usage.parse(List.of(command), words).subcommand()),
                        parsed.get(),
                        String.join("|", words));
            }
        }
        assertTrue(plain > LINES_PER_COMMAND, plain + " plain lines");
    }

    private static String[] randomLine(Command command, SplittableRandom random) {
        List<Option> options = List.copyOf(command.options());
        List<String> words = new ArrayList<>(List.of(command.word()));
        for (int parts = random.nextInt(7); parts > 0; parts--) {
            if (options.isEmpty() || random.nextInt(3) == 0) {
                words.add(randomValue(random));
                continue;
            }
            Option option = options.get(random.nextInt(1 + random.nextInt(options.size())));
            words.add(option.flag);
            if (option.takesValue() && random.nextInt(10) > 0) words.add(randomValue(random));
        }
        return words.toArray(String[]::new);
    }

    private static String randomValue(SplittableRandom random) {
        List<String> values = random.nextInt(10) == 0 ? ODD : VALUES;
        return values.get(random.nextInt(values.size()));
    }
}
