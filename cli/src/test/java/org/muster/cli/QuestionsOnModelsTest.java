package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionsOnModelsTest {
    private static final String BIKE = " examples/bike.uvl";
    private static final String WISHES = " --assume ChildSeat --assume Carbon";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            list --order size;                   U 18 19 20|U 14 15 19 20
            list --hard file;                    U 19 20
            list --hard 1-18 --hard 20;          U 19
            list --hard file --without 14-15,18; ''
            list --without 18;                   U 14 15 19 20
            list --with 15;                      U 14 15 19 20
            one --with 15;                       U 14 15 19 20
            smallest --with 14;                  U 14 15 19 20
            count --with 16;                     0
            count --assume Carbon;               4
            count --assume Carbon --merge-equal; 2
            repairs --order preference;          C 20|C 19|C 15 18|C 14 18
            repairs --count;                     4
            repairs --menus --order preference --limit 2; Menu 1 of 1|C 20|C 19
            estimate;                            2 (exact)
            sample --approximate -n 2 --without 18; U 14 15 19 20|U 14 15 19 20
            blame --estimate --hard file;        19 ~1.0000 +-0.0000|20 ~1.0000 +-0.0000
            one --explain --without 14;          U 18 19 20|  18 (line 18): ChildSeat => !Carbon|  19 (wish): ChildSeat|  20 (wish): Carbon
            """)
    void wishesOnTheBike(String line, String expected) {
        String[] words = line.split(" ", 2);
        CommandOutcome outcome = CommandOutcome.of(words[0] + WISHES + (words.length > 1 ? " " + words[1] : "") + BIKE);
        assertEquals(Exit.DONE, outcome.code(), outcome.err());
        assertEquals(expected, String.join("|", outcome.out().lines().toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            list --assume Karbon;        Carbon
            why Karbon;                  Carbon
            list --assume Rack&;         'Rack&'
            list --hard 13;              no soft group 13
            list --hard 9-4;             no soft group 9-4
            list --without a;            such as 1,4-9
            list --with 99;              no soft group 99
            report --with 99;            no soft group 99
            list --order best;           one of size
            list --order size --diverse; does not go with
            repairs --count --menus;     does not go with
            estimate --confidence 1;     between 0 and 1
            one --queries nowhere;       nowhere: no such file
            one --steps --format competition; no place for --steps
            """)
    void badQuestionsAreRefusedWithTheirCause(String line, String cause) {
        CommandOutcome.of(line + BIKE).assertRefused(cause);
    }

    @Test
    void stepsShowTheHardRulesThatTheyUse() {
        String out = CommandOutcome.of("one --steps --hard file --without 18" + WISHES + BIKE)
                .out();
        assertTrue(
                out.startsWith("U 19 20\n")
                        && out.contains("line 14: ChildSeat => Rack")
                        && out.contains("contradiction"),
                out);
    }

    @Test
    void whyGivesAReasonOrACounterExample() {
        assertTrue(CommandOutcome.of("why Lights" + BIKE).out().startsWith("U 2 4 16\n  1. "));
        List<String> names =
                List.of(CommandOutcome.of("why Steel" + BIKE).out().strip().split(" ", -1));
        assertEquals("V", names.get(0));
        assertTrue(names.containsAll(List.of("Bike", "Carbon")) && !names.contains("Steel"), names.toString());
    }

    @Test
    void auditNamesEachFaultWithItsReason() {
        assertEquals(
                List.of("dead Aero: 15 17", "false-optional Lights: 4 16", "redundant 18: 14 15"),
                CommandOutcome.of("audit" + BIKE).sortedLines());
    }

    @Test
    void equalGroupsAndTheLackOfSoftOnesGetALine() {
        assertTrue(CommandOutcome.of("count @forms/duplicates.cnf").err().contains("--merge-equal"));
        assertFalse(CommandOutcome.of("count --merge-equal @forms/duplicates.cnf")
                .err()
                .contains("--merge-equal"));
        for (String command : List.of("list", "one", "smallest", "count"))
            assertTrue(CommandOutcome.of(command + " -", "p wcnf 1 2 1\n1 1 0\n1 -1 0\n")
                    .err()
                    .contains("no soft"));
    }

    static List<JsonNode> records(String lines) throws IOException {
        List<JsonNode> records = new ArrayList<>();
        for (String line : lines.lines().toList()) records.add(new ObjectMapper().readTree(line));
        return records;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            one --steps --explain --assume Aero; mus;      ids clauses rules steps sum
            why !Aero;                           mus;      ids rules steps sum
            why Steel;                           counter_example; names
            audit --steps --limit 1;             dead;     name ids causedBy rules steps sum
            audit --assume Aero;                 void;     ids
            repairs --menus --assume Aero;       menu;     menu menus
            estimate --assume Aero;              estimate; estimate low high atLeast confidence exact reason
            blame --estimate --assume Aero;      estimated_blame; id share error
            sample --approximate --assume Aero;  mus;      approximate ids
            """)
    void jsonHasTheDocumentedFields(String line, String type, String fields) throws IOException {
        List<JsonNode> records =
                records(CommandOutcome.of(line + " --format json" + BIKE).out());
        List<String> names = new ArrayList<>();
        records.get(0).fieldNames().forEachRemaining(names::add);
        assertEquals(type, records.get(0).get("type").asText());
        assertEquals("type " + fields, String.join(" ", names));
        assertEquals(
                records.size() - 1,
                records.get(records.size() - 1).get("results").asInt());
    }

    @Test
    void everyCommandHasHelpForEachOfItsOptions() {
        String overview = CommandOutcome.of("--help").out();
        assertTrue(overview.lines().count() < 34, overview);
        for (Command command : Command.values()) {
            assertTrue(overview.contains("  " + command.word() + " "));
            String help = CommandOutcome.of(command.word() + " --help").out();
            for (Option option : command.options()) assertTrue(help.contains(option.flag), help);
        }
    }

    @Test
    void theSumInJsonMultipliesEachRuleAsItIsWritten() throws IOException {
        JsonNode record = records(CommandOutcome.of("one --steps --without wheels --format json examples/fleet.lp")
                        .out())
                .get(0);
        assertEquals(
                "[{\"id\":1,\"factor\":1},{\"id\":2,\"factor\":-2},{\"id\":3,\"factor\":-2}]",
                record.get("sum").toString());
    }

    @Test
    void aRuleThatIsHardOrNotLinearIsSpeltOutInTheSum() throws IOException {
        String model = "p gcnf 2 3 2\n{0} -1 2 0\n{1} 1 0\n{2} -2 0\n";
        JsonNode sum = records(
                        CommandOutcome.of("one --steps --format json -", model).out())
                .get(0)
                .get("sum");
        assertEquals(3, sum.findValues("factor").size());
        for (JsonNode addend : sum) assertEquals(addend.get("id").isNull(), addend.has("rule"), addend.toString());
        for (JsonNode addend : sum) assertTrue(addend.has("text"), addend.toString());
    }
}
