package org.muster.formula.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.formula.read.TestFile.assertUnreadable;
import static org.muster.formula.read.TestFile.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.formula.rules.ReadOptions;

class ReadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +1 a~ >= 2 ;                                       | a.OPB  | OPB
            c1: +1 x1 >= 2 ;~p cnf 1 1~0                       | a.opb  | DIMACS
            +1 a +1 b +1 c~ >= 2                               | a      | OPB
            desk: 0.5 a ≤ 0.5;                                 | a      | OPB
            preserved: a ;                                     | a      | OPB
            <= 1 ;                                             | a      | OPB
            min + max >= 1 ;                                   | a      | OPB
            * rows~name >= 1 ;                                 | a.mps  | OPB
            c: x >= 1;~1 0 c: y~-1 0                           | a.opb  | DIMACS
            c~1 0~-1 0                                         | a.uvl  | DIMACS
            \\ a remark~Minimize                               | a.opb  | LP
            MAX x + y~st                                       | a      | LP
            Minimize:~ x~Subject To:                           | a      | LP
            * Problem:~*~NAME~ROWS                             | a.lp   | MPS
            OBJSENSE MAX                                       | a      | MPS
            * only remarks so far                              | a.mps  | MPS
            /* a remark */~features                            | a.lp   | UVL
            <?xml version="1.0"?>                              | a.uvl  | XML
            <featureModel>                                     | a      | XML
            """)
    void theContentDecidesTheFormat(String text, String name, Format format) throws IOException {
        FirstLines lines = new FirstLines(TestFile.stream(text).readAllBytes());
        assertEquals(format, Format.of(lines, name.toLowerCase(Locale.ROOT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            asp 1 0 0~1 0 1 1 0 0~0                            | a      | 1 | aspif
            1 2 0 0~0~2 a~0~B+~0                               | a      | 5 | smodels
            a :- not b.~#show a/0.                             | a      | 1 | logic program
            {a; b}.                                            | a.lp   | 1 | logic program
            p cnf 2 2~1 2 0~ x1 -2 0                           | a      | 3 | XOR
            x 1 2 0                                            | a      | 1 | XOR
            p cnf 2 1~e 1 0~a 2 0~1 2 0                        | a      | 2 | QDIMACS
            c why~p cnf+ 2 1~1 2 <= 1                          | a      | 2 | CNF+
            p cnf 2 1~1 2 <= 1                                 | a      | 2 | CNF+
            p cnf 2 1~w 1 0.5~1 2 0                            | a      | 2 | weighted model counting
            p inccnf~1 0~a 1 0                                 | a      | 1 | iCNF
            p edge 2 1~e 1 2                                   | a      | 1 | graph
            aag 1 1 0 1 0~2~2                                  | a      | 1 | AIGER
            ; why~(set-logic QF_LIA)~(assert (>= x 1))         | a      | 2 | SMT-LIB
            % why~cnf(a, axiom, p).                            | a      | 2 | TPTP
            var 1..3: x;~constraint int_le(x, 2);              | a      | 1 | FlatZinc
            predicate p(var int: x);~array [1..2] of int: a;   | a      | 2 | FlatZinc
            var x >= 0;~s.t. c: x <= 3;                        | a      | 1 | MathProg
            /* Objective function */~max: +3 x;                | a      | 1 | lp_solve
            max: 3x;~c1: x <= 4;~int x;                        | a      | 3 | lp_solve
            max: 3x;~c1: 3 x >= 2 y;                           | a.lp   | 1 | lp_solve
            // my plan~max: 3x;                                | a      | 2 | lp_solve
            <feature_model>~<feature_tree>~:r R & D            | a      | 1 | SXFM
            %Relationships~A : B [C];                          | a      | 1 | AFM
            <instance format="XCSP3"/>                         | a      | 1 | XCSP
            <?xml version="1.0"?>~<configuration/>             | a      | 2 | saved configuration
            #~CONFIG_A=y                                       | a      | 2 | saved configuration
            <!DOCTYPE html>~<html><br></html>                  | a.uvl  | 1 | web page
            {~"features": []}                                  | a      | 2 | JSON
            <project/>                                         | a      | 1 | '<project>'
            features~ A~constraints~ (assert B)                | a      | 4 | expected an operator
            """)
    void aFormatThatIsNotReadIsNamed(String text, String name, long line, String format) {
        assertUnreadable(line, format, () -> read(text, name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "ISO-8859-1"})
    void encodingsAndLineEndsChangeNothing(String charset) throws IOException {
        for (String text : List.of(
                "\n  features\n   Größe\n",
                "\n * é\n 1 Größe >= 1 ;\n",
                "c 1 Größe\np knf 1 1\nk 1 1 0\n",
                "\n<featureModel><struct>\n<feature name='Größe'/></struct></featureModel>")) {
            for (String end : List.of("\n", "\r\n", "\r", " \t\n")) {
                byte[] bytes = text.replace("\n", end).getBytes(Charset.forName(charset));
                TestFile file = read(new ByteArrayInputStream(bytes), "", Map.of(), ReadOptions.DEFAULT);
                file.assertMeans("Größe", file.lastTerm());
                assertEquals(3, file.rules().line(0));
            }
        }
    }

    /** A lone surrogate fails in every locale, as an accent does where the locale is C. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anImportThatTheLocaleCannotNameIsAFaultOfTheInput() {
        IOException fault = assertThrows(IOException.class, () -> Readers.inFolderOf(Path.of("a.uvl"), "t\uD800r.uvl"));
        assertTrue(String.valueOf(fault.getMessage()).contains("locale"), fault.getMessage());
    }

    @Test
    void anInterruptEndsTheReading() {
        Thread.currentThread().interrupt();
        assertThrows(InterruptedIOException.class, () -> read("features~ A"));
        assertTrue(Thread.interrupted());
    }
}
