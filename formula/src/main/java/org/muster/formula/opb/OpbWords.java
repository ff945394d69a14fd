package org.muster.formula.opb;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.solver.InputException;

/** The numbers, names and labels of OPB. */
final class OpbWords {
    private static final int LONGEST_NUMBER = 1000;
    private static final int LONG_DIGITS = 18;
    private static final String NAME_SIGNS = "_[](){}^.,$#'";
    private static final String LITERAL_START = "[~\"\\p{L}_]";
    private static final Pattern DIGITS = Pattern.compile("\\d*+\\.\\d++|\\d++\\.?");
    /** In {@code 2e1 >= 1} the variable is e1, so the exponent of a weight must have a literal after it. */
    private static final Pattern WEIGHT_EXPONENT =
            Pattern.compile("[eE][-+]?\\d{1,3}+(?=\\h*+[*~]|\\h++" + LITERAL_START + ")");

    private static final Pattern BOUND_EXPONENT = Pattern.compile("[eE][-+]?\\d{1,3}+(?!\\d)");
    /** As in {@code x1-2 x2}, {@code x1-2x2} and {@code v1-1*v2}. */
    private static final Pattern MINUS_AND_TERM =
            Pattern.compile("-(?:~|[\\d.]++(?:\\h*+[*~]|\\h++" + LITERAL_START + "|[xv]\\d++(?!\\w)))");

    private final OpbScanner scanner;
    /** A large file has millions of weights and few different ones. */
    private final Long2ObjectMap<BigDecimal> shared = new Long2ObjectOpenHashMap<>();
    /** By its letter, the line of the first. */
    private final Map<String, Long> signedExponents = new LinkedHashMap<>();

    /** How a hyphen after a name's first part is read. */
    enum Hyphen {
        /** No term can follow, so it belongs to the name. */
        IN_NAME,
        /** The term is written {@code 2 a-1_b}, as in VeriPB. It belongs to the name, unless a whole term follows. */
        LIKELY_IN_NAME,
        /** The term is written {@code 2a-1b}, as in algebra. Outside brackets it is a minus. */
        MINUS
    }

    OpbWords(OpbScanner scanner) {
        this.scanner = scanner;
    }

    boolean atNumber() throws IOException {
        int first = scanner.peek();
        return isDigit(first) || (first == '.' && isDigit(scanner.ahead(1)));
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    BigDecimal number(boolean isNegative, boolean isBound) throws IOException {
        if (!atNumber()) throw scanner.unexpected("a number");
        long value = 0;
        int length = 0;
        char next = scanner.ahead(0);
        for (; isDigit(next) && length < LONG_DIGITS; next = scanner.ahead(++length)) value = 10 * value + next - '0';
        if (isDigit(next) || next == '.' || next == ',' || next == 'e' || next == 'E') {
            BigDecimal number = longNumber(isBound);
            return isNegative ? number.negate() : number;
        }
        scanner.skip(length);
        return whole(isNegative ? -value : value);
    }

    BigDecimal whole(long value) {
        BigDecimal known = shared.get(value);
        if (known == null) {
            // Made from a BigInteger, it gives that one back each time.
            known = new BigDecimal(BigInteger.valueOf(value));
            if (value == (short) value) shared.put(value, known);
        }
        return known;
    }

    private BigDecimal longNumber(boolean isBound) throws IOException {
        int length = scanner.lengthOf(DIGITS, 0);
        if (length > LONGEST_NUMBER)
            throw scanner.error("a number has more than " + LONGEST_NUMBER + " digits, which is the limit");
        if (scanner.ahead(length) == ',' || scanner.ahead(length) == '.')
            throw scanner.unexpected("a number such as 1500 or 1.5");
        int exponent = scanner.lengthOf(isBound ? BOUND_EXPONENT : WEIGHT_EXPONENT, length);
        if (exponent > 0 && !isBound && !isDigit(scanner.ahead(length + 1)))
            signedExponents.putIfAbsent(String.valueOf(scanner.ahead(length)), scanner.line());
        return new BigDecimal(scanner.take(length + Math.max(0, exponent)));
    }

    /** Where a variable is called e, {@code 2e-1 x} may be two terms. */
    Optional<Doubt> doubtfulExponent(OpbNames names) {
        return signedExponents.entrySet().stream()
                .filter(use -> names.contains(use.getKey()))
                .map(use -> new Doubt(
                        use.getValue(),
                        "a weight like 2" + use.getKey()
                                + "-1 may be two terms, as a variable has that letter; read as one number"))
                .findFirst();
    }

    boolean atLiteral() throws IOException {
        int first = scanner.peek();
        return first == '~' || first == '"' || isNameStart(first);
    }

    private static boolean isNameStart(int c) {
        return c == '_' || Character.isLetter(c) || (c > 0 && Character.isHighSurrogate((char) c));
    }

    private static boolean isNamePart(char c) {
        if (c < 128) return Character.isLetterOrDigit(c) || (c > ' ' && NAME_SIGNS.indexOf(c) >= 0);
        int type = Character.getType(c);
        return Character.isLetter(c)
                || type == Character.SURROGATE
                || (type >= Character.NON_SPACING_MARK && type <= Character.COMBINING_SPACING_MARK);
    }

    /** Bare, or in double quotes, within which a quote is written twice. */
    String name(Hyphen hyphen) throws IOException {
        int first = scanner.peek();
        if (first == '"') return quotedName();
        if (!isNameStart(first)) throw scanner.unexpected("a number and a variable, as in +2 x1");
        int length = nameLength(hyphen);
        if (scanner.ahead(length) == '-' && Character.isLetter(scanner.ahead(length + 1))) {
            throw scanner.error(scanner.quoteNext()
                    + " has two readings; put blanks around a minus, or a name with a hyphen in double quotes");
        }
        return scanner.take(length);
    }

    private int nameLength(Hyphen hyphen) {
        int length = 0;
        int openBrackets = 0;
        for (char c = scanner.ahead(0); ; c = scanner.ahead(++length)) {
            if (c == '[' || c == '{' || c == '(') openBrackets++;
            else if (c == ']' || c == '}' || c == ')') openBrackets--;
            else if (c == '-' ? openBrackets <= 0 && isMinus(length, hyphen) : !isNamePart(c)) return length;
        }
    }

    private boolean isMinus(int distance, Hyphen hyphen) {
        if (hyphen != Hyphen.LIKELY_IN_NAME) return hyphen == Hyphen.MINUS;
        char next = scanner.ahead(distance + 1);
        return (next != '-' && !isNamePart(next)) || scanner.lengthOf(MINUS_AND_TERM, distance) >= 0;
    }

    private String quotedName() throws InputException {
        StringBuilder name = new StringBuilder();
        int length = 1;
        for (; scanner.ahead(length) != '"' || scanner.ahead(length + 1) == '"'; length++) {
            if (length >= scanner.remaining()) throw scanner.error("a \" is not closed on its line");
            name.append(scanner.ahead(length));
            if (scanner.ahead(length) == '"') length++;
        }
        if (name.isEmpty()) throw scanner.error("a name must not be empty");
        scanner.skip(length + 1);
        return name.toString();
    }

    /** The word of a label such as {@code @budget}, or empty if none comes. */
    String markedLabel() throws IOException {
        if (!scanner.take('@')) return "";
        int length = 0;
        while (!Cursor.isBlank(scanner.ahead(length))) length++;
        if (length == 0) throw scanner.error("expected a label after '@'");
        return scanner.take(length);
    }

    /** The word before a colon, as in {@code c1:} and {@code min:}, or empty if none comes. */
    String colonLabel() throws IOException {
        if (!isNameStart(scanner.peek())) return "";
        int length = nameLength(Hyphen.IN_NAME);
        int colon = length;
        while (colon < scanner.remaining() && Cursor.isBlank(scanner.ahead(colon))) colon++;
        if (scanner.ahead(colon) != ':') return "";
        return scanner.take(colon + 1).substring(0, length);
    }
}
