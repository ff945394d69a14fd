package org.muster.formula.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;

class VariablesTest {
    /** These are the names of the first of a hundred variables. */
    private static Variables named(String names) {
        Map<Integer, String> given = new HashMap<>();
        for (String name : names.split(" ", -1)) given.put(given.size() + 1, name);
        return new Variables(given, all -> Variables.addAnnounced(100, all));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X86;             x86;         'X86'
            X86;             x86 + 1 > 1; 'x#86'
            a x7;            !x2;         write 'x7'
            a b a-b;         a-b >= 1;    "a-b"
            a b a-b;         a-b+a >= 1;  "a-b"
            C C+1;           C+1 >= 1;    "C+1"
            true;            true;        "true"
            a;               a == a == a; parentheses
            a;               0 < a > 0;   parentheses
            """, quoteCharacter = '`')
    void aWishWithTwoReadingsIsRefused(String names, String wish, String advice) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> named(names).parse(wish))
                .getMessage();
        assertTrue(message.contains("two readings") && message.contains(advice), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X86;                 x#86;          x86
            X86 x86;             x86;           x2
            X1 b;                x1 & x2;       x1 & x2
            MAX86 box86 0x86;    x86;           x86
            MTD_CM_X27 _X48;     x27 & x48;     x27 & x48
            x7 b c;              x2;            x2
            or or;               or#2 & x1;     x2 & x1
            a b a-b;             a - b >= 1;    x1 - x2 >= 1
            a b;                 0 < a + b < 2; -x1 - x2 <= -1 & x1 + x2 <= 1
            a b;                 a >= 1 == b;   (x1 >= 1) - x2 == 0
            a;                   a < 1.5e1;     x1 <= 14
            """)
    void aWishWithOneReadingIsTaken(String names, String wish, String meaning) {
        assertEquals(meaning, named(names).parse(wish).toString());
    }

    @Test
    void eachVariableHasAWordOfItsOwn() {
        List<String> pool =
                List.of("or", "or", "or#2", "or##2", "x", "x", "x#3", "x#9", "x2", "X9", "x9", "true", "a b");
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Map<Integer, String> names = new HashMap<>();
            for (int i = 0; i < 7; i++) names.put(1 + random.nextInt(9), pool.get(random.nextInt(pool.size())));
            Variables variables = new Variables(names, all -> Variables.addAnnounced(9, all));
            for (int variable : variables.all()) {
                assertEquals(
                        Term.literal(variable),
                        variables.parse(Cursor.spell(variables.name(variable))),
                        names.toString());
            }
        }
    }

    @Test
    void aNumberThatRulesWriteIsNoSlip() {
        Naming naming = new Naming(Map.of());
        naming.meet(Term.of(Term.Kind.OR, List.of(Term.named("x1"), Term.named("X1"))));
        assertEquals("x1 & x2", naming.variables(none -> {}).parse("x1 & X1").toString());
    }
}
