package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Texts.assertUnreadable;
import static org.muster.Texts.muses;
import static org.muster.Texts.read;
import static org.muster.Texts.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.rules.FeatureTree;

class UvlTest {
    private static final String KIT =
            "features~ Kit {w 1, n 'x'}~  optional~   A {w 2.5, box {w 7}}~    or~     B {w -1}~   Integer N~constraints~";

    @Test
    void musesAreThoseOfTheTruthTable() throws IOException {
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
    void rulesHaveTheirWordsAndTheTreeIsKept() throws IOException {
        Formula<Integer> model = read(
                "features~ R~  mandatory~   \"a b\" {constraint C | R}~  [1..*]~   C~constraints~ (C // why~ => R)~~");
        assertEquals(
                List.of(
                        "R (the root)",
                        "\"a b\" (mandatory under R); C | R",
                        "[1..*] (under R)",
                        "C (under R)",
                        "(C => R)"),
                model.groups().stream()
                        .map(group -> model.text(group).orElseThrow())
                        .toList());
        assertEquals(List.of(2, 4, 5, 6, 8), model.groups());
        assertEquals(8, model.largestId());
        assertEquals(
                List.of(8),
                model.groups().stream()
                        .filter(group -> model.rules().isConstraint(model.ruleOf(group)))
                        .toList());
        FeatureTree tree = model.rules().tree().orElseThrow();
        assertEquals(
                List.of(0, 1, true, false),
                List.of(tree.parent(1), tree.parent(3), tree.isMandatory(2), tree.isMandatory(3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sum(w) == 2.5;            A & B
            sum(w) == 1;              !A
            sum(w, A) > 1.4;          A
            sum(A, w) * 2 < 3;        !A
            A.box.w / 2 >= 3.5;       A
            B.w + 1 != Kit.w;         B
            N;                        N
            """)
    void attributesCountWhereTheirFeatureIsSelected(String constraint, String meaning) throws IOException {
        Formula<Integer> model = read(KIT + constraint);
        Formula<Integer> tree =
                model.hard(model.groups().subList(0, model.groups().size() - 1));
        assertEquals("[[9, 10]]", muses(tree.assume(10, "!(" + meaning + ")")));
        assertEquals("[]", muses(tree.assume(10, meaning)));
        assertEquals("[[10]]", muses(tree.without(List.of(9)).assume(10, "(" + constraint + ") ^ (" + meaning + ")")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            N > 3;             typed features
            A.w * B.w > 3;     non-linear
            1 / A.w > 3;       non-linear
            avg(w) > 1;        'avg' is not supported
            sum(n) > 1;        'Kit.n' is no number
            sum(W) > 1;        did you mean 'w'
            N.w > 1;           'N' has no attribute 'w'
            A.w;               only in a comparison
            Kot;               did you mean 'Kit'
            A == 'x';          strings
            A B;               expected an operator
            """)
    void constraintsAreRefusedByName(String constraint, String cause) {
        assertUnreadable(9, cause, () -> read(KIT + constraint));
    }

    @Test
    void aWishDoesNotTakeATypedFeatureForOneOrZero() throws IOException {
        Formula<Integer> model = read(KIT);
        Texts.assertRefused("typed features", () -> model.assume(10, "N > 3"));
        assertEquals("[[10]]", muses(model.assume(10, "x1 + A > 2")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            features;                                   1; no feature
            Features~ A;                                1; expected 'features'
            features~ A~ B;                             3; one root
            features~ A~  B;                            3; below the feature of line 2
            features~ A~ or~  B;                        3; below a feature
            features~ A~  or~  optional~   B;           3; no feature indented
            features~ A~  or~   A;                      4; already on line 2
            features~ A cardinality [1..2];             2; feature cardinalities
            features~ A~  [1.5]~   B;                   3; whole numbers
            features~ RAM-module;                       2; double quotes
            features~ 12B;                              2; double quotes
            features~ "a.b";                            2; dot
            features~ a.b;                              2; import
            features~ A {w 1,~ w 2};                    3; twice
            features~ A {w 1~ x};                       3; expected ',' or '}'
            features~ A {w 1~  or;                      2; never closed
            features~ A {x,~ constraint A &~ C};        4; unknown feature 'C'
            features~ A /* x~ y;                        2; never closed
            features~ "A~ B";                           2; not closed
            include~ Boolean~ A;                        3; language level
            imports~ a~features~ A;                     2; read from a stream
            imports~ ".."."a"~features~ A;              2; inside the model's folder
            imports~ "/a"~features~ A;                  2; inside the model's folder
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text));
    }

    @Test
    void unevenIndentationIsReadOnlyWhereItHasOneMeaning() throws IOException {
        Formula<Integer> mixed = read("features~\tA~        or~\t\t\tB~            C~constraints~B~!A");
        assertEquals("[[2, 8], [4, 7, 8]]", muses(mixed));
        assertEquals(List.of(), mixed.warnings());
        assertEquals(5, read("features~ A~  or~     B~    C").warnings().get(0).line());
        assertUnreadable(7, "width of a tab", () -> read("features~A~  or~   B~    or~     C~\tor~         D"));
    }

    private static Formula<Integer> readWith(String model, Map<String, String> files) throws IOException {
        return Formula.read(
                stream(model),
                "",
                path -> stream(Optional.ofNullable(files.get(path)).orElseThrow(() -> new IOException("absent"))));
    }

    @Test
    void importedLinesFollowOnAndKeepTheirPlace() throws IOException {
        Formula<Integer> model = readWith(
                "imports~ parts.wheel as front~ parts.wheel as rear~ spare~features~ Bike~  mandatory~   front.Wheel~  optional~   rear.Wheel~constraints~ !front.hub.Hub~",
                Map.of(
                        "parts/wheel.uvl", "imports~ hub~features~ Wheel~  mandatory~   hub.Hub~",
                        "parts/hub.uvl", "features~ Hub~",
                        "spare.uvl", "features~ Spare~constraints~ !Spare"));
        assertEquals(List.of(6, 8, 10, 12, 18, 26), model.groups());
        assertEquals("[[6, 8, 12, 18]]", muses(model));
        assertEquals(Optional.of(new Formula.Place("parts/wheel.uvl", 6)), model.place(26));
        assertEquals(Optional.of("rear.hub.Hub (mandatory under rear.Wheel)"), model.text(26));
        assertTrue(model.notes().get(0).contains("spare.uvl"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            features~ B~constraints~ C;   2; in 'b.uvl', line 4: unknown feature 'C'
            features~ B~  C;              2; in 'b.uvl', line 3: a feature must
            imports~ b~features~ B;       2; cycle
            imports~ c~features~ B;       2; cannot import 'c.uvl': absent
            features~ C~  or~   B;        4; only the root
            """)
    void faultsOfAnImportNameItsFile(String imported, long line, String cause) {
        assertUnreadable(line, cause, () -> readWith("imports~ b~features~ b.B", Map.of("b.uvl", imported)));
    }

    @Test
    void endlessImportsMeetALimit() {
        assertUnreadable(
                2,
                "limit",
                () -> Formula.read(
                        stream("imports~ a~features~ A"),
                        "",
                        path -> stream(path.length() > 40 ? "features~ A" : "imports~ a.a~ b.b~features~ A")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void importsStayInTheModelsFolder(@TempDir Path top) throws IOException {
        Path folder = Files.createDirectory(top.resolve("model"));
        Path model = Files.writeString(folder.resolve("a.uvl"), "imports\n b\nfeatures\n b.B");
        assertUnreadable(2, "no such file", () -> Formula.read(model));
        Path inside = Files.writeString(folder.resolve("b.uvl"), "features\n B");
        assertEquals(List.of(4), Formula.read(model).groups());
        Files.createSymbolicLink(inside, Files.move(inside, top.resolve("b.uvl")));
        assertUnreadable(2, "out of the model's folder", () -> Formula.read(model));
    }
}
