package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muster.Expression.parse;
import static org.muster.Texts.assertRefused;

import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.expression.Term;
import org.muster.solver.work.Meter;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            !a & b | c => d <=> e;     ((((!a) & b) | c) => d) <=> e
            a <=> b => c | d ^ e & !f; a <=> (b => (c | (d ^ (e & (!f)))))
            a => b => c;               (a => b) => c
            !a + b == 1 & c;           (!(a + b == 1)) & c
            "a"."b c"&"true";          "a.b c" & "true"
            0.5*a - b/4 < 1 - c;       10*a - 5*b + 20*c <= 19
            2*(a - -b) != 2;           !(2*a + 2*b == 2)
            a / -2 > b;                -a - 2*b >= 1
            Mu\u0308de;                "Mu\u0308de"
            64BIT | _x;                "64BIT" | "_x"
            """)
    void textMeansWhatItsSpelledOutFormDoes(String text, String spelledOut) {
        assertEquals(parse(spelledOut), parse(text));
        assertNotEquals(parse(spelledOut), parse("!(" + text + ")"));
    }

    @Test
    void textParsesBack() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            RandomRule rule = RandomRule.of(RandomRule.NAMES.size(), random.nextInt(5), random);
            Expression back = parse(rule.expression().toString());
            assertEquals(rule.expression(), back);
            assertEquals(rule.expression().hashCode(), back.hashCode());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;           1; nothing follows
            a &;          4; nothing follows
            a && b;       4; found '&'
            a b;          3; expected an operator
            a = b;        3; found '='
            (a | b;       7; ')'
            a);           2; found ')'
            a | "b;       5; never closed
            a | 'b';      5; double quotes
            RAM-module;   4; double quotes
            a * b > 0;    3; non-linear
            a / 0 > 1;    3; divisor is 0
            sum(w) < 3;   1; no function
            a → b;        3; <U+2192>
            """)
    void errorsNameTheColumnAndTheCause(String text, int column, String cause) {
        assertRefused("column " + column + " of ", () -> parse(text));
        assertRefused(cause, () -> parse(text));
    }

    @Test
    void theDeepestExpressionNeedsNoStack() throws InterruptedException, ExecutionException {
        String text = "a <=> (".repeat(Term.GREATEST_DEPTH - 1) + "a & b" + ")".repeat(Term.GREATEST_DEPTH - 1);
        FutureTask<Integer> task = new FutureTask<>(() -> {
            Expression deep = parse(text);
            assertEquals(deep, parse(deep.toString()));
            return Formula.builder()
                    .add(1, deep)
                    .build()
                    .problem()
                    .cnf()
                    .apply(Meter.unstoppable())
                    .clauses()
                    .length;
        });
        new Thread(null, task, "small stack", 1 << 18).start();
        assertTrue(task.get() < 4 * Term.GREATEST_DEPTH);
    }

    @Test
    void limitsAreMetAtOnce() {
        assertRefused("nested more than", () -> parse("(".repeat(Term.GREATEST_DEPTH + 1)));
        assertRefused("nested more than", () -> parse("!".repeat(Term.GREATEST_DEPTH + 1) + "a"));
        assertRefused("digits", () -> parse("a < " + "9".repeat(1001)));
        assertRefused("bits", () -> parse("a < 1" + " * 1000000".repeat(300)));
        assertRefused("size above", () -> {
            Expression doubled = parse("a");
            for (int i = 0; i < 64; i++) doubled = Expression.iff(doubled, doubled);
        });
    }

    @Test
    void anyTextIsReadOrRefusedWithItsColumn() {
        String[] pieces = "a b x1 \" ' ( ) ( ) ! & | ^ => <=> + - * / 0 2 .5 . , < == true sum( \u0001".split(" ", -1);
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 30_000; round++) {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(8); i >= 0; i--)
                text.append(random.nextInt(3) == 0 ? "a " : pieces[random.nextInt(pieces.length)]);
            try {
                Expression expression = parse(text.toString());
                assertEquals(expression, parse(expression.toString()));
                read++;
            } catch (IllegalArgumentException e) {
                assertTrue(String.valueOf(e.getMessage()).matches("column \\d+ of [ -~]*"), e.getMessage());
            }
        }
        assertTrue(read > 1000, read + " were read");
    }
}
