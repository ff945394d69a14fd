package org.muster.formula.lp;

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

class LpReaderTest {
    private static RuleFile read(String text, ReadOptions options) throws IOException {
        return LpReader.read(MipTexts.stream(text), options);
    }

    private static RuleFile read(String text) throws IOException {
        return read(text, ReadOptions.DEFAULT);
    }

    /** The rows start on line 4. */
    private static String withRows(String rows) {
        return "Minimize| cost: x|Subject To| " + rows + "|Binary| x y|End";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c: 2x+3y>=1                       # 2*x + 3*y >= 1
            x < 1| x =< 2| x > 0| x => -1     # x <= 1, x <= 2, x >= 0, x >= -1
            x ≤ 1| −x ≥ −1| x == 1            # x <= 1, -x >= -1, x == 1
            0.1 x + .2 y = 3e-1               # x + 2*y == 3
            1.000000e+00 x + 1e1y <= 5.       # x + 10*y <= 5
            5/2 x - - y + -2 * x + 1 >= 2     # 25*x + 10*y - 20*x >= 10
            c:|+ x \\ note|+ 2|y|>=|- 1       # x + 2*y >= -1
            1: x >= 1 a-b : y >= 1            # x >= 1, y >= 1
            -1 <= x - y <= 0                  # x - y >= -1 & x - y <= 0
            3 >= 2 x + y >= 1                 # 2*x + y >= 1 & 2*x + y <= 3
            -inf <= x <= 0| y <= 1e30         # x <= 0, true
            c: 0 x >= 1| d: >= -1             # 0 >= 1, 0 >= -1
            c: y = 0 -> x >= 1                # !y => x >= 1
            x >= 1|Lazy Constraints| y >= 1   # x >= 1, y >= 1
            end: x >= 1|max: y >= 1           # x >= 1, y >= 1
            """)
    void rowsMeanWhatTheFormatSays(String rows, String meaning) throws IOException {
        RuleFile file = read(withRows(rows));
        assertEquals(meaning, rows(file));
        assertDoubt(null, file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            n <= 5                        # 0 <= n <= 5     #
            -2.5 <= n <= 5.5              # -2 <= n <= 5    #
            5 >= n| n >= -3               # -3 <= n <= 5    #
            n = 4                         # 4 <= n <= 4     #
            n <= 5| n <= 7                # 0 <= n <= 7     #
            n free                        # -99 <= n <= 99  #
            -Inf <= n <= +infinity        # -99 <= n <= 99  #
            n >= -1e30| n <= 1e20         # -99 <= n <= 99  #
            n >= 3                        # 3 <= n <= 99    #
            n <= -5| n Free               # -99 <= n <= -5  # as in CBC
            n <= -5                       # 0 <= n <= 0     # no whole number within its bounds
            0.2 <= n <= 0.8               # 1 <= n <= 1     # no whole number within its bounds
            n = 1|Binary| n               # 1 <= n <= 1     #
            1 <= n <= 5|Binary| n         # 1 <= n <= 1     # wider bounds
            """)
    void boundsGiveTheRange(String bounds, String range, String doubt) throws IOException {
        RuleFile file = read("st| n >= 0|Bounds| " + bounds + "|General| n|End", BOUNDED);
        assertEquals(range, ranges(file));
        assertDoubt(doubt, file);
        assertEquals(range.contains("99"), file.remarks().notes().toString().contains("the bound 99"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MAXIMISE bin|SUCH THAT bin + max >= 1|BINARIES bin max|END",
                "  max|    -bin|  s.t.|    bin|    + max >= 1|  bin|    bin|    max|  end",
                "Minimize:|obj:|Subject To:|bin + max >= 1|Bounds|max <= 1|bin <= 1|Generals|max| bin|End",
                "Minimize:|Subject To:| bounds:| bin + max >= 1|Bounds:| bin <= 1|General:| bin| Binary max|End",
                "min|st| c: bin +| max >= 1| Binaries| bin| max| End"
            })
    void headingsAreToldFromNames(String text) throws IOException {
        RuleFile file = read(text);
        assertEquals("bin + max >= 1", rows(file));
        assertDoubt(null, file);
    }

    @Test
    void aRowKeepsItsNameLineAndWords() throws IOException {
        RuleFile file = read("st|\\ first| load(1): 2.50 a[1,-2] \\ why|   +b >= 1|Binary|a[1,-2] b|End");
        assertEquals("load(1)", file.rules().label(0));
        assertEquals(3, file.rules().line(0));
        assertEquals("load(1): 2.50 a[1,-2] +b >= 1", file.rules().text(0));
        assertEquals("25*\"a[1,-2]\" + 10*b >= 10", rows(file));
        assertEquals(10, file.rules().term(0).scale().intValue());
    }

    @Test
    void whatWritersAddIsTakenOut() throws IOException {
        RuleFile range = read("st| r: + x + 2 y - ~r_1 = 1|Bounds| 0 <= ~r_1 <= 1.5|Binary| x y|End");
        assertEquals("r: 1 <= x + 2 y <= 2.5", range.rules().text(0));
        RuleFile pyomo = read("min|o: x + 7 ONE_VAR_CONSTANT|s.t.|c: ONE_VAR_CONSTANT = 1.0|binary| x|end");
        assertEquals("x <= 0", wish(pyomo, "o <= 7"));
        assertEquals("0 >= 1", rows(read("st|c: __dummy >= 1|Bounds| __dummy = 0|End")));
        assertUnreadable(
                2, "'Rgc' is a continuous", () -> read("st| x - Rgc = 1| Rgc >= 1|Bounds| Rgc <= 2|Bin| x|End"));
    }

    @Test
    void theObjectiveIsANamedSum() throws IOException {
        assertEquals("5*x + 10*y <= 4", wish(read("max|gain: 0.5 x + y + 2|st|Bin| x y|End"), "gain < 2.5"));
        assertEquals("x + x >= 1", wish(read("min x|st|Bin| x|End"), "obj + objective >= 1"));
        RuleFile clash = read("min|z: 2 z|st|Bin| z|End");
        assertEquals("z >= 1 & 2*z >= 1", wish(clash, "z >= 1 & objective >= 1"));
        assertTrue(clash.remarks().notes().get(0).contains("'z' means the variable"));
    }

    @Test
    void whatIsNotSupportedIsSkippedOnRequest() throws IOException {
        String text =
                "min|cost: f|st|a: x + f >= 1|b: x + 0 f <= 0|c: [ x * x ] >= 1|n >= 1|Bin| x|Gen| n|SOS|s: S1:: x:1| f:2|End";
        RuleFile file = read(text, SKIPPING);
        assertEquals("[2]", Arrays.toString(file.ids()));
        assertEquals(5, file.remarks().largestId());
        assertEquals(
                List.of(
                        new Omission(1, "a", "", 4, "'f' is a continuous variable"),
                        new Omission(3, "c", "", 6, "'c' has quadratic terms"),
                        new Omission(4, "", "", 7, "'n' is an integer without a finite range"),
                        new Omission(5, "s", "", 13, "'s' is an SOS constraint")),
                file.remarks().skipped());
        for (String wish : List.of("cost <= 1", "f >= 1", "f")) {
            String message = assertThrows(IllegalArgumentException.class, () -> wish(file, wish))
                    .getMessage();
            assertEquals("not supported: 'f' is a continuous variable", message);
        }
        for (Omission each : file.remarks().skipped()) assertUnreadable(6, each.cause(), () -> read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            x y >= 1              # 4 # expected +, -, <=, >= or =, but found 'y'
            x +|>= 1              # 5 # expected the name of a variable
            x >= y                # 4 # expected a number, but found 'y'
            x >= 1 + y| - x >= 0  # 4 # one number alone
            x >= 1;               # 4 # found ';'
            1 <= x                # 4 # one number on the right
            1 <= x >= 0           # 4 # one number on the right
            2,5x >= 1             # 4 # decimals take a point
            1.000.5 x >= 1        # 4 # expected a number
            1e999 x >= 1          # 4 # limit
            1/3 x >= 1            # 4 # no decimal number
            c: x * y >= 1         # 4 # 'c' has quadratic terms
            [ x ^ 2 >= 1          # 4 # never closed
            x + y = 1 -> x >= 1   # 4 # like 'b = 1'
            X >= 1                # 4 # 'X' is a continuous variable
            x >= 0|Bounds| 2 x <= 1         # 6 # expected <=, >= or =
            x >= 0|Semi-Continuous| x       # 2 # 'x' is a semi-continuous variable
            x >= 0|General Constraints| m: x = MAX ( y )  # 6 # 'm' is a general
            n >= 0|Bounds| n <= 1e19|General| n           # 4 # 10^18
            gen >= 0|General|gen            # 6 # two readings
            """)
    void errorsNameTheLineAndTheCause(String rows, long line, String cause) {
        assertUnreadable(line, cause, () -> read(withRows(rows)));
    }

    @Test
    void whatIsOddAboutAFileIsNamed() throws IOException {
        assertUnreadable(1, "empty", () -> read("\\ nothing|"));
        assertUnreadable(1, "expected Minimize", () -> read("x >= 1"));
        assertUnreadable(2, "cut short", () -> read("st| x >=||"));
        assertUnreadable(4, "--bound 99 is too small", () -> read("st| n >= 0|Bounds| n >= 100|Gen| n|End", BOUNDED));
        assertDoubt("cut short", read("st| x >= 1|Binary| x"));
        assertDoubt("what follows", read("st|End| x >= 1"));
        assertDoubt("the row has a decimal that looks rounded", read(withRows("0.10000000000000001 x <= 0.1")));
        assertDoubt("earlier row", read(withRows("c: x >= 1| c: y >= 1")));
        assertDoubt("constant", read("min| x|\\* constant term = 7 *\\|st|Bin| x|End"));
    }

    @Test
    void aDamagedFileIsReadOrRefused() throws IOException {
        MipTexts.assertSurvivesDamage(
                LpReader::read,
                "Min| o: 2 x + n|st| a: x + 2.5 n - ~r_1 = 1| -1 <= x - n <= 4| x = 1 -> n >= 2|Bounds| -3 <= n <= 7|"
                        + " ~r_1 <= 2| m free|Binary| x|General| n m|End",
                "[ ] ^ * / : :: \\ <-> inf |SOS| S1:: |semi| |PWLObj|");
    }
}
