package org.muster.formula.opb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.muster.formula.read.TestFile.assertUnreadable;
import static org.muster.formula.read.TestFile.read;
import static org.muster.formula.read.TestFile.readSkipping;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.read.TestFile;
import org.muster.formula.rules.RuleFile.Omission;

class OpbReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            * #variable= 2 #constraint= 2~+1 x1 +2 x2 >= 3 ;~+1 ~x2 = 1 ;  | [[1, 2]] | 0 |
            * #variable= 2 #constraint= 3~+1 x1 >= 1 ;~+1 x1 <= 0 ;        | [[1, 2]] | 1 | announces 3
            +1*v1 -1*v2>=+1;+1*v2 > 0; * a remark                          | [[1, 2]] | 0 |
            c1: 2 a~ + -3 b >= 2;~* why~@two b + a == 2;~c3: a < 2;        | [[1, 2]] | 0 |
            min: +1 x1 x2 ;~ >= 1 ;~1 x1 >= 0 ;                            | [[1]]    | 0 |
            1 x1 >= 1~-1 x1 >= 0                                           | [[1, 2]] | 1 | no final ';'
            10 cats >= 11 ;                                                | [[1]]    | 0 |
            36893488147419103233 x1 +36893488147419103232 x2 = 36893488147419103233;~1 x2 >= 1; | [[1, 2]] | 0 |
            preserved: a-1~ b ;~models: count ;~project: 1 a >= 2 ;        | [[1]]    | 0 |
            +1 xa-1_b >= 1 ;~+1 ~xa >= 1 ;                                 | []       | 1 | may be a difference
            +1 a-b >= 1 ;~+1 b <= 0 ;                                      | []       | 1 | may be a difference
            +1 "xa-1_b" >= 1 ;~+1 ~xa >= 1 ;                               | []       | 0 |
            1 e >= 1 ;~2e-1 a >= 1 ;                                       | [[2]]    | 2 | may be two terms
            """)
    void filesAreReadAsMeant(String text, String muses, long line, String warning) throws IOException {
        TestFile file = read(text);
        assertEquals(muses, file.muses());
        file.assertWarns(line, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            +1 a +1 b != 1                 # a <=> b
            +1 a +1 b ≠ 1                  # a <=> b
            +1 a +1 b ≥ 2                  # a & b
            1 a 1 b≤0                      # !a & !b
            0.5 a .25 b > 0.5              # a & b
            1e-05 a +1.5E3 b <= 1e3        # !b
            2e1 >= 1                       # e1
            +1 "a b;" -1 "say ""hi""\" > 0 # "a b;" & !"say ""hi""\"
            +1 a-b +1 v[-1] +1 w_-2 >= 3   # "a-b" & "v[-1]" & "w_-2"
            +1 x1-1 x2>=1                  # x1 & !x2
            +1 x1-1x2>=1                   # x1 & !x2
            +1*v1-1*v2>=1                  # v1 & !v2
            3a-2b >= 2                     # a & !b
            a[-1]-2b >= 1                  # "a[-1]" & !b
            g ==> -1 a -1 b >= -1          # g => !(a & b)
            g-1 ~xh ==> 1 a >= 1           # "g-1" & !xh => a
            @l ~xg <== 1 a 1 b = 1         # a ^ b => !xg
            @ge @le g <==> 1 a 1 b = 2     # g <=> a & b
            """)
    void eachFormHasItsMeaning(String constraint, String meaning) throws IOException {
        TestFile file = read("*~" + constraint + ";");
        file.assertMeans(meaning, file.term(1));
        file.assertWarns(0, null);
    }

    @Test
    void randomSumsInRandomStylesAgreeWithDecimalArithmetic() throws IOException {
        Random random = new Random(1);
        List<String> names = List.of("x7", "ann", "v[1][-2]", "\"a b\"");
        List<String> relations = List.of("<", "<=", "≤", "=", ">=", "≥", ">", "!=");
        for (int round = 0; round < Integer.getInteger("formulas", 300); round++) {
            BigDecimal[] weights = new BigDecimal[names.size()];
            StringBuilder text = new StringBuilder("*\n");
            for (int i = 0; i < weights.length; i++) {
                weights[i] = randomNumber(random);
                text.append(List.of("+", " + ", "\n", "\t").get(random.nextInt(4)))
                        .append(weights[i])
                        .append(List.of(" ", "*", " * ", "\u00a0").get(random.nextInt(4)))
                        .append(names.get(i));
            }
            BigDecimal bound = random.nextBoolean() ? weights[0].add(weights[1]) : randomNumber(random);
            String relation = relations.get(random.nextInt(relations.size()));
            TestFile file = read(text + relation + bound + ";");
            List<Integer> variables = List.of(7, 8, 9, 10);
            for (int bits = 0; bits < 1 << weights.length; bits++) {
                int assignment = bits;
                BigDecimal total = BigDecimal.ZERO;
                for (int i = 0; i < weights.length; i++) total = (bits >> i & 1) == 1 ? total.add(weights[i]) : total;
                String holding = List.of("< <= ≤ !=", "<= ≤ = >= ≥", ">= ≥ > !=")
                        .get(1 + total.subtract(bound).signum());
                assertEquals(
                        List.of(holding.split(" ", -1)).contains(relation),
                        TestFile.holds(file.term(1), variable -> (assignment >> variables.indexOf(variable) & 1) == 1),
                        text + relation + bound);
            }
        }
    }

    private static BigDecimal randomNumber(Random random) {
        BigInteger digits = new BigInteger(random.nextBoolean() ? 3 : 70, random);
        return new BigDecimal(
                random.nextBoolean() ? digits : digits.negate(), random.nextInt(3) * random.nextInt(-3, 6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            *                                       | 1 | empty
            *~+1 x1 x2 >= 1 ;                       | 2 | non-linear
            *~+1 x1 ~x2 >= 1 ;                      | 2 | non-linear
            *~+1 x1*x2 >= 1 ;                       | 2 | non-linear
            *~+1,5 x1 >= 1 ;                        | 2 | found '1,5'
            *~a-b >= 1 ;                            | 2 | two readings
            *~+1 "a >= 1 ;                          | 2 | not closed
            *~+1 x1 ;                               | 2 | expected >=
            *~+1 x1 +2 >= 1 ;                       | 2 | a variable
            *~+1 x1 >= 1 x2 ;                       | 2 | expected ';'
            *~+1 x1 >= 1;~+1 x1 +2                  | 3 | cut short
            *~a b <== 1 c >= 1 ;                    | 2 | only one literal
            *~a 1 b ==> 1 c >= 1 ;                  | 2 | only literals
            min: +1 x1~+1 x1 >= 1 ;                 | 1 | objective
            preserved: a~+1 x1 >= 1 ;               | 1 | no final ';'
            soft: 6 ;~[2] +1 x1 >= 1 ;              | 2 | WBO
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text));
    }

    @Test
    void constraintsKeepTheirWordsLabelsAndLines() throws IOException {
        TestFile file =
                read("* #variable= 9 #constraint= 2~min: +1 x1 ;~@load +3 x7~  +4*~x2<=6 ;  c2 :\t0.5  x1 > 0;");
        assertEquals(List.of("@load +3 x7 +4*~x2<=6", "c2 : 0.5 x1 > 0"), file.texts());
        assertEquals(
                List.of("load", "c2"),
                List.of(file.rules().label(0), file.rules().label(1)));
        assertEquals(List.of(3L, 4L), List.of(file.rules().line(0), file.rules().line(1)));
        assertEquals(
                List.of("the objective on line 2 is ignored"),
                file.file().remarks().notes());
        assertEquals("[[1, 3]]", file.muses("x7 & !x2 & x9"));
        assertEquals(BigInteger.TEN, file.term(2).scale());
    }

    /** Memory would otherwise grow by several objects for each term of a roster. */
    @Test
    void rulesShareTheirLiteralsAndWeights() throws IOException {
        TestFile file = read("+480 a >= 1 ;~+480 a <= 1 ;");
        assertSame(file.term(1).operands().get(0), file.term(2).operands().get(0));
        assertSame(file.term(1).weight(0), file.term(2).weight(0));
    }

    @Test
    void wishesMayUseTheObjective() throws IOException {
        TestFile file = read("*~min: +2 spare -0.5 ~xa +3 b 7 ;~1 b 1 xa >= 1 ;");
        file.assertMeans("2*spare + 0.5*xa + 3*b <= 2.5", file.wish("objective <= 9"));
        assertEquals("b", file.rules().variables().name(1));
        read("min: 1 x1 x2;~1 x1 >= 1;").assertRefusesWish("objective <= 1", "non-linear");
        read("min: 1 x1 / 2;~1 x1 >= 1;").assertRefusesWish("objective <= 1", "found '/'");
        read("min: 1 x1;~max: 1 x1;").assertRefusesWish("objective <= 1", "several");
        read("1 a >= 1;").assertRefusesWish("objective <= 1", "unknown name");
    }

    @Test
    void skippedConstraintsKeepTheirIdsAndVariables() throws IOException {
        TestFile file = readSkipping(
                "* #variable= 3 #constraint= 4~soft: 6 ;~1 x1 >= 1 ;~@p 1 x1 x3 2 x2 >= 1 ;~1 ~x1 >= 1 ;~[2] 1 x2 >= 1 ;");
        assertEquals("[[1, 3]]", file.muses("x3"));
        assertEquals(List.of(2, 4), file.skippedIds());
        assertEquals(
                new Omission(2, "p", "", 4, "non-linear terms are not supported, and 'x3' makes a product"),
                file.file().remarks().skipped().get(0));
        file.assertWarns(0, null);
        assertUnreadable(2, "expected >=", () -> readSkipping("*~1 x1 x2 ;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min: 3 trucks + 2 vans;~c1: trucks + vans >= 3; | a.txt | refused
            max: 3x + 2y;~y <= 4;                           | a.txt | refused
            min: +1 x1;~+1 x1 >= 1;                         | a.LP  | refused
            c1: a >= 2;                                     | a.lp  | refused
            min: a + b;~c1: a - b >= 1;                     | a.txt | doubted
            c1: a >= 1;                                     | a.lp  | doubted
            min: a + b;~c1: a + b >= 3;                     | a.opb | read
            * mine~min: a + b;~c1: a + b >= 3;              | a.lp  | read
            min: a + ~xb;~c1: a >= 3;                       | a.txt | read
            min: +1 a;~+1 a +1 b >= 3;                      | a.txt | read
            """)
    void aModelForLpSolveIsNotTakenForOpb(String text, String name, String outcome) throws IOException {
        if (outcome.equals("refused")) assertUnreadable(1, "lp_solve", () -> read(text, name));
        else read(text, name).assertWarns(1, outcome.equals("doubted") ? "lp_solve" : null);
    }
}
