package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that print values. */
class ModelCommandsTest {
    private static final String BIKE = " examples/bike.uvl";
    private static final String CHEAPEST_FLEET = " --quiet --without 2-4 --assume cost<=28 examples/fleet.lp";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            forced;                      trucks == 5|vans == 1
            solve;                       V trucks=5 vans=1
            why vans>=2;                 V trucks=5 vans=1
            solve --format words;        A solution:|  numbers  trucks=5, vans=1
            solve --format json;         {"type":"solution","names":[],"numbers":{"trucks":5,"vans":1}}
            why vans>=2 --format json;   {"type":"counter_example","names":[],"numbers":{"trucks":5,"vans":1}}
            forced --format json;        {"type":"forced","name":"trucks","value":5}|{"type":"forced","name":"vans","value":1}
            """)
    void wholeNumbersHaveValues(String line, String expected) {
        CommandOutcome outcome = CommandOutcome.of(line + CHEAPEST_FLEET);
        assertEquals(Exit.DONE, outcome.code(), outcome.err());
        assertEquals(
                expected,
                String.join(
                        "|",
                        outcome.out()
                                .lines()
                                .filter(record -> !record.contains("summary"))
                                .toList()));
    }

    @Test
    void whatIsForcedCanBeReadBackAsWishes() {
        CommandOutcome forced = CommandOutcome.of("forced --assume ChildSeat" + BIKE);
        assertEquals(
                new CommandOutcome(0, "Bike\nFrame\nSteel\n!Carbon\nRack\nChildSeat\nLights\n!Aero\n", ""), forced);
        assertEquals(
                new CommandOutcome(0, "V Bike Frame Steel Rack ChildSeat Lights\n", ""),
                CommandOutcome.of("solve --wishes -" + BIKE, forced.out()));
    }

    @Test
    void aNameThatLooksLikeAValueIsQuoted() {
        assertEquals(
                "V \"X=m\"\n",
                CommandOutcome.of("solve -", "c 1 X=m\np cnf 1 1\n1 0\n").out());
    }

    @Test
    void rulesThatCannotHoldForceNothingAndSolveGivesTheirConflict() {
        CommandOutcome forced = CommandOutcome.of("forced --assume Aero" + BIKE);
        assertEquals(Exit.DONE, forced.code());
        assertEquals("", forced.out());
        assertTrue(forced.err().contains("cannot all hold") && forced.err().contains("15, 17, 19"), forced.err());
        assertEquals(
                CommandOutcome.of("one --steps --assume Aero" + BIKE),
                CommandOutcome.of("solve --steps --assume Aero" + BIKE));
    }

    @Test
    void bothAnswerQueries() {
        assertEquals(
                "Q 1\nU 15 17 19\nQ 2\nV Bike Frame Carbon Lights\n",
                CommandOutcome.of("solve --queries -" + BIKE, "Aero\nCarbon\n").out());
        CommandOutcome forced = CommandOutcome.of("forced --format json --queries -" + BIKE, "Aero\nCarbon\n");
        assertEquals("", forced.err());
        assertTrue(forced.out().startsWith("{\"type\":\"summary\",\"query\":1,\"status\":\"complete\""), forced.out());
        assertTrue(forced.out().contains("\"query\":2,\"name\":\"Steel\",\"value\":false"), forced.out());
    }
}
