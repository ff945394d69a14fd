package org.muster.formula.uvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.formula.read.TestFile.assertUnreadable;
import static org.muster.formula.read.TestFile.read;
import static org.muster.formula.read.TestFile.readSkipping;
import static org.muster.formula.read.TestFile.stream;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.formula.read.TestFile;
import org.muster.formula.rules.FeatureTree;
import org.muster.formula.rules.ReadOptions;

class UvlReaderTest {
    private static final String KIT =
            "features~ Kit {w 1, n 'x'}~  optional~   A {w 2.5, box {w 7}}~    or~     B {w -1}~   Integer N~constraints~";

    @Test
    void rulesHaveTheirWordsAndTheTreeIsKept() throws IOException {
        TestFile model = read(
                "features~ R~  mandatory~   \"a b\" {constraint C | R}~  [1..*]~   C~constraints~ (C // why~ => R)~~");
        assertEquals(
                List.of(
                        "R (the root)",
                        "\"a b\" (mandatory under R); C | R",
                        "[1..*] (under R)",
                        "C (under R)",
                        "(C => R)"),
                model.texts());
        assertEquals(List.of(2, 4, 5, 6, 8), model.ids());
        assertEquals(
                List.of(false, true),
                List.of(model.rules().isConstraint(3), model.rules().isConstraint(4)));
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
        TestFile model = read(KIT + constraint);
        model.assertMeans(constraint, model.lastTerm());
        model.assertMeans("true", model.wish("Kit & (B => A) => (" + constraint + " <=> " + meaning + ")"));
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
        read(KIT).assertRefusesWish("N > 3", "typed features");
        readWith("imports~ b~features~ b.N", Map.of("b.uvl", "features~ Integer N"))
                .assertRefusesWish("b.N > 3", "typed features");
        assertEquals("[[8]]", read(KIT).muses("x1 + A > 2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            A {d 'the owner's car', w 2};                    A.w == 2;        A
            A {d 'use 'a', 'b' or the kids', and dogs', w 2}; A.w == 2;       A
            A {w 2, d ''{(" // 5', 6' or 7''};               A.w == 2;        A
            A {d 'x', "k k" 'y', w 2, e 'z', f [1, 'u']};    A.w == 2;        A
            A {d 'x', constraint R, e 'y'} // it's;          A;               A
            A {w 1.0E7};                                     sum(w) > 9.9e6;  A
            A {w 5e-01, v -1e+2, u 1e2};                     A.w + A.v + A.u == 0.5; A
            A {w NaN, v -inf, u None, t [red, dark blue]};   A;               A
            3D {w 1};                                        3D & 3D.w > 0;   "3D"
            2024;                                            !2024;           !"2024"
            A cardinality [1..1] {w 1};                      sum(w) == 1;     A
            constraints;                                     constraints;     "constraints"
            imports;                                         R~ imports;      "imports"
            A;                                               !R /* a~ b */ | A; R => A
            A;                                               A /* a~ b */;    A
            """)
    void whatExportersWriteIsReadAsMeant(String feature, String constraint, String meaning) throws IOException {
        TestFile model = read("features~ R~  optional~   " + feature + "~constraints~ " + constraint);
        model.assertMeans(meaning, model.lastTerm());
        model.assertWarns(0, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            namespace R~features~ R {A 5}~  or~   A~constraints~ R.A == 5;     R;  7; read as the attribute
            namespace R~features~ R {A 5}~  or~   A~constraints~ R.A;          A;  0;
            namespace R~features~ R~  or~   A~constraints~ R.A == 1;           A;  0;
            features~ R {w 3}~  or~   A {w}~constraints~ sum(w) <= 2;          !R; 6; a flag counts as 0
            features~ R~  or~   A~    or~     B~     /* a~   b */ C;           C => A; 8; starts within a comment
            features~ R~  or~   A~   /* a~   b */ C;                           C => R; 0;
            features~ R {a 'x' w 3, b 'y'};                                    R;  2; may be several attributes
            features~ features~constraints~ features;                          "features"; 0;
            features~ "features"~constraints~true~features;                    true; 5; both a heading and a feature
            features~  R~ constraints~  !R;                                    !R; 0;
            """)
    void aTextWithTwoReadingsSaysSo(String text, String lastRule, long line, String warning) throws IOException {
        TestFile model = read(text);
        model.assertMeans(lastRule, model.lastTerm());
        model.assertWarns(line, warning);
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
            features~ true;                             2; double quotes
            features~ 1.5;                              2; dot
            features~ A {w 'x' v 1};                    2; not closed by a '
            features~ A {w x};                          2; found 'x}'
            features~ "a.b";                            2; dot
            features~ a.b;                              2; import
            features~ A {w 1,~ w 2};                    3; twice
            features~ A {w 1~ x};                       3; expected ',' or '}'
            features~ A {w 1~  or;                      2; never closed
            features~ A {x,~ constraint A &~ C};        4; unknown feature 'C'
            features~ A /* x~ y;                        2; never closed
            features~ "A~ B";                           2; not closed
            include~ Boolean~ A;                        3; language level
            imports~ a~features~ A;                     2; absent
            imports~ ".."."a"~features~ A;              2; inside the model's folder
            imports~ "/a"~features~ A;                  2; inside the model's folder
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N > 3", "A == 'x'", "len(N) > 1", "avg(w) > 1", "A.w * B.w > 3", "sum(n) > 1", "A.w"})
    void anUnsupportedConstraintMayBeSkipped(String constraint) throws IOException {
        TestFile model = readSkipping(KIT + constraint + "~!Kit");
        assertUnreadable(9, "--skip-unsupported", () -> read(KIT + constraint));
        assertEquals(List.of(9), model.skippedIds());
        assertEquals("[[2, 10]]", model.muses());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kot", "A B", "summ(w) > 1", "1 / 0 > 1"})
    void aMistakeIsNeverSkipped(String constraint) {
        assertUnreadable(9, "", () -> readSkipping(KIT + constraint));
    }

    @Test
    void whatCountsOrConstrainsInstancesIsSkipped() throws IOException {
        TestFile model = readSkipping(
                "features~ Bike~  [2]~   Bell {w 1}~   Wheel cardinality [2]~    alternative~     Slim {w 1}~     Fat"
                        + "~    or~     Lamp~constraints~ Slim & Fat~ sum(w) < 2~ sum(w, Bell) < 2");
        assertEquals(List.of(3, 5, 6, 12, 13), model.skippedIds());
        assertEquals("[]", model.muses("Slim & Fat"));
    }

    @Test
    void unevenIndentationIsReadOnlyWhereItHasOneMeaning() throws IOException {
        TestFile mixed = read("features~\tA~        or~\t\t\tB~            C~constraints~B~!A");
        assertEquals("[[2, 8], [4, 7, 8]]", mixed.muses());
        mixed.assertWarns(0, null);
        read("features~ A~  or~     B~    C").assertWarns(5, "matches no line above");
        assertUnreadable(7, "width of a tab", () -> read("features~A~  or~   B~    or~     C~\tor~         D"));
    }

    private static TestFile readWith(String model, Map<String, String> files) throws IOException {
        return TestFile.read(stream(model), "", files, ReadOptions.DEFAULT);
    }

    @Test
    void importedLinesFollowOnAndKeepTheirPlace() throws IOException {
        TestFile model = readWith(
                "imports~ parts.wheel as front~ parts.wheel as rear~ spare~features~ Bike~  mandatory~   front.Wheel~  optional~   rear.Wheel~constraints~ !front.hub.Hub~",
                Map.of(
                        "parts/wheel.uvl", "imports~ hub~features~ Wheel~  mandatory~   hub.Hub~",
                        "parts/hub.uvl", "features~ Hub~",
                        "spare.uvl", "features~ Spare~constraints~ !Spare"));
        assertEquals(List.of(6, 8, 10, 12, 18, 26), model.ids());
        assertEquals("[[6, 8, 12, 18]]", model.muses());
        assertEquals(
                List.of("parts/wheel.uvl", 6L),
                List.of(model.rules().file(5), model.rules().line(5)));
        assertEquals("rear.hub.Hub (mandatory under rear.Wheel)", model.rules().text(5));
        assertTrue(model.file().remarks().notes().get(0).contains("spare.uvl"));
    }

    @Test
    void anImportKeepsItsOwnAttribute() throws IOException {
        TestFile model = readWith(
                "imports~ b~features~ b.B {w 10, v 2, u 3}~constraints~ sum(w) + sum(v) + sum(u) == 6",
                Map.of("b.uvl", "features~ B {w 1, v 2.0}"));
        model.assertMeans("b.B", model.term(6));
        model.assertWarns(2, "'b.B.w' has another value");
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
                () -> UvlReader.read(
                        stream("imports~ a~features~ A"),
                        path -> stream(path.length() > 40 ? "features~ A" : "imports~ a.a~ b.b~features~ A"),
                        ReadOptions.DEFAULT));
    }
}
