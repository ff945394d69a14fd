package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Texts.assertRefused;
import static org.muster.Texts.assertUnreadable;
import static org.muster.Texts.muses;
import static org.muster.Texts.read;
import static org.muster.Texts.stream;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the public classes make of a file. The readers have their own tests. */
class FormatsTest {
    @Test
    void theMusesOfAModelAreThoseOfTheTruthTable() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("formulas", 300); round++) {
            RandomModel model = new RandomModel(random);
            assertEquals(
                    RandomRule.muses(model.features(), bits -> true, model.rules),
                    Muster.of(read(model.text())).muses().stream().collect(Collectors.toSet()),
                    model.text());
        }
    }

    @Test
    void rulesKeepTheirWordsAndPlace() throws IOException {
        Formula<Integer> knf = read("c 1 a~p knf 2 3~1 0~k 2 1 -2 0");
        assertEquals(List.of(Optional.empty(), Optional.of("a + (!x2) >= 2")), List.of(knf.text(1), knf.text(2)));
        assertEquals(Optional.of(new Formula.Place("", 4)), knf.place(2));
        assertEquals(2, knf.warnings().get(0).line());
    }

    @Test
    void aSavedConfigurationGivesWishes() throws IOException {
        Formula<Integer> model = read("features~ R~  alternative~   A~   B");
        Configuration saved = Configuration.read(stream("A=y~# B is not set~N=3~B"), model);
        assertEquals(new Configuration.Choice("!B", 2), saved.choices().get(1));
        assertEquals(1, saved.notes().size());
        Formula<Integer> wished = saved.addTo(model, choice -> 100 + (int) choice.line());
        assertEquals("[[102, 104], [3, 101, 104]]", muses(wished));
        assertEquals(Optional.of("!B"), wished.text(102));
        assertThrows(IllegalArgumentException.class, () -> saved.addTo(model, choice -> 100));
        assertUnreadable(2, "did you mean 'B'", () -> Configuration.read(stream("A~b"), model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 1 0~h 1 0~4 1 0                                    | [6, 4]
            0.1 1 0~2 1 0~1E-2 1 0~0 1 0~h 1 0                   | [10, 200, 1, 0]
            9223372036854775807 1 0~1 1 0~h 1 0                  | [9223372036854775807, 1]
            18446744073709551614 1 0~2 1 0~h 1 0                 | [9223372036854775807, 1]
            """)
    void weightsAreExactOnACommonScale(String text, String scaled) throws IOException {
        assertEquals(scaled, Texts.scaledWeights(read(text)).toString());
    }

    @Test
    void weightsThatDoNotFitAreRefusedOnlyWhenUsed() throws IOException {
        Formula<Integer> formula = read("1e-30 1 0~1 -1 0~h 2 0");
        assertEquals("[[1, 2]]", muses(formula));
        assertEquals(new BigDecimal("1e-30"), formula.weight(1));
        assertRefused("cannot be compared exactly", formula::requireExactWeights);
        assertEquals(List.of(1L), Texts.scaledWeights(formula.hard(List.of(1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            p wcnf 1 2 1~1 1 0~61 -1 0   | 2 | top, 1,
            h 1 0                        | 1 | marked h
            p gcnf 1 1 5~{0} 1 0         | 0 | group 0
            p cnf 0 0                    | 0 | empty
            """)
    void aFileWithoutSoftClausesSaysWhy(String text, int largestId, String cause) throws IOException {
        Formula<Integer> formula = read(text);
        assertTrue(formula.whyNothingIsSoft().orElseThrow().contains(cause));
        assertEquals(largestId, formula.largestId());
        assertEquals(Optional.empty(), formula.assume(9, "true").whyNothingIsSoft());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void importsStayInTheModelsFolder(@TempDir Path top) throws IOException {
        Path folder = Files.createDirectory(top.resolve("model"));
        Path model = Files.writeString(folder.resolve("a.uvl"), "imports\n b\nfeatures\n b.B");
        assertUnreadable(2, "no such file", () -> Formula.read(model));
        assertUnreadable(2, "read from a stream", () -> read(Files.readString(model)));
        Path inside = Files.writeString(folder.resolve("b.uvl"), "features\n B");
        assertEquals(List.of(4), Formula.read(model).groups());
        Files.createSymbolicLink(inside, Files.move(inside, top.resolve("b.uvl")));
        assertUnreadable(2, "out of the model's folder", () -> Formula.read(model));
    }
}
