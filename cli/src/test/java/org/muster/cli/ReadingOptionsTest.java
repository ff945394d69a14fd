package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that decide what is read: saved wishes, missing bounds, and rules that Muster refuses. */
class ReadingOptionsTest {
    private static final String BIKE = " examples/bike.uvl";
    private static final String UNBOUNDED = "Minimize\n cost: n\nSubject To\n many: n >= 50\nGeneral\n n\nEnd\n";
    private static final String CONTINUOUS = """
            Minimize
             cost: ann
            Subject To
             burn: fuel + ann >= 3
             desk: ann + bob <= 1
             need: ann + bob >= 2
            Binary
             ann bob
            End
            """;

    @Test
    void savedWishesComeAfterThoseOfAssumeAndBeforeThoseOfAQuery(@TempDir Path folder) throws IOException {
        String saved =
                Files.writeString(folder.resolve("saved"), "Lights\nRack\n").toString();
        CommandOutcome outcome =
                CommandOutcome.of("one --hard file --wishes - --assume Carbon" + BIKE, "Lights\nRack\n");
        assertEquals("U 19 21\n", outcome.out());
        outcome = CommandOutcome.of("one --hard file,20 --wishes " + saved + " --queries -" + BIKE, "Carbon\n");
        assertEquals("Q 1\nU 21\n", outcome.out());
        String page = CommandOutcome.of("report --wishes " + saved + BIKE).out();
        assertTrue(page.contains("Wishes from saved") && !page.contains(folder.toString()));
    }

    @Test
    void badSavedWishesGetTheirFileAndLine() {
        CommandOutcome outcome = CommandOutcome.of("one --wishes -" + BIKE, "Rack\nKarbon\n");
        outcome.assertRefused("standard input: line 2");
        outcome.assertRefused("Carbon");
        CommandOutcome.of("one --wishes nowhere" + BIKE).assertRefused("nowhere: no such file");
        CommandOutcome.of("one --wishes - -").assertRefused("the model must be a file");
        CommandOutcome.of("verify --wishes -" + BIKE).assertRefused("the wishes must be a file");
    }

    @Test
    void aMissingBoundIsRefusedOrSuppliedWithANote() {
        CommandOutcome.of("one -", UNBOUNDED).assertRefused("--bound");
        CommandOutcome.of("one --bound -1 -", UNBOUNDED).assertRefused("--bound must be");
        assertEquals("", CommandOutcome.of("one --bound 50 -", UNBOUNDED).out());
        CommandOutcome outcome = CommandOutcome.of("one --bound 49 -", UNBOUNDED);
        assertEquals("U 1\n", outcome.out());
        assertTrue(outcome.err().contains("49"), outcome.err());
    }

    @Test
    void everyFormatSaysThatRulesWereSkipped() {
        CommandOutcome.of("count -", CONTINUOUS).assertRefused("--skip-unsupported");
        CommandOutcome text = CommandOutcome.of("count --skip-unsupported -", CONTINUOUS);
        assertEquals("1\n", text.out());
        assertTrue(text.err().contains("skipped burn (line 4)") && text.err().contains("rules that were read"));
        assertTrue(CommandOutcome.of("count --skip-unsupported --format json -", CONTINUOUS)
                .out()
                .contains("\"skipped\":1"));
        assertTrue(CommandOutcome.of("count --skip-unsupported --format words -", CONTINUOUS)
                .out()
                .contains("1 rule was skipped"));
        assertTrue(CommandOutcome.of("report --skip-unsupported -", CONTINUOUS)
                .out()
                .contains("burn (line 4)"));
    }
}
