package org.muster.formula.read;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.Variables;
import org.muster.formula.saved.SavedChoices;
import org.muster.solver.InputException;

/** A damaged file is read, or refused with one of its lines. Nothing else may happen. */
class MutationTest {
    private static final String UVL = """
            namespace R
            imports
             b
            features
             R {w 1.5E3, d 'the owner's', box {w [1, 'x']}, constraint A => R}
              [1..2] /* a
              remark */
               A cardinality [1..1] {w}
               3D
               b.B {w 2}
            constraints
             sum(w) <= 2 | !(3D & R.w > 1) // why
            """;
    private static final List<String> FORMULAS =
            List.of(UVL, """
            * #variable= 3 #constraint= 3
            preserved: a v[-1] ;
            min: +1 a -2.5e-1 ~b 3 ;
            @l +1 a-1_b +2*"c d" ≥ 1 ; * why
            c2: 2a - b != .5 ;
            a ~b ==> 1 x1
             1 x2 = 1 ;
            """, """
            <?xml version="1.0" encoding="UTF-8"?><!DOCTYPE x><!-- why -->
            <extendedFeatureModel><struct><alt name="R&amp;D"><attribute name="w" type="long" value="1"/>
            <feature name='A' mandatory="true"><description><![CDATA[x]]>&#65;</description></feature><or name="B"/>
            </alt></struct><constraints><rule><imp><var>A</var><disj><not><var>B</var></not></disj></imp></rule>
            </constraints></extendedFeatureModel>
            """, "c 1 A bool\nc 2 B nonbool 3\np knf 2 2\n1 -2 0\nk 1 1 2 0\n");
    private static final List<String> CONFIGURATIONS = List.of(
            "A=y\n# CONFIG_R is not set\nN=\"x\"\n\"3D\",False\nA R\nsum(w) > 1\n",
            "<configuration>\n<feature manual=\"selected\" name=\"A\"/></configuration>");
    private static final String SIGNS = "\n\t \"'<>=;:,.-+*~@&#/\\[]{}()!?01ex\u00a0\u0000é≥\uD83D";

    private interface Reading {
        void read(InputStream in) throws IOException;
    }

    private final Random random = new Random(1);

    @Test
    void formulas() throws IOException {
        for (String seed : FORMULAS) mutate(seed, in -> read(in).texts());
    }

    @Test
    void configurations() throws IOException {
        Variables model = read(TestFile.stream(UVL)).rules().variables();
        for (String seed : CONFIGURATIONS) mutate(seed, in -> SavedChoices.read(in, model));
    }

    private TestFile read(InputStream in) throws IOException {
        ReadOptions options = random.nextBoolean() ? ReadOptions.DEFAULT : TestFile.SKIPPING;
        return TestFile.read(in, "", Map.of("b.uvl", "features~ B {w 1}"), options);
    }

    private void mutate(String seed, Reading reading) throws IOException {
        reading.read(new ByteArrayInputStream(seed.getBytes(StandardCharsets.UTF_8)));
        for (int round = 0; round < Integer.getInteger("mutants", 500); round++) {
            StringBuilder text = new StringBuilder(seed);
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) edit(text);
            try {
                reading.read(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
            } catch (InputException e) {
                assertTrue(e.line() >= 1 && e.line() <= text.toString().lines().count() + 1, e + "\n" + text);
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
    }

    private void edit(StringBuilder text) {
        int start = random.nextInt(text.length());
        int end = Math.min(text.length(), start + 1 + random.nextInt(12));
        switch (random.nextInt(8)) {
            case 0 -> text.setLength(start);
            case 1 -> text.delete(start, end);
            case 2 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
            case 3, 4 -> text.deleteCharAt(start);
            default -> text.insert(start, SIGNS.charAt(random.nextInt(SIGNS.length())));
        }
    }
}
