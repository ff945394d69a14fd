package org.muster.formula.mps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.formula.mip.MipTexts.BOUNDED;
import static org.muster.formula.mip.MipTexts.SKIPPING;
import static org.muster.formula.mip.MipTexts.assertDoubt;
import static org.muster.formula.mip.MipTexts.assertUnreadable;
import static org.muster.formula.mip.MipTexts.ranges;
import static org.muster.formula.mip.MipTexts.rows;
import static org.muster.formula.mip.MipTexts.wish;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.formula.mip.MipTexts;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Omission;

class MpsReaderTest {
    private static final String FIXED = """
            * A name may hold blanks, and a column or set need not be repeated.
            NAME          TWO WORDS
            ROWS
             N  cost
             L  max load
             G  need      $ a remark
            COLUMNS
                MARK 1    'MARKER'                 'INTORG'
                big van   max load           1.5   need                 1
                          cost                 3
                MARK 2    'MARKER'                 'INTEND'
            RHS
                          max load             6
            BOUNDS
             UP           big van              9
            ENDATA
            """;

    private static RuleFile read(String text, ReadOptions options) throws IOException {
        return MpsReader.read(MipTexts.stream(text), options);
    }

    private static RuleFile read(String text) throws IOException {
        return read(text, ReadOptions.DEFAULT);
    }

    /** The rest starts on line 8. */
    private static String withInteger(String type, String rest) {
        return "NAME|ROWS| N cost| " + type + " r|COLUMNS| m 'MARKER' 'INTORG'| n r 1 cost 2|" + rest + "|ENDATA";
    }

    @Test
    void theFixedFormatAllowsBlanksInNames() throws IOException {
        RuleFile file = read(FIXED);
        assertEquals("15*\"big van\" <= 60, \"big van\" >= 0", rows(file));
        assertEquals("0 <= \"big van\" <= 9", ranges(file));
        assertEquals("max load: 1.5 big van <= 6", file.rules().text(0));
        assertEquals("max load", file.rules().label(0));
        assertEquals(5, file.rules().line(0));
        assertEquals("3*\"big van\" <= 4", wish(file, "cost <= 4"));
        assertUnreadable(
                15, "unknown column 'big vat'", () -> read(FIXED.replace("van              9", "vat              9")));
        assertUnreadable(
                13, "columns of fixed MPS", () -> read(FIXED.replace("load             6", "load              6")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name|rows|g r|columns|name r 1d0|rhs|RHS r 2.|bounds|bv name|endata",
                "  NAME x|  OBJSENSE MAX|  ROWS|\tG\tr|  COLUMNS|  name r 1 $ a remark|  RHS|  r +2|  BOUNDS| BV b name 1|  ENDATA",
                "OBJSENSE| MAX|ROWS| N a| N b|LAZYCONS| G r|COLUMNS| name r 1 b 1|RHS| s r 2|RANGES|BOUNDS| BV name 1|ENDATA"
            })
    void theFreeFormatIsForgiving(String text) throws IOException {
        RuleFile file = read(text);
        assertEquals("name >= 2", rows(file));
        assertEquals("[1]", Arrays.toString(file.ids()));
        assertDoubt(null, file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            L # 2  # r: 3 <= n <= 5 # n >= 3 & n <= 5
            L # -2 # r: 3 <= n <= 5 # n >= 3 & n <= 5
            G # -2 # r: 5 <= n <= 7 # n >= 5 & n <= 7
            E # 2  # r: 5 <= n <= 7 # n >= 5 & n <= 7
            E # -2 # r: 3 <= n <= 5 # n >= 3 & n <= 5
            G # 0  # r: n = 5       # n == 5
            """)
    void aRangeIsOneRule(String type, String range, String text, String meaning) throws IOException {
        RuleFile file = read(withInteger(type, "RANGES| s r " + range + "|RHS| s r 5|BOUNDS| UP b n 9"));
        assertEquals(meaning, rows(file));
        assertEquals(text, file.rules().text(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            UP b n 5               # 0 <= n <= 5    #
            LO n -2| UP n 5        # -2 <= n <= 5   #
            UI b n -1| LI b n -3   # -3 <= n <= -1  #
            FX b n 4               # 4 <= n <= 4    #
            FR b n                 # -99 <= n <= 99 #
            PL b n                 # 0 <= n <= 99   #
            UP b n 1e+30           # 0 <= n <= 99   #
            MI b n -1e30| UP b n 3 # -99 <= n <= 3  #
            BV b n                 # ''             #
            ''                     # ''             # 0 or 1
            LO b n 2               # 2 <= n <= 99   # GLPK takes 1
            UP b n -5              # -99 <= n <= -5 # GLPK takes 0
            """)
    void boundsGiveTheRange(String bounds, String range, String doubt) throws IOException {
        RuleFile file = read(withInteger("G", "BOUNDS| " + bounds), BOUNDED);
        assertEquals(range, ranges(file));
        assertDoubt(doubt, file);
    }

    @Test
    void theObjectivesConstantHasTheSignThatItsWriterMeant() throws IOException {
        String text = withInteger("G", "RHS| s cost 7|BOUNDS| BV b n");
        assertEquals("2*n <= 7", wish(read(text), "cost <= 0"));
        assertDoubt("subtracted", read(text));
        assertEquals("2*n <= -7", wish(read("* Format:     Free MPS|" + text), "cost <= 0"));
    }

    @Test
    void extensionsAreReadOrNamed() throws IOException {
        RuleFile named = read("OBJNAME| b|ROWS| N a| N b|COLUMNS| x a 1 b 2|BOUNDS| BV s x|ENDATA");
        assertEquals("x >= 1 & 2*x >= 1", wish(named, "a >= 1 & objective >= 1"));
        assertEquals("!n => n >= 0", rows(read(withInteger("G", "INDICATORS| IF r n 0"))));
        RuleFile file =
                read(withInteger("G", "SOS| S1 SOS s 1| n 1| S2 t| n 1|QCMATRIX r| n n 1|QUADOBJ| n n 1"), SKIPPING);
        assertEquals(
                List.of("r", "s", "t"),
                file.remarks().skipped().stream().map(Omission::label).toList());
        String message = assertThrows(IllegalArgumentException.class, () -> wish(file, "cost <= 1"))
                .getMessage();
        assertTrue(message.contains("quadratic"), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            k R 1                          # 8  # unknown row 'R'; did you mean 'r'?
            k r                            # 8  # each with a number
            k r 1,5                        # 8  # decimals take a point
            n r 2                          # 8  # in the row 'r' already
            k r 1| n cost 1                # 9  # must stand together
            m 'MARKER' 'INT'               # 8  # INTORG or INTEND
            m 'MARKER' 'INTEND'| f r 1     # 9  # 'f' is a continuous variable
            RHS| s r                       # 9  # each with a number
            RHS| s r 1 r 2                 # 9  # right-hand side already
            RHS| s r 1| t cost 2           # 10 # second set
            BOUNDS| UP b n                 # 9  # a column and a number
            BOUNDS| XX b n 1               # 9  # type of bound
            BOUNDS| UP b k 1               # 9  # unknown column 'k'
            BOUNDS| PL b n                 # 7  # 'n' is an integer without a finite range
            BOUNDS| SC b n 5               # 7  # semi-continuous
            ROWS| L r                      # 9  # declared on line 4
            ROWS| Q s                      # 9  # N, L, G or E
            INDICATORS| IF r n 2           # 9  # 0 or 1
            QMATRIX| n n 1                 # 3  # 'cost' has quadratic terms
            SCENARIOS                      # 8  # 'SCENARIOS' is not known
            """)
    void errorsNameTheLineAndTheCause(String rest, long line, String cause) {
        assertUnreadable(line, cause, () -> read(withInteger("G", rest)));
    }

    @Test
    void theEndsOfAFileAreChecked() throws IOException {
        assertUnreadable(1, "empty", () -> read("* nothing|"));
        assertUnreadable(2, "such as ROWS", () -> read("NAME| N cost"));
        assertDoubt("cut short", read("ROWS| G r"));
        assertDoubt("what follows", read("ROWS|ENDATA|RHS"));
    }

    @Test
    void aDamagedFileIsReadOrRefused() throws IOException {
        String foreign = "$ |SOS| |QCMATRIX |CSECTION |OBJNAME |GENCONS| |INDICATORS| IF 'SOSORG' SC MI";
        MipTexts.assertSurvivesDamage(MpsReader::read, FIXED.replace('\n', '|'), foreign);
        MipTexts.assertSurvivesDamage(
                MpsReader::read,
                withInteger("E", " k r -2|RHS| s r 1 cost 2|RANGES| s r 2|BOUNDS| LO b n -1| BV b k"),
                foreign);
    }
}
