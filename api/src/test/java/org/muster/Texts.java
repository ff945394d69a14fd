package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Files written on one line, in which a tilde that no x follows ends a line, and what is asked of them. */
final class Texts {
    private Texts() {}

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replaceAll("~(?!x)", "\n").getBytes(StandardCharsets.UTF_8));
    }

    static Formula<Integer> read(String text) throws IOException {
        return Formula.read(stream(text));
    }

    static String muses(Formula<?> formula) {
        return Muster.of(formula).muses().stream()
                .map(List::toString)
                .sorted()
                .toList()
                .toString();
    }

    static List<Long> scaledWeights(Formula<?> formula) {
        return IntStream.range(0, formula.groups().size())
                .mapToObj(formula.problem().weights()::applyAsLong)
                .toList();
    }

    static void assertRefused(String cause, Executable call) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, call).getMessage());
        assertTrue(message.contains(cause), message);
    }

    static void assertUnreadable(long line, String cause, Executable reading) {
        FormulaException error = assertThrows(FormulaException.class, reading);
        assertTrue(error.problem().contains(cause), error.getMessage());
        assertEquals(line, error.line(), error.getMessage());
    }
}
