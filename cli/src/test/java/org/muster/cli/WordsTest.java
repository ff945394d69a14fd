package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.cli.print.Columns;

/** What a person gets on a terminal. */
class WordsTest {
    private static final Terminal PLAIN = new Terminal(true, false, false, 80);
    private static final Terminal COLOURED = new Terminal(true, false, true, 80);
    private static final String BIKE = " examples/bike.uvl";
    private static final String SEAT = " --assume ChildSeat --assume Carbon" + BIKE;

    /** A name that would clear the screen, turn it green and write backwards, and that is longer than a line. */
    private static final String NAME = "a\u001b[2J\u009b32m\u202e" + "\u8eca".repeat(60);

    private static String words(String line) {
        return words(line, "");
    }

    private static String words(String line, String input) {
        CommandOutcome outcome = CommandOutcome.on(PLAIN, line, input);
        assertEquals(Exit.DONE, outcome.code(), outcome.err());
        return outcome.out();
    }

    @Test
    void theFormatFollowsTheReaderUnlessItIsNamed() {
        assertEquals("U 18 19 20\n", CommandOutcome.of("smallest" + SEAT).out());
        assertEquals("U 18 19 20\n", words("smallest --format text" + SEAT));
        assertTrue(
                words("smallest" + SEAT).startsWith("Smallest conflict: 1 rule and 2 wishes cannot all hold.\n  1. "));
        assertEquals(
                words("smallest" + SEAT),
                CommandOutcome.of("smallest --format words" + SEAT).out());
        assertTrue(words("report --format text" + BIKE).startsWith("<!DOCTYPE html>"));
        assertEquals(CommandOutcome.of("encode" + SEAT).out(), words("encode" + SEAT));
    }

    @Test
    void aRepairReadsAsWhatToGiveUp() {
        assertEquals("""
                Repair 1: give up your wish: Carbon
                Repair 2: give up your wish: ChildSeat

                Repair 3: give up 2 rules
                  line 15  Rack => !Carbon
                  line 18  ChildSeat => !Carbon

                That is the limit; there may be others.
                """, words("repairs --order preference --limit 3" + SEAT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            one examples/bike.uvl;                              The rules can all hold.
            list examples/prices.wcnf;                          There is no other.
            list --with 5 examples/prices.wcnf;                 There is none with that rule.
            list @forms/hard-unsat.gcnf;                        the hard rules cannot all hold
            repairs --order weight examples/prices.wcnf;        Repair 1, cost 4: give up line 2
            repairs --menus examples/three-conflicts.cnf;       Problem 3 of 3
            repairs --count examples/three-conflicts.cnf;       18 repairs.
            count --limit 1000 @formulas/sr-30.cnf;             At least 1,000 conflicts.
            count --by-size examples/three-conflicts.cnf;       3 rules  2 conflicts
            estimate examples/three-conflicts.cnf;              Exactly 3 conflicts.
            blame examples/prices.wcnf;                         100% \u2588
            blame --estimate examples/prices.wcnf;              estimated share
            why Lights examples/bike.uvl;                       Lights follows from 3 rules.
            why Steel examples/bike.uvl;                        Steel does not follow.
            one --explain --with load examples/fleet.lp;        line 6, id 2
            report examples/prices.wcnf;                        > report.html
            """)
    void eachAnswerIsASentence(String line, String phrase) {
        String out = words(line);
        assertTrue(out.contains(phrase), out);
    }

    @Test
    void aShortRepairNamesEachOfItsRules() {
        String four =
                "@a1 +1 a >= 1 ;\n@a2 +1 b >= 1 ;\n@a3 +1 c >= 1 ;\n@a4 +1 d >= 1 ;\n+1 a +1 b +1 c +1 d <= 0 ;\n";
        assertTrue(words("repairs --hard 5 -", four).contains("\n  a3  "));
    }

    @Test
    void notesAndErrorsAreWrappedOnlyBesideWords() {
        Terminal narrow = new Terminal(true, true, false, 40);
        String line = "one --assume Karbon" + BIKE;
        assertEquals(2, CommandOutcome.on(narrow, line, "").err().lines().count());
        CommandOutcome.on(narrow, line + " --format text", "").assertRefused("Carbon");
    }

    @Test
    void queriesAndVerdictsAreNamed() {
        assertEquals("Query 1: Rack\nThe rules can all hold.\n", words("one --queries -" + BIKE, "Rack\n"));
        assertEquals(
                "Line 2 is wrong: not minimal\n\n2 checked, 1 faulty.\n",
                CommandOutcome.on(PLAIN, "verify @formulas/paper.cnf", "U 1 2\nU 1 2 3\n")
                        .out());
    }

    @Test
    void likeRulesAreFoldedAndLongListsCutUnlessAllAreAskedFor() {
        String like = IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> "@day" + i + " +1 x" + i + " >= 1 ;\n")
                        .collect(Collectors.joining())
                + IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> "+1 x" + i + " ")
                        .collect(Collectors.joining("", "", "<= 39 ;\n"));
        assertTrue(words("list -", like).contains("day1 to day40"));
        assertTrue(words("list -", like).endsWith("--explain shows each.\n"));
        assertTrue(words("one -", like).lines().count() < 8);
        assertTrue(words("list --explain -", like).contains("@day17 +1 x17 >= 1"));

        String unlike = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> "@" + (char) ('a' + i % 26) + (char) ('a' + i / 26) + " +" + i + " x <= " + -i + " ;\n")
                .collect(Collectors.joining());
        assertTrue(words("repairs -", unlike).contains("and 10 more rules; --explain shows all"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one --assume N",
                "list --steps --explain --assume N",
                "repairs --assume N",
                "blame --assume N",
                "why !N",
                "why N",
                "audit",
                "forced",
                "solve --without 6,7 --assume N",
                "audit --explain",
                "report",
                "one --assume N!"
            })
    void noNameMovesTheCursorOrOverflowsTheLine(String line) {
        String model =
                "features\n\tR\n\t\toptional\n\t\t\tN\nconstraints\n\t!N\n\t!N | !R\n".replace("N", '"' + NAME + '"');
        String command = line.replace("N", '"' + NAME + '"') + " -";
        CommandOutcome plain = CommandOutcome.on(PLAIN, command, model);
        assertTrue((plain.out() + plain.err()).contains("a\\u001b[2J"), plain.toString());
        assertFalse((plain.out() + plain.err()).matches("(?s).*[\u001b\u009b\u202e].*"), plain.toString());
        assertTrue(plain.out().lines().allMatch(shown -> Columns.of(shown) <= 80), plain.out());
        assertEquals(
                plain.out(), CommandOutcome.on(COLOURED, command, model).out().replaceAll("\u001b\\[\\d+m", ""));
    }
}
