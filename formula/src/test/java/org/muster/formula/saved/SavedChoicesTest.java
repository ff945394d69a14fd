package org.muster.formula.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muster.formula.read.TestFile.assertUnreadable;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.read.TestFile;

class SavedChoicesTest {
    private static final String MODEL =
            "features~ Fan {w 2}~  optional~   Grill~   \"Top heat\"~   \"RAM-module\"~   CONFIG_NET~   2024";

    private static SavedChoices read(String text, String model) throws IOException {
        return SavedChoices.read(
                TestFile.stream(text), TestFile.read(model).rules().variables());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Fan~"Top heat"~~RAM-module~Top heat~2024        @ 1 Fan, 2 "Top heat", 4 "RAM-module", 5 "Top heat", 6 "2024"
            ~ Fan Grill                                     @ 2 Fan, 2 Grill
            Fan,True~Top heat,false~"Grill";TRUE;~;;        @ 1 Fan, 2 !"Top heat", 3 Grill
            `#~CONFIG_NET=y~# CONFIG_Fan is not set~NET=n`  @ 2 CONFIG_NET, 3 !Fan, 4 !CONFIG_NET
            Fan\t0~"Top heat" , "True"~Fan =>\tGrill          @ 1 !Fan, 2 "Top heat", 3 Fan =>\tGrill
            // why~!Fan~Fan=>Grill~sum(w, Fan) <= 1         @ 2 !Fan, 3 Fan=>Grill, 4 sum(w, Fan) <= 1
            ~<configuration><feature name='Gone' automatic='selected'/>~<feature name='Fan' manual='unselected' automatic='selected'/><feature name='Grill' manual='selected'><attribute/></feature></configuration> @ 3 !Fan, 3 Grill
            """)
    void eachFormatGivesItsExplicitChoices(String text, String choices) throws IOException {
        SavedChoices saved = read(text, MODEL);
        assertEquals(
                choices,
                saved.choices().stream()
                        .map(choice -> choice.line() + " " + choice.wish())
                        .collect(Collectors.joining(", ")));
        assertEquals(List.of(), saved.notes());
    }

    @Test
    void otherValuesAreNotedUnlessTheModelHasSuchANumber() throws IOException {
        SavedChoices saved = read("CONFIG_NET=m~CONFIG_HZ=100~CONFIG_NAME=\"a, 1\"", MODEL);
        assertEquals(List.of(), saved.choices());
        assertEquals(
                List.of(
                        "values other than y and n are no choices, and are ignored: 'CONFIG_NET=m' on line 1 and 2 more",
                        "the configuration has no explicit choice, and so adds no wish"),
                saved.notes());
        String program = "Minimize~ vans~Subject To~ vans >= 1~Bounds~ vans <= 9~General~ vans~End";
        assertEquals("vans == 3", read("vans=3", program).choices().get(0).wish());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Fan~Gril                                                  @ 2 @ did you mean 'Grill'
            RAM-modul                                                 @ 1 @ did you mean 'RAM-module'
            ~Gril,True                                                @ 2 @ did you mean 'Grill'
            `# CONFIG_NETT is not set`                                @ 1 @ did you mean 'CONFIG_NET'
            Fan=yes                                                   @ 1 @ expected y or n
            Fan,maybe                                                 @ 1 @ True or False
            Fan Gril                                                  @ 1 @ expected an operator
            <configuration>~<feature name='Gril' manual='selected'/></configuration> @ 2 @ did you mean 'Grill'
            <configuration><feature name='Fan' manual='true'/></configuration> @ 1 @ expected selected
            <featureModel/>                                           @ 1 @ '<configuration>'
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text, MODEL));
    }
}
