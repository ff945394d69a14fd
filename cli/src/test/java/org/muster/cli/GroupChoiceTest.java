package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.Formula;

class GroupChoiceTest {
    private static final String LABELLED = """
            @day0 +1 a >= 1 ;
            @day1 +1 b >= 1 ;
            @day10 +1 c >= 1 ;
            @ship[1,2] +1 a +1 b <= 1 ;
            @2 +1 a +1 c <= 1 ;
            +1 b +1 c <= 1 ;
            """;

    private static List<Integer> named(String value) throws IOException {
        Formula<Integer> formula = Formula.read(new ByteArrayInputStream(LABELLED.getBytes(StandardCharsets.UTF_8)));
        return new GroupChoice(Option.HARD, List.of(value)).among(formula.assume(7, "a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            day1;             [2]
            @day1;            [2]
            day?;             [1, 2]
            day*;             [1, 2, 3]
            *0, 6-7;          [1, 3, 6, 7]
            ship[1,2],day0;   [1, 4]
            *;                [1, 2, 3, 4, 5]
            2;                [2]
            @2;               [5]
            file;             [1, 2, 3, 4, 5, 6]
            """)
    void idsLabelsAndPatternsMix(String value, String ids) throws IOException {
        assertEquals(ids, named(value).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            Ship*;   there is 'ship[1,2]'
            day;     no soft group has a label like 'day'
            day0,;   must be ids
            8-9;     no soft group 8-9
            """)
    void whatNamesNothingIsRefused(String value, String cause) {
        String problem = assertThrows(Refusal.class, () -> named(value)).problem();
        assertTrue(problem.contains(cause), problem);
    }

    @Test
    void everyOptionOnGroupsTakesThem() {
        assertEquals(
                List.of("U 4", "U 5", "U 6"),
                CommandOutcome.of("list --hard day* -", LABELLED).sortedLines());
        assertEquals(
                "U 1 2 4\n",
                CommandOutcome.of("list --without day10 -", LABELLED).out());
        assertEquals(
                "U 1 2 4\n", CommandOutcome.of("list --with ship* -", LABELLED).out());
        CommandOutcome.of("list --with day* -", LABELLED).assertRefused("'day*' names 3");
    }

    @Test
    void anIdThatIsAlsoTheLabelOfAnotherGroupGetsAWarning() {
        assertTrue(CommandOutcome.of("one --without 2 -", LABELLED).err().contains("write @2"));
        assertEquals("", CommandOutcome.of("one --without 3 -", LABELLED).err());
        CommandOutcome.of("one --strict --without 2 -", LABELLED).assertRefused("--strict");
    }

    @Test
    void patternsMatchAsRegularExpressionsDo() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String pattern = drawn("ab*?", random);
            String label = drawn("ab*", random);
            assertEquals(
                    label.matches(pattern.replace("?", ".").replace("*", ".*")),
                    new Glob(pattern).matches(label),
                    pattern + " on " + label);
        }
        assertFalse(new Glob("*a".repeat(50) + "b").matches("a".repeat(1000)));
    }

    private static String drawn(String letters, Random random) {
        return random.ints(random.nextInt(7), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }
}
