package org.muster.formula.dimacs;

import static org.muster.formula.expression.Cursor.quote;
import static org.muster.solver.work.TextInput.END;
import static org.muster.solver.work.TextInput.isBlank;
import static org.muster.solver.work.TextInput.isLineEnd;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;
import org.muster.solver.work.TextInput;

/** Splits the DIMACS family of formats into tokens, and gathers the variable names in its comments. */
final class Lexer {
    enum Token {
        NUMBER,
        /** A number that can only be a weight: it has a fraction or an exponent, or is 2^63 or more. */
        WEIGHT,
        /** A group in braces. */
        GROUP,
        /** The h before a hard clause. */
        HARD,
        /** The k before the bound of a cardinality constraint. */
        AT_LEAST,
        /** A whole line that starts with p. */
        HEADER,
        /** The % that ends SATLIB's files. */
        TRAILER,
        END
    }

    private static final int LONGEST_KEPT_LINE = 4096;
    private static final int LONGEST_WORD = 60;
    private static final int DOS_END_OF_FILE = 0x1A;
    /** Feature-model tools mark a variable that is no feature with a dollar sign. */
    private static final Pattern NAME = Pattern.compile("\\s+([1-9]\\d{0,9})\\$?\\s+(\\S.*)", Pattern.DOTALL);

    private final TextInput text;
    private final Limits limits;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final byte[] word = new byte[LONGEST_WORD];
    private int wordLength;
    private long lastTokenEnd;
    private boolean startsLine;

    final Map<Integer, String> names = new HashMap<>();
    long value;
    long line = 1;
    /** The text of a header or a weight. */
    String written = "";

    Lexer(TextInput text, Limits limits) {
        this.text = text;
        this.limits = limits;
    }

    Token next() throws IOException {
        int first = skipFiller();
        if (first == END) return Token.END;
        startsLine = lastTokenEnd == 0 || text.line() > line;
        line = text.line();
        wordLength = 0;
        Token token = scan(first);
        lastTokenEnd = text.offset();
        if (lastTokenEnd > limits.bytes())
            throw error("the input is longer than the limit of " + limits.bytes() + " bytes");
        return token;
    }

    private int skipFiller() throws IOException {
        while (true) {
            int next = text.peek();
            if (next == 'c' || next == 'C') readComment();
            else if (isBlank(next) || next == '\n' || next == DOS_END_OF_FILE) takeFiller();
            else return next;
        }
    }

    private int takeFiller() throws IOException {
        if (text.offset() - lastTokenEnd > limits.filler()) {
            throw new InputException(text.line(), "more than " + limits.filler() + " bytes in a row hold no clause");
        }
        return text.take();
    }

    private void readComment() throws IOException {
        text.take();
        keepLine();
        if (kept.size() < 4) return;
        Matcher name = NAME.matcher(TextLines.decode(kept.toByteArray(), kept.size()));
        if (name.matches() && Long.parseLong(name.group(1)) <= Integer.MAX_VALUE) {
            names.put(Integer.valueOf(name.group(1)), name.group(2).strip());
        }
    }

    private void keepLine() throws IOException {
        kept.reset();
        for (int length = 0; !isLineEnd(text.peek()); length++) {
            int next = takeFiller();
            if (length < LONGEST_KEPT_LINE) kept.write(next);
        }
    }

    private Token scan(int first) throws IOException {
        switch (first) {
            case 'p', 'P' -> {
                keepLine();
                written = TextLines.decode(kept.toByteArray(), kept.size()).strip();
                return Token.HEADER;
            }
            case 'h', 'H', 'k', 'K', '%' -> {
                take();
                requireWordEnd();
                return first == '%' ? Token.TRAILER : first == 'h' || first == 'H' ? Token.HARD : Token.AT_LEAST;
            }
            case '{' -> {
                take();
                while (isBlank(text.peek())) takeFiller();
                if (!scanNumber()) throw notWhole(restOfWord(), line);
                while (isBlank(text.peek())) takeFiller();
                if (text.peek() != '}') throw unexpected("a group such as {3}");
                take();
                return Token.GROUP;
            }
            default -> {
                if (scanNumber() && atWordEnd()) return Token.NUMBER;
                written = restOfWord();
                if (!atWordEnd() || !WeightText.looksLikeOne(written)) throw notInAClause(written);
                return Token.WEIGHT;
            }
        }
    }

    /** Whether there are digits, and they make a {@code long}. */
    private boolean scanNumber() throws IOException {
        boolean negative = text.peek() == '-';
        if (negative || text.peek() == '+') take();
        if (text.peek() == END) throw error("the file is cut short in the middle of a number");
        int start = wordLength;
        value = 0;
        while (text.peek() >= '0' && text.peek() <= '9' && wordLength < LONGEST_WORD) {
            int digit = take() - '0';
            if (value > (Long.MAX_VALUE - digit) / 10) return false;
            value = 10 * value + digit;
        }
        if (negative) value = -value;
        return wordLength > start && !(negative && value == 0);
    }

    /** The extensions of DIMACS give themselves away by a word where a number should be. */
    private InputException notInAClause(String word) throws IOException {
        keepLine();
        String rest = word + TextLines.decode(kept.toByteArray(), kept.size());
        if (startsLine && rest.matches("[xX][-+\\d\\s]*\\s0\\s*"))
            return error("XOR lines, as CryptoMiniSat reads them, are not supported; in an expression, write a ^ b");
        if (startsLine && rest.matches("[aed]\\s[-+\\d\\s]*0\\s*"))
            return error("quantifiers, as in QDIMACS, and the cubes of iCNF are not supported");
        if (startsLine && rest.matches("w\\s+-?\\d+\\s.*"))
            return error("the weights of literals, as in weighted model counting, are not supported");
        if (rest.matches("[<>]=\\s*\\d+\\s*"))
            return error("the cardinality constraints of CNF+ are not supported; KNF and OPB have them");
        return notWhole(word, line);
    }

    static InputException notWhole(String word, long line) {
        return new InputException(
                line,
                word.matches("[+-]?0*[1-9]\\d*")
                        ? "the number " + quote(word) + " is too large"
                        : "expected a whole number, but found " + quote(word));
    }

    private void requireWordEnd() throws IOException {
        if (!atWordEnd()) throw unexpected("a whole number");
    }

    private boolean atWordEnd() throws IOException {
        int next = text.peek();
        return isBlank(next) || isLineEnd(next) || next == DOS_END_OF_FILE;
    }

    private int take() throws IOException {
        int next = text.take();
        if (wordLength < LONGEST_WORD) word[wordLength++] = (byte) next;
        return next;
    }

    private InputException unexpected(String expected) throws IOException {
        return error("expected " + expected + ", but found " + quote(restOfWord()));
    }

    private String restOfWord() throws IOException {
        while (!atWordEnd() && wordLength < LONGEST_WORD) take();
        return TextLines.decode(word, wordLength);
    }

    InputException error(String problem) {
        return new InputException(line, problem);
    }
}
