package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static Terminal with(String variable, String value) {
        return Terminal.of(true, true, Map.of(variable, value)::get);
    }

    @Test
    void colourNeedsATerminalAndNoObjection() {
        assertTrue(with("TERM", "xterm").hasColour());
        assertTrue(with("NO_COLOR", "").hasColour());
        assertFalse(with("NO_COLOR", "1").hasColour());
        assertFalse(with("TERM", "dumb").hasColour());
        assertFalse(Terminal.of(false, true, variable -> null).hasColour());
    }

    @Test
    void theWidthIsEightyUnlessAUsableOneIsStated() {
        assertEquals(120, with("COLUMNS", "120").columns());
        assertEquals(40, with("COLUMNS", "0").columns());
        assertEquals(80, with("COLUMNS", "wide").columns());
    }

    @Test
    void withoutProcADeviceOtherThanNullCountsAsATerminal() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/tty")));
        assertTrue(Terminal.isDeviceOtherThanNull(Path.of("/dev/tty")));
        assertFalse(Terminal.isDeviceOtherThanNull(Path.of("/dev/null")));
        assertFalse(Terminal.isDeviceOtherThanNull(Path.of("README.md")));
    }

    /** The console of Java 22 to 24. */
    public record PipeConsole(boolean isTerminal) {}

    @Test
    void aConsoleIsATerminalUnlessItSaysOtherwise() {
        assertFalse(Terminal.isTerminal(PipeConsole.class, new PipeConsole(false)));
        assertTrue(Terminal.isTerminal(PipeConsole.class, new PipeConsole(true)));
        assertTrue(Terminal.isTerminal(Object.class, new Object()));
        assertFalse(Terminal.isTerminal(Object.class, null));
    }
}
