package org.muster.formula.dimacs;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.muster.formula.dimacs.DimacsFile.Dialect;
import org.muster.formula.expression.Cursor;
import org.muster.solver.InputException;

/**
 * A line such as {@code p cnf 2 4}. A count that it does not give is {@link #ABSENT}.
 *
 * @param groups the highest group of a GCNF file
 * @param top the weight from which a clause of a WCNF file is hard
 */
record Header(
        long line,
        Dialect dialect,
        long variables,
        long clauses,
        long groups,
        @Nullable BigDecimal top) {
    static final long ABSENT = -1;

    static Header none(Dialect dialect) {
        return new Header(1, dialect, ABSENT, ABSENT, ABSENT, null);
    }

    static Header parse(String text, long line) throws InputException {
        String[] words = text.toUpperCase(Locale.ROOT).split("\\s+", -1);
        try {
            if (words[0].equals("P") && words.length >= 4) {
                Dialect dialect = Dialect.valueOf(words[1]);
                long groups = words.length == 5 && dialect == Dialect.GCNF ? count(words[4]) : ABSENT;
                BigDecimal top = words.length == 5 && dialect == Dialect.WCNF ? top(words[4], line) : null;
                if (words.length == 4 || groups != ABSENT || top != null) {
                    return new Header(line, dialect, count(words[2]), count(words[3]), groups, top);
                }
            }
        } catch (IllegalArgumentException e) {
            throw malformed(text, line);
        }
        throw malformed(text, line);
    }

    private static BigDecimal top(String word, long line) throws InputException {
        if (!WeightText.looksLikeOne(word) || word.startsWith("-")) throw new NumberFormatException(word);
        return WeightText.parse(word, line);
    }

    private static long count(String word) {
        long count = Long.parseLong(word);
        if (count < 0) throw new NumberFormatException(word);
        return count;
    }

    private static InputException malformed(String text, long line) {
        return new InputException(
                line,
                "expected a header such as 'p cnf 2 4', 'p gcnf 2 4 3', 'p wcnf 2 4 10' or 'p knf 2 4', but found "
                        + Cursor.quote(text));
    }

    boolean isPresent() {
        return clauses != ABSENT;
    }
}
