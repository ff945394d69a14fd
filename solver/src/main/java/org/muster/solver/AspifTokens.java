package org.muster.solver;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.muster.solver.work.TextInput;

/** The words of aspif, one statement a line. */
final class AspifTokens {
    private static final int LONGEST_WORD = 40;
    private static final long MOST_BYTES = 1L << 33;

    private final TextInput text;
    private final StringBuilder word = new StringBuilder();
    private byte[] name = new byte[LONGEST_WORD];

    AspifTokens(InputStream in) throws IOException {
        text = new TextInput(in);
    }

    /** Skips empty lines, and returns whether a statement follows. */
    boolean hasStatement() throws IOException {
        while (TextInput.isBlank(text.peek()) || text.peek() == '\n') take();
        return text.peek() != TextInput.END;
    }

    /** The next word of this line, empty at its end. Unprintable bytes are shown as question marks. */
    String word() throws IOException {
        readWord();
        return word.toString();
    }

    private void readWord() throws IOException {
        word.setLength(0);
        while (TextInput.isBlank(text.peek())) take();
        while (!TextInput.isLineEnd(text.peek()) && !TextInput.isBlank(text.peek()) && word.length() < LONGEST_WORD) {
            int next = take();
            word.append(next > ' ' && next < 127 ? (char) next : '?');
        }
    }

    int number(String what, int least, int most) throws IOException {
        int value = text.takePlainNumber(least, most);
        return value != TextInput.NO_NUMBER ? value : anyNumber(what, least, most);
    }

    private int anyNumber(String what, int least, int most) throws IOException {
        readWord();
        if (word.isEmpty()) throw error("the statement is cut short: " + what + " is missing");
        try {
            int value = Integer.parseInt(word, 0, word.length(), 10);
            if (value >= least && value <= most && word.length() < LONGEST_WORD) return value;
        } catch (NumberFormatException e) {
            throw error("expected " + what + ", but found '" + word + "'");
        }
        throw error(word + " is out of range for " + what);
    }

    /** A string that is given by its length in bytes. It may hold any, line breaks too. */
    String string() throws IOException {
        int length = number("the length of a name", 0, Integer.MAX_VALUE);
        long line = text.line();
        if (length > 0 && TextInput.isBlank(text.peek())) take();
        for (int i = 0; i < length; i++) {
            int next = text.takeRaw();
            if (next == TextInput.END)
                throw new AspifException(line, "the name is shorter than its " + length + " bytes");
            if (i == name.length) name = Arrays.copyOf(name, (int) Math.min(length, 2L * i));
            name[i] = (byte) next;
        }
        if (!TextInput.isBlank(text.peek()) && !TextInput.isLineEnd(text.peek())) {
            throw new AspifException(line, "the name does not end after its " + length + " bytes");
        }
        return Names.decode(name, length);
    }

    void endStatement() throws IOException {
        if (text.peek() == '\n') return;
        readWord();
        if (!word.isEmpty()) throw error("unexpected '" + word + "' after the end of the statement");
    }

    void skipLine() throws IOException {
        while (!TextInput.isLineEnd(text.peek())) take();
    }

    private int take() throws IOException {
        if (text.offset() > MOST_BYTES) throw error("the program is longer than " + MOST_BYTES + " bytes");
        return text.take();
    }

    AspifException error(String problem) {
        return new AspifException(text.line(), problem);
    }
}
