package org.muster.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.solver.SearchTest.sorted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AspifReaderTest {
    private static final String SHOW = "4 1 a 1 1|4 1 b 1 2|0";

    private static Search read(String lines) throws IOException {
        return read(lines.replace('|', '\n').getBytes(UTF_8));
    }

    private static Search read(byte[] bytes) throws IOException {
        return Search.of(Program.readAspif(new ByteArrayInputStream(bytes)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 0 2 1 2 0 0,                           a;b
            1 1 1 1 0 0|1 0 1 2 1 2 2 1 1 1 1,       ;a b
            5 1 0,                                   ;a
            5 1 1|5 2 2,                             a
            5 1 0|5 1 1,                             a
            5 1 3|5 1 1|5 2 1,                       b
            5 1 1|1 0 1 1 0 1 2|5 2 0,               ;a b
            5 1 1|1 0 1 1 0 1 1,                     a
            5 1 1|1 1 1 1 0 1 -1,                    a
            5 1 1|5 2 0|1 0 1 1 0 2 2 -2,            a;a b
            5 1 1|5 2 0|1 0 2 1 2 0 1 2,             a;a b
            5 1 1|5 2 0|1 0 1 1 1 2 1 2 1,           a;a b
            5 1 1|5 2 0|1 0 1 1 1 2 2 1 1 2 1,       a;a b
            5 1 1|5 2 0|1 0 1 1 1 1 2 1 1 2 1,       ;a b
            5 1 1|1 0 1 2 0 0|1 0 1 1 0 1 -2,        a b
            5 1 1|1 0 1 2 0 0|1 0 2 1 2 0 0,         a b
            5 1 1|5 2 0|1 0 0 0 1 -2|1 0 1 1 0 1 -2, a b
            1 1 2 1 2 0 0|6 2 1 -2,                  a
            10 a comment|1 0 1 2 0 1 -2000000000,    b
            1 1 1 1 0 0|7 0 1 3 0 1 2,               ;a
            """)
    void readsEachStatement(String statements, String answers) throws IOException {
        assertEquals(List.of(answers.split(";")), sorted(read("asp 1 0 0|" + statements + "|" + SHOW)));
    }

    @Test
    void showsTermsByTheirConditions() throws IOException {
        String program = "asp 1 0 0 incremental|1 1 1 1 0 0|4 6 \"é x\" 0|4 1 n 1 -1|4 1 t 1 1|4 1 t 1 -1|0";
        List<String> answers = List.of("\"é x\" n t", "\"é x\" t");
        assertEquals(answers, sorted(read(program)));
        assertEquals(answers, sorted(read(program.replace("|", "\r\n").getBytes(UTF_16))));
        assertEquals(answers.subList(1, 2), sorted(read(program).minimal()));
    }

    @Test
    void readsTheOutputStatementsOfVersionTwo() throws IOException {
        String program = "asp 2 0 0|1 1 2 1 2 0 0|4 0 1 1 a|4 1 0 1 t|4 1 5 1 u|4 2 0 2 -1 2|4 2 0 2 1 -2|0";
        assertEquals(List.of("", "a", "a t", "t"), sorted(read(program)));
    }

    @Test
    void keepsNamesThatAreNotUtf8ApartAndIntact() throws IOException {
        Random random = new Random(1);
        byte[] alphabet = {
            'a', (byte) 0x80, (byte) 0xB2, (byte) 0xC3, (byte) 0xE9, (byte) 0xED, (byte) 0xF0, (byte) 0x90
        };
        for (int round = 0; round < 2000; round++) {
            byte[] name = new byte[1 + random.nextInt(6)];
            for (int i = 0; i < name.length; i++) name[i] = alphabet[random.nextInt(alphabet.length)];
            String program = "asp 1 0 0\n4 " + name.length + " " + new String(name, ISO_8859_1) + " 0\n0\n";
            assertArrayEquals(
                    name,
                    read(program.getBytes(ISO_8859_1))
                            .answerSets()
                            .iterator()
                            .next()
                            .toBytes());
        }
        Search latin = read("asp 1 0 0\n1 0 2 1 2 0 0\n4 1 é 1 1\n4 1 è 1 2\n0\n".getBytes(ISO_8859_1));
        assertEquals(List.of("\udce8", "\udce9"), sorted(latin.minimal()));
    }

    @Test
    void projectsOnTheStatedAtomsOrElseTheShown() throws IOException {
        String program = "asp 1 0 0|1 1 3 1 2 3 0 0|";
        assertEquals(4, sorted(read(program + SHOW).projected()).size());
        assertEquals(2, sorted(read(program + "3 1 3|" + SHOW).projected()).size());
        assertEquals(
                8, sorted(read(program + "3 1 3|3 2 1 2|" + SHOW).projected()).size());
        assertEquals(1, sorted(read(program + "3 0|" + SHOW).projected()).size());
    }

    @Test
    void addsUpMinimizeStatementsByPriority() throws IOException {
        String program = "asp 1 0 0|1 1 2 1 2 0 0|2 -1 2 1 5 -2 2147483647|2 3 1 1 -2147483648|2 3 1 1 -1|2 0 0|";
        AnswerSet best =
                read(program + SHOW).allOptimal().answerSets().iterator().next();
        assertEquals("a b", best.toString());
        assertEquals(List.of(-2147483649L, 0L, 5L), best.costs());
    }

    /** Exactly one of a and b holds. The statements are on a, and each answer is that of clasp unless it is unfollowed. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            7 5 1 1 0 0,              b,   0
            7 0 1 1 0 0|7 1 1 -1 0 0, b,   0
            7 0 1 1 0 0,              b,   0
            7 5 1 1 3 0|7 4 1 1 0 0,  b,   0
            7 4 1 1 0 0|7 5 1 1 0 0,  b,   0
            7 5 1 1 0 0|7 1 1 0 3 0,  b,   0
            7 5 2 1 0 0|7 1 1 -1 0 0, a,   0
            7 5 2 1 0 0|7 5 1 1 0 0|7 0 1 0 3 0, a, 0
            7 5 2 1 0 0|7 4 1 1 3 0|7 5 1 1 0 0, a, 1
            7 5 1 1 0 1 2,            a;b, 1
            """)
    void minimisesTheAtomsOfAPositiveLevelAndNoPositiveSign(String heuristics, String expected, int unfollowed)
            throws IOException {
        String text = ("asp 1 0 0|1 0 2 1 2 0 0|" + heuristics + "|" + SHOW).replace('|', '\n');
        Program program = Program.readAspif(new ByteArrayInputStream(text.getBytes(UTF_8)));
        assertEquals(List.of(expected.split(";", -1)), sorted(Search.of(program).minimal()));
        assertEquals(unfollowed, program.unfollowedHeuristics());
    }

    @Test
    void seeksConsequencesInTheProjectionAndAmongTheFacts() throws IOException {
        Search search = read("asp 1 0 0|1 1 2 1 2 0 0|6 1 2|3 1 1|4 1 f 0|" + SHOW);
        assertEquals(List.of("f", "a"), search.brave().names());
        assertEquals(List.of("f"), search.cautious().names());
    }

    @Test
    void aNameMayHoldLineBreaksWhichCountAsLines() throws IOException {
        assertEquals(List.of("a\nb\r\nc\r"), sorted(read("asp 1 0 0|4 7 a\nb\r\nc\r 0|0")));
        AspifException fault = assertThrows(AspifException.class, () -> read("asp 1 0 0|4 3 a\nb 0|8 0 1 0|0"));
        assertEquals(4, fault.line());
    }

    @Test
    void readsSparseAtomsAndLongListsAcrossBlocks() throws IOException {
        StringBuilder atoms = new StringBuilder();
        for (int i = 1; i <= 5000; i++) atoms.append(' ').append(400_000 * i);
        String body = atoms.toString().replace(" ", " -");
        assertEquals(
                List.of("a"), sorted(read("asp 1 0 0|1 0 1 1 0 5000" + body + "|1 0 1 2 0 5000" + atoms + "|" + SHOW)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            asp 1 0 0|2 0 1 1|0,               2, a weight
            asp 1 0 0|1 0 0 0 0|3 1 -1|0,      3, an atom
            asp 1 0 0|8 0 1 0|0,               2, edge
            asp 1 0 0|9 0 1 5|0,               2, theory
            asp 1 0 0 incremental|0|0,         3, further steps
            asp 3 0 0|0,                       1, version 3
            asp 2 0 0|4 2 7 0|0,               2, before it has a name
            asp 2 0 0|4 1 7 1 a|4 1 7 1 b|0,   3, two names
            asp 2 0 0|4 3 1 1 a|0,             2, output type
            a :- not b.,                       1, not aspif
            '',                                1, empty
            asp 1 0 0|1 0 1 1 0 0,             2, final 0
            asp 1 0 0|1 0 1 1 0 2 1|0,         2, cut short
            asp 1 0 0|1 0 1 1 0 0 7|0,         2, after the end
            asp 1 0 0|1 0 1 0 0 0|0,           2, an atom
            asp 1 0 0|1 0 0 1 1 1 2 -1|0,      2, negative weights
            asp 1 0 0|4 9 a 0|0,               2, shorter
            asp 1 0 0|11|0,                    2, statement type
            """)
    void refusesByNameAndLine(String text, int line, String cause) {
        AspifException refusal = assertThrows(AspifException.class, () -> read(text));
        assertEquals(line, refusal.line());
        assertTrue(refusal.problem().contains(cause), refusal.getMessage());
    }

    @Test
    void givesAResultOrAClearErrorForMutatedInput() throws IOException {
        byte[] original =
                "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 2 3 4 1 2 2 1 1 -2 2\n5 5 0\n6 1 1\n7 5 1 1 0 0\n2 0 1 2 -1\n3 1 1\n4 1 a 1 3\n0\n"
                        .getBytes(UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 10_000; round++) {
            byte[] bytes = original.clone();
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextInt(4) == 0 ? random.nextInt() : "0123456789- \n".charAt(random.nextInt(13)));
            try {
                assertTrue(sorted(read(bytes)).size() <= 64);
            } catch (AspifException e) {
                refused++;
            }
        }
        assertTrue(refused > 1000 && refused < 9500, "refused " + refused);
    }
}
