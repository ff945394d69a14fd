package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
    static final String OVEN = """
            features
                Oven
                    mandatory
                        Door
                    optional
                        Steam
                            optional
                                Tank
                        Heat
                            or
                                Grill
                                Fan
                        Light
            constraints
                Door => !Steam
                Heat => Grill
                Light | !Light
                Heat => Grill
            """;

    @Test
    void aPersonGetsTheCausesFirst() {
        String words = CommandOutcome.of("audit --format words -", OVEN).out();
        assertTrue(words.startsWith("""
                Found 2 dead features, 1 false-optional feature and 3 redundant rules.

                Cause 1: 2 dead (Steam, Tank)
                  line 15  Door => !Steam
                Cause 2:"""), words);
        assertTrue(words.contains("Removable at once, 2 rules"), words);
    }

    @Test
    void inDetailEveryFindingComesOnce() {
        List<String> lines = CommandOutcome.of("audit --format words --explain --threads 2 -", OVEN)
                .out()
                .lines()
                .toList();
        assertEquals(3, lines.stream().filter(line -> line.startsWith("Why ")).count());
        assertEquals(
                2,
                lines.stream()
                        .filter(line -> line.startsWith("Redundant, and removable:"))
                        .count());
        assertEquals(
                1, lines.stream().filter(line -> line.startsWith("Redundant:")).count());
    }

    @Test
    void jsonLinksEachFindingToItsCause() throws IOException {
        List<JsonNode> records = QuestionsOnModelsTest.records(
                CommandOutcome.of("audit --format json -", OVEN).out());
        assertEquals("[15]", records.get(0).get("causedBy").toString());
        assertEquals(
                "{\"type\":\"dead\",\"name\":\"Steam\"}",
                records.get(1).get("derivedFrom").toString());
        assertEquals(
                2,
                records.stream()
                        .filter(record -> record.path("removable").asBoolean())
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --fail-on dead;                                        1
            --fail-on dead --without 15;                           0
            --fail-on dead,false-optional --without 15;            1
            --fail-on dead --fail-on redundant --without 15;       1
            --fail-on any --without 15-18;                         0
            --fail-on any --format json --without 15,16,18;        1
            --fail-on void;                                        0
            --fail-on redundant --assume Steam;                    1
            --fail-on dead --timeout 0.000000001;                  3
            --fail-on unused;                                      2
            --fail-on redundant --limit 1;                         2
            """)
    void theGateFailsOnTheNamedKindsAndOnAVoidModel(String options, int code) {
        CommandOutcome outcome = CommandOutcome.of("audit " + options + " -", OVEN);
        assertEquals(code, outcome.code(), outcome.toString());
    }

    @Test
    void oneQueryThatFailsTheGateFailsTheRun() {
        String line = "audit --fail-on void --queries - examples/bike.uvl";
        assertEquals(Exit.DONE, CommandOutcome.of(line, "Rack\n").code());
        assertEquals(Exit.FAULT, CommandOutcome.of(line, "Aero\nRack\n").code());
    }
}
