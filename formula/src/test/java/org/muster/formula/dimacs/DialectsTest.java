package org.muster.formula.dimacs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muster.formula.read.TestFile.assertUnreadable;
import static org.muster.formula.read.TestFile.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.read.TestFile;

/** KNF, the weights of WCNF, and the names that Kconfig's tools write. */
class DialectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p knf 3 3~-1 0~k 2 1 2 3 0~-2 0              | a      | [[1, 2, 3]]   | 0
            p knf 1 3~k 2 1 1 0~k 0 0~K 1 -1 0           | a      | [[1, 3]]      | 0
            1 0~k 2 -1 2 0                               | a      | [[1, 2]]      | 1
            1 1 0~1 -1 0~5 0                             | a.wcnf | [[1, 2], [3]] | 0
            3 1 0~4 -1 0~0 2 0                           | a.wcnf | [[1, 2]]      | 0
            3 1 0~0.5 -1 0                               | a      | [[1, 2]]      | 1
            1e-05 1 0~h -1 0                             | a      | [[1]]         | 0
            p wcnf 1 2 1.5~1.50 1 0~1.49 -1 0            | a      | [[2]]         | 0
            p wcnf 1 2 18446744073709551615~18446744073709551615 1 0~18446744073709551614 -1 0 | a | [[2]] | 0
            """)
    void filesAreReadAsMeant(String text, String name, String muses, int warnings) throws IOException {
        TestFile file = read(text, name);
        assertEquals(muses, file.muses());
        assertEquals(warnings, file.file().remarks().doubts().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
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
    void aTypeAfterMostNamesIsNoPartOfThem() throws IOException {
        TestFile typed = read("c 1 A bool~c 2 B choice_bool~c 3 C nonbool \"x y\"~c 4 D~p cnf 4 1~1 2 3 4 0");
        assertEquals(List.of("A or B or C or D"), typed.texts());
        typed.assertMeans("A", typed.wish("\"A bool\""));
        assertEquals(
                List.of("Data string or Data"),
                read("c 1 Data string~c 2 Data~p cnf 2 1~1 2 0").texts());
    }
}
