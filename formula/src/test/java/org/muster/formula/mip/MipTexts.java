package org.muster.formula.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermPrinter;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.InputException;

/** Programs written on one line, in which a bar ends a line, and what they come to. */
public final class MipTexts {
    public static final ReadOptions SKIPPING = new ReadOptions(OptionalLong.empty(), true);
    public static final ReadOptions BOUNDED = new ReadOptions(OptionalLong.of(99), false);

    public interface MipReader {
        RuleFile read(InputStream in, ReadOptions options) throws IOException;
    }

    private MipTexts() {}

    public static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    /** The meaning of the soft rules, whatever their text. */
    public static String rows(RuleFile file) {
        RuleSet rules = file.rules();
        return IntStream.range(0, rules.groups())
                .mapToObj(rule -> print(file, rules.term(rule)))
                .collect(Collectors.joining(", "));
    }

    public static String wish(RuleFile file, String wish) {
        return print(file, file.rules().variables().parse(wish));
    }

    private static String print(RuleFile file, Term term) {
        return TermPrinter.print(term, file.rules().variables()::name);
    }

    public static String ranges(RuleFile file) {
        return file.rules().variables().integers().stream()
                .map(IntegerVariable::rangeText)
                .collect(Collectors.joining(", "));
    }

    /** There must be one doubt, which has these words, or for null none. */
    public static void assertDoubt(String words, RuleFile file) {
        List<RuleFile.Doubt> doubts = file.remarks().doubts();
        assertEquals(words == null ? 0 : 1, doubts.size(), doubts.toString());
        assertTrue(words == null || doubts.get(0).cause().contains(words), doubts.toString());
    }

    public static void assertUnreadable(long line, String cause, Executable reading) {
        InputException error = assertThrows(InputException.class, reading);
        assertTrue(error.problem().contains(cause), error.getMessage());
        assertEquals(line, error.line(), error.getMessage());
    }

    /** Drops, repeats and replaces words and characters. Each result must be read, or refused with a line of its own. */
    public static void assertSurvivesDamage(MipReader reader, String sample, String foreign) throws IOException {
        List<String> words = List.of(sample.split("(?<=[ |])|(?=[ |])", -1));
        List<String> spare = new ArrayList<>(words);
        spare.addAll(
                List.of((foreign + " 1e999 1e-400 -1e30 1e19 9e99999999999 1/3 1/0 . - \0 é \u202e").split(" ", -1)));
        Random random = new Random(1);
        int rounds = Integer.getInteger("damaged", 1500);
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            List<String> damaged = new ArrayList<>(words);
            for (int i = random.nextInt(3); i >= 0; i--) {
                int place = random.nextInt(damaged.size());
                if (random.nextBoolean()) damaged.remove(place);
                if (random.nextBoolean()) damaged.add(place, spare.get(random.nextInt(spare.size())));
            }
            String whole = String.join("", damaged);
            String text = random.nextInt(8) == 0 ? whole.substring(0, random.nextInt(whole.length())) : whole;
            try {
                rows(reader.read(stream(text), random.nextBoolean() ? SKIPPING : BOUNDED));
                read++;
            } catch (InputException e) {
                assertTrue(e.line() >= 1 && e.line() <= text.split("\\|", -1).length, e.getMessage() + " in " + text);
                assertTrue(e.problem().matches("[ -~\\p{L}]+"), e.getMessage());
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(read > rounds / 10 && read < rounds * 9 / 10, read + " were read");
    }
}
