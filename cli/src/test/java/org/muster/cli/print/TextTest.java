package org.muster.cli.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "1b, 001b",
        "9b, 009b",
        "202e, 202e",
        "3164, 3164",
        "d800, d800",
        "1d173, d834 dd73",
        "e0041, db40 dc41",
        "e0100, db40 dd00"
    })
    void whatCannotBeSeenIsSpeltOut(String character, String units) {
        String raw = "a" + Character.toString(Integer.parseInt(character, 16)) + "b";
        assertEquals("a\\u" + units.replace(" ", "\\u") + "b", Text.printable(raw));
    }

    @Test
    void whatCanBeSeenStays() {
        String visible = "t\u00fcr \u8eca " + Character.toString(0x1F6B2);
        assertEquals(visible, Text.printable(visible));
    }

    @Test
    void jsonGivesBackEveryCharacter() throws IOException {
        StringBuilder all = new StringBuilder();
        for (int character = 0; character <= Character.MAX_CODE_POINT; character++) {
            int type = Character.getType(character);
            if (type != Character.SURROGATE && type != Character.UNASSIGNED && type != Character.PRIVATE_USE)
                all.appendCodePoint(character);
        }
        byte[] json = new JsonObject().with("name", all.toString()).toString().getBytes(StandardCharsets.UTF_8);
        assertEquals(
                all.toString(), new ObjectMapper().readTree(json).get("name").asText());
    }
}
