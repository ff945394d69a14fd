package org.muster.cli.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ColumnsTest {
    private static final String BICYCLE = Character.toString(0x1F6B2);

    @Test
    void wideCharactersTakeTwoColumnsAndMarksNone() {
        assertEquals(6, Columns.of("a\u8ecae\u0301" + BICYCLE));
    }

    @Test
    void cuttingKeepsBothEndsAndSplitsNoCharacter() {
        assertEquals("short", Columns.cut("short", 5));
        assertEquals("N_10...4546", Columns.cut("N_104536__F_104546", 11));
        assertEquals("ab + cd + ... + kl <= 5", Columns.cut("ab + cd + ef + gh + ij + kl <= 5", 25));
        assertEquals(BICYCLE + "..." + BICYCLE, Columns.cut(BICYCLE.repeat(9), 9));
    }
}
