package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Texts.assertRefused;
import static org.muster.Texts.assertUnreadable;
import static org.muster.Texts.muses;
import static org.muster.Texts.read;
import static org.muster.Texts.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OPB, KNF and the weights of WCNF, and how formats are told apart. */
class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            * #variable= 2 #constraint= 2~+1 x1 +2 x2 >= 3 ;~+1 ~x2 = 1 ;  |       | [[1, 2]]    | 0
            * #variable= 2 #constraint= 3~+1 x1 >= 1 ;~+1 x1 <= 0 ;        |       | [[1, 2]]    | 1
            +1*v1 -1*v2>=+1;+1*v2 > 0; * a remark                          |       | [[1, 2]]    | 0
            c1: 2 a~ + -3 b >= 2;~* why~@two b + a == 2;~c3: a < 2;        |       | [[1, 2]]    | 0
            min: +1 x1 x2 ;~ >= 1 ;~1 x1 >= 0 ;                            |       | [[1]]       | 0
            1 x1 >= 1~-1 x1 >= 0                                           |       | [[1, 2]]    | 1
            +1 a~ >= 2 ;                                                   | a.OPB | [[1]]       | 0
            36893488147419103233 x1 +36893488147419103232 x2 = 36893488147419103233;~1 x2 >= 1; | | [[1, 2]] | 0
            p knf 3 3~-1 0~k 2 1 2 3 0~-2 0                                |       | [[1, 2, 3]] | 0
            p knf 1 3~k 2 1 1 0~k 0 0~K 1 -1 0                             |       | [[1, 3]]    | 0
            1 0~k 2 -1 2 0                                                 |       | [[1, 2]]    | 1
            c1: +1 x1 >= 2 ;~p cnf 1 1~0                                   | a.opb | [[1]]       | 0
            c: x >= 1;~1 0 c: y~-1 0                                       | a.opb | [[1, 2]]    | 1
            10 cats >= 11 ;                                                |       | [[1]]       | 0
            c~1 0~-1 0                                                     | a.uvl | [[1, 2]]    | 1
            1 1 0~1 -1 0~5 0                                               | a.wcnf | [[1, 2], [3]] | 0
            3 1 0~4 -1 0~0 2 0                                             | a.wcnf | [[1, 2]]   | 0
            3 1 0~0.5 -1 0                                                 |       | [[1, 2]]    | 1
            1e-05 1 0~h -1 0                                               |       | [[1]]       | 0
            p wcnf 1 2 18446744073709551615~18446744073709551615 1 0~18446744073709551614 -1 0 | | [[2]] | 0
            p wcnf 1 2 1.5~1.50 1 0~1.49 -1 0                              |       | [[2]]       | 0
            """)
    void filesAreReadAsMeant(String text, String name, String muses, int warnings) throws IOException {
        Formula<Integer> formula = Formula.read(stream(text), String.valueOf(name));
        assertEquals(muses, muses(formula));
        assertEquals(warnings, formula.warnings().size(), formula.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            *                                       | 1 | empty
            *~+1 x1 x2 >= 1 ;                       | 2 | non-linear
            *~+1 x1 ~x2 >= 1 ;                      | 2 | non-linear
            *~+1.5 x1 >= 1 ;                        | 2 | found '1.5'
            *~+1 a-b >= 1 ;                         | 2 | found 'a-b'
            *~+1 x1 ;                               | 2 | expected >=
            *~+1 x1 >= 1 x2 ;                       | 2 | expected ';'
            *~+1 x1 >= 1;~+1 x1 +2                  | 3 | cut short
            min: +1 x1~+1 x1 >= 1 ;                 | 1 | objective
            soft: 6 ;~[2] +1 x1 >= 1 ;              | 1 | WBO
            p knf 1 1~k                             | 2 | after k
            p knf 2 2~k 1 1 2~k 1 2 0               | 2 | no final 0
            p cnf 2 1~k 1 1 2 0                     | 2 | p knf
            p cnf 1 1~1.5 0                         | 2 | whole number
            p wcnf 1 1~1 1.5 0                      | 2 | whole number
            p wcnf 1 1~-0.5 1 0                     | 2 | negative
            p wcnf 1 1~18446744073709551616 1 0     | 2 | too large
            p wcnf 1 1 x~1 1 0                      | 1 | expected a header
            p gcnf 1 1 1~1.5 1 0                    | 2 | group in braces
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text));
    }

    @Test
    void constraintsKeepTheirWordsAndPlace() throws IOException {
        Formula<Integer> opb = read("* #variable= 9 #constraint= 1~min: +1 x1 ;~@load +3 x7~  +4*~x2<=6 ;");
        assertEquals(Optional.of("@load +3 x7 +4*~x2<=6"), opb.text(1));
        assertEquals(Optional.of(new Formula.Place("", 3)), opb.place(1));
        assertEquals(List.of("the objective on line 2 is ignored"), opb.notes());
        assertEquals("[[1, 2]]", muses(opb.assume(2, "x7 & !x2 & x9")));
        Formula<Integer> knf = read("c 1 a~p knf 2 2~1 0~k 2 1 -2 0");
        assertEquals(List.of(Optional.empty(), Optional.of("a + (!x2) >= 2")), List.of(knf.text(1), knf.text(2)));
        assertEquals(Optional.of(new Formula.Place("", 4)), knf.place(2));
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

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "ISO-8859-1"})
    void encodingsAndLineEndsChangeNothing(String charset) throws IOException {
        for (String text :
                List.of("\n  features\n   Größe\n", "\n * é\n 1 Größe >= 1 ;\n", "c 1 Größe\np knf 1 1\nk 1 1 0\n")) {
            for (String end : List.of("\n", "\r\n", "\r", " \t\n")) {
                byte[] bytes = text.replace("\n", end).getBytes(Charset.forName(charset));
                Formula<Integer> formula = Formula.read(new ByteArrayInputStream(bytes));
                assertEquals("[[" + formula.largestId() + ", 9]]", muses(formula.assume(9, "!Größe")));
                assertEquals(3, formula.place(formula.largestId()).orElseThrow().line());
            }
        }
    }

    @Test
    void anInterruptEndsTheReading() {
        Thread.currentThread().interrupt();
        assertThrows(InterruptedIOException.class, () -> read("features~ A"));
        assertTrue(Thread.interrupted());
    }
}
