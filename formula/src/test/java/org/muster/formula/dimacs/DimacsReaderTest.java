package org.muster.formula.dimacs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.solver.InputException;

class DimacsReaderTest {
    private static DimacsFile read(String text) throws IOException {
        return DimacsReader.read(
                new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            p cnf 2 2|1 2 0|-1 0|;                CNF;  [1, 2]; 0
            p cnf 2 3|1 2 0|-1 0|;                CNF;  [1, 2]; 1
            p cnf 1 2|1 2 0 -1 0;                 CNF;  [1, 2]; 1
            p gcnf 1 3 9|{9} 1 0|{0} 1 0|{4} 0;   GCNF; [4, 9]; 0
            {2} 1 0|{2} -1 0;                     GCNF; [2];    1
            p wcnf 1 3 5|4 1 0|5 -1 0|1 1 0;      WCNF; [1, 3]; 0
            3 1 0|h -1 0|2 1 0;                   WCNF; [1, 3]; 0
            """)
    void contentDecidesTheFormat(String text, DimacsFile.Dialect dialect, String ids, int doubts) throws IOException {
        DimacsFile file = read(text);
        assertEquals(dialect, file.dialect());
        assertEquals(ids, Arrays.toString(file.ids()));
        assertEquals(doubts, file.remarks().doubts().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            p cnf 1 1|1 x 0;               2; found 'x'
            p cnf 1 1|-0;                  2; whole number
            p cnf 1 2|1 0|p cnf 1 1|1 0;   3; header must come once
            p dnf 1 1|1 0;                 1; expected a header
            p gcnf 1 2 2|{1} 1|{2} -1 0;   2; no final 0
            p gcnf 1 1 1|1 0;              2; group in braces
            p wcnf 1 1 2|-1 1 0;           2; negative
            p cnf 1 1|1 0|%|0|1 0;         5; after the %
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        InputException error = assertThrows(InputException.class, () -> read(text));
        assertEquals(line, error.line());
        assertTrue(error.problem().contains(cause), error.problem());
    }

    @Test
    void commentsNameVariables() throws IOException {
        assertEquals(
                Map.of(1, "Größe XL", 2, "aux"),
                read("c 1 Größe XL|c 2$ aux|c no name|p cnf 2 1|1 2 0").names());
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n", "c", "c\n", "0\n", "1 ", "1 0\n", "7", "{1} 0\n", "h 1 0\n"})
    void endlessInputMeetsALimit(String piece) {
        InputStream endless = new InputStream() {
            private int at;

            @Override
            public int read() {
                return piece.charAt(at++ % piece.length());
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                for (int i = 0; i < length; i++) bytes[offset + i] = (byte) read();
                return length;
            }
        };
        assertThrows(
                InputException.class, () -> DimacsReader.read(endless, false, new Limits(1 << 30, 1000, 1000, 1000)));
    }
}
