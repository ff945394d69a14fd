package org.muster.formula.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muster.formula.read.TestFile.assertUnreadable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.formula.read.TestFile;
import org.muster.formula.text.TextLines;

class XmlReaderTest {
    private static XmlElement read(String text) throws IOException {
        return XmlReader.read(new TextLines(TestFile.stream(text), 0));
    }

    @Test
    void markupIsResolved() throws IOException {
        XmlElement root = read(
                "~<?xml version='1.0'?><!-- <x> --><!DOCTYPE a SYSTEM \"absent[>.dtd\">~"
                        + "<a k = '\"&lt;&#65;&#x1F600;~>' l=\"\">1&amp;<!-- & --><![CDATA[<&amp;]]><?pi?>~<b~/>2</a >~<!---->");
        assertEquals(Map.of("k", "\"<A\uD83D\uDE00 >", "l", ""), root.attributes());
        assertEquals("1&<&amp;\n2", root.text());
        assertEquals(
                List.of(3L, 5L), List.of(root.line(), root.children().get(0).line()));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, windows-1252, €",
        "Shift_JIS, Shift_JIS, 車",
        "ISO-8859-1, UTF-8, é",
        "UTF-8, ISO-8859-1, é",
        "none, ISO-8859-1, é"
    })
    void theDeclaredEncodingCountsWhereTheBytesAreNoUtf8(String declared, String actual, String text)
            throws IOException {
        byte[] bytes = ("<?xml version='1.0' encoding='" + declared + "'?><a>" + text + "</a>")
                .getBytes(Charset.forName(actual));
        assertEquals(
                text,
                XmlReader.read(new TextLines(new ByteArrayInputStream(bytes), 0))
                        .text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!DOCTYPE a [<!ENTITY e "x">]>~<a>&e;</a> | 1 | DTD
            <a>~&e;</a>                               | 2 | never expanded
            <a k='&#0;'/>                             | 1 | no character
            <a>&#x110000;</a>                         | 1 | no character
            <a>R & D</a>                              | 1 | &amp;
            <a>1 < 2</a>                              | 1 | &lt;
            <a>~<b>~</a>                              | 3 | '<b>' of line 2
            <a>~<b/>                                  | 2 | cut short
            <a k='1'~ k='2'/>                         | 2 | twice
            <a k=1/>                                  | 1 | in quotes
            <a k='1/>~<b k='2'/>                      | 2 | closes a value
            <a/>~<a/>                                 | 2 | nothing after
            <a><!-- ~</a>                             | 1 | never closed
            """)
    void errorsNameTheLineAndTheCause(String text, long line, String cause) {
        assertUnreadable(line, cause, () -> read(text));
    }

    @Test
    void nestingHasALimit() throws IOException {
        int depth = XmlReader.GREATEST_DEPTH;
        assertEquals("a", read("<a>".repeat(depth) + "</a>".repeat(depth)).name());
        assertUnreadable(1, "limit", () -> read("<a>".repeat(depth + 1)));
    }
}
