package org.muster.formula.featureide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muster.formula.read.TestFile.assertUnreadable;
import static org.muster.formula.read.TestFile.read;
import static org.muster.formula.read.TestFile.readSkipping;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.read.TestFile;

class FeatureIdeReaderTest {
    private static final String TREE =
            "<struct><and name='R'><feature name='A'/><feature name='B'/><feature name='C &amp; D'/></and></struct>";

    private static String withRules(String rules) {
        return "<featureModel>" + TREE + "<constraints>~" + rules.replaceAll("\\b([AB])\\b", "<var>$1</var>")
                + "</constraints></featureModel>";
    }

    @Test
    void rulesAreNumberedByPositionAndShownAsInUvl() throws IOException {
        TestFile model = read("""
                <featureModel chosenLayoutAlgorithm="1"><properties><graphics key="legend" value="1"/></properties>
                <struct><alt abstract="true" name="R" coordinates="1, 2"><description>An &lt;oven&gt;</description>
                <or name="A" mandatory="true"><graphics key="collapsed" value="true"/><feature name="Only"/></or>
                <and name="v1.0" hidden="true"><feature name="M" mandatory="true"/><alt name="O" mandatory="false"/></and>
                </alt></struct><constraints>
                <rule><description>why</description><tags>a,b</tags><not><var>A</var></not></rule></constraints>
                <calculations Auto="true"/><comments><c>old</c></comments><featureOrder><feature name="A"/></featureOrder>
                </featureModel>""");
        assertEquals(
                List.of(
                        "R (the root)",
                        "alternative (under R)",
                        "A (under R)",
                        "Only (mandatory under A)",
                        "\"v1.0\" (under R)",
                        "M (mandatory under \"v1.0\")",
                        "O (optional under \"v1.0\")",
                        "!A"),
                model.texts());
        assertEquals(IntStream.rangeClosed(1, 8).boxed().toList(), model.ids());
        assertEquals(
                List.of(2L, 2L, 3L, 3L, 4L, 4L, 4L, 6L),
                IntStream.range(0, 8).mapToObj(model.rules()::line).toList());
        assertEquals("[[1, 2, 8, 9]]", model.muses("!\"v1.0\""));
        model.assertWarns(0, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A                                               # A
            <imp>A<imp>B A</imp></imp>                      # A => (B => A)
            <eq><not><conj>A B</conj></not>B</eq>           # !(A & B) <=> B
            <disj>A<disj><disj>B A</disj>B</disj></disj>    # A | B | A | B
            <conj><disj>A</disj></conj>                     # A
            <atmost1>A<not>B</not></atmost1>                # A + (!B) <= 1
            <var>~  C &amp; D~</var>                        # "C & D"
            """)
    void eachKindOfRuleIsRead(String elements, String text) throws IOException {
        TestFile model = read(withRules("<rule>" + elements + "</rule>"));
        assertEquals(text, model.texts().get(4));
        model.assertMeans(text, model.term(5));
    }

    @Test
    void wishesMayAddAttributes() throws IOException {
        TestFile model = read("""
                <extendedFeatureModel><struct><and name="R">
                <attribute name="Price" recursive="true" type="double" unit="€"/><attribute name="n" type="string" value="7"/>
                <feature name="A"><attribute name="Price" value="1.0E1"/></feature>
                <feature name="B"><attribute name="Price" type="double" value="2.5"/></feature>
                </and></struct></extendedFeatureModel>""");
        model.assertMeans("!(A & B)", model.wish("sum(Price) < 12.5"));
        model.assertRefusesWish("R.n > 1", "no number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                               | 1 | expected '<struct>'
            <struct>~</struct>                                               | 1 | no feature
            <struct/>~<struct/>                                              | 2 | a second
            <struct><feature name='A'/>~<feature name='B'/></struct>         | 2 | one root
            <struct><or name='A'>~<feature name='A'/></or></struct>          | 2 | already on line 1
            <struct>~<and/></struct>                                         | 2 | no name
            """)
    void faultsOfTheTreeNameTheirLine(String sections, long line, String cause) {
        assertUnreadable(line, cause, () -> read("<featureModel>" + sections + "</featureModel>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <imp>A~<var>a</var></imp>  | 3 | did you mean 'A'
            <imp>~A</imp>              | 2 | must hold 2 elements, but holds 1
            <not>A B</not>             | 2 | must hold 1 element
            A~B                        | 3 | one expression
            <xor>A B</xor>             | 2 | '<xor>' is not supported
            """)
    void faultsOfARuleNameTheirLine(String elements, long line, String cause) {
        assertUnreadable(line, cause, () -> read(withRules("<rule>" + elements + "</rule>")));
    }

    @Test
    void whatIsUnknownIsNeverDroppedInSilence() throws IOException {
        read(withRules("<rule/>")).assertWarns(2, "no expression");
        read(withRules("<Rule>A</Rule><Rule>B</Rule>")).assertWarns(2, "'<Rule>' is unknown");
        read(withRules("").replace("name='A'", "name='A' mandatory='True'")).assertWarns(1, "read as optional");
        read(withRules("").replace("name='A'", "name='A' Mandatory='true'")).assertWarns(1, "'Mandatory'");
        read(withRules("").replace("<feature name='A'", "<xor name='A'")).assertWarns(1, "'<xor>' is unknown");
        TestFile rest = readSkipping(withRules("<rule><unknown>A</unknown></rule><rule>B</rule>"));
        assertEquals(List.of(5), rest.skippedIds());
        assertEquals("[[6, 7]]", rest.muses("!B"));
    }
}
