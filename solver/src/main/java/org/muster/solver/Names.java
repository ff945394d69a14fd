package org.muster.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.muster.solver.asp.GroundProgram.Shown;

/**
 * The named atoms of a program, ready to be listed. In aspif a name is any bytes. One that is not UTF-8 becomes the
 * lone surrogate U+DC00 plus that byte, which no text holds, so different names stay different and can be written back.
 */
final class Names {
    private static final int ESCAPE = 0xDC00;
    private static final char REPLACEMENT = '\uFFFD';

    private final List<Shown> shown;
    private final int[] atoms;
    private final byte[][] encoded;

    Names(List<Shown> shown) {
        this.shown = shown;
        atoms = atomsOf(shown);
        encoded = new byte[shown.size()][];
        for (int i = 0; i < atoms.length; i++) encoded[i] = encode(shown.get(i).name());
    }

    static int[] atomsOf(List<Shown> shown) {
        int[] atoms = new int[shown.size()];
        for (int i = 0; i < atoms.length; i++) atoms[i] = shown.get(i).atom();
        return atoms;
    }

    static String decode(byte[] bytes, int length) {
        String text = new String(bytes, 0, length, UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) return text;
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer out = CharBuffer.allocate(length);
        while (decoder.decode(in, out, true).isError()) out.put((char) (ESCAPE | (in.get() & 0xFF)));
        return out.flip().toString();
    }

    private static byte[] encode(String name) {
        byte[] plain = name.getBytes(UTF_8);
        // Java writes a lone surrogate as a question mark.
        if (new String(plain, UTF_8).equals(name)) return plain;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(name.length());
        int start = 0;
        for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            if (name.codePointAt(i) >> 7 != (ESCAPE | 0x80) >> 7) continue;
            bytes.writeBytes(name.substring(start, i).getBytes(UTF_8));
            bytes.write(name.charAt(i));
            start = i + 1;
        }
        bytes.writeBytes(name.substring(start).getBytes(UTF_8));
        return bytes.toByteArray();
    }

    /** In the program's order, and with repeats if an atom has several names. */
    int[] atoms() {
        return atoms;
    }

    List<String> of(BitSet set) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < atoms.length; i++) {
            if (set.get(atoms[i])) names.add(shown.get(i).name());
        }
        return List.copyOf(names);
    }

    /** Separated by spaces. */
    byte[] bytesOf(BitSet set) {
        int[] members = new int[atoms.length];
        int count = 0;
        for (int i = 0; i < atoms.length; i++) {
            members[count] = i;
            count += set.get(atoms[i]) ? 1 : 0;
        }
        int length = Math.max(0, count - 1);
        for (int i = 0; i < count; i++) length += encoded[members[i]].length;
        byte[] line = new byte[length];
        for (int i = 0, at = 0; i < count; i++) {
            if (i > 0) line[at++] = ' ';
            byte[] name = encoded[members[i]];
            System.arraycopy(name, 0, line, at, name.length);
            at += name.length;
        }
        return line;
    }
}
