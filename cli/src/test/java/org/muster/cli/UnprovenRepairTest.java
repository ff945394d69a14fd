package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnprovenRepairTest {
    @ParameterizedTest
    @CsvSource({"json, '\"minimal\":false'", "words, more than it must"})
    void aRepairThatMayNotBeMinimalIsMarked(String format, String mark) {
        String line = "repairs --order size --limit 1 --format " + format + " examples/week.opb";
        int marked = 0;
        CommandOutcome outcome;
        int polls = 0;
        do {
            outcome = CommandOutcome.signalledAfter(polls++, line);
            assertEquals(
                    outcome.err().contains("may not be minimal"), outcome.out().contains(mark), outcome.out());
            if (outcome.out().contains(mark)) marked++;
        } while (outcome.code() == Exit.CUT_SHORT);
        assertFalse(outcome.out().contains(mark));
        assertTrue(marked > 0, polls + " polls");
    }
}
