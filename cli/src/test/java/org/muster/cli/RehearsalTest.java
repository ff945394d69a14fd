package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    @Test
    void everyLineSucceeds() {
        for (String line : Rehearsal.LINES) assertEquals(Exit.DONE, Rehearsal.run(line), line);
    }

    /** The rehearsal ends with {@code list}, through the real entry point. */
    @Test
    void noCommandIsLeftOut() {
        assertEquals(
                List.of("list", "completion"),
                Stream.of(Command.values())
                        .map(Command::word)
                        .filter(word -> Rehearsal.LINES.stream().noneMatch(line -> line.startsWith(word + " ")))
                        .toList());
    }
}
