package org.muster.formula.dimacs;

import java.util.Locale;
import org.muster.formula.dimacs.DimacsFile.Dialect;
import org.muster.solver.InputException;

/**
 * A line such as {@code p cnf 2 4}. A count that it does not give is {@link #ABSENT}.
 *
 * @param last the highest group of a GCNF file, or the weight from which a clause of a WCNF file is hard
 */
record Header(long line, Dialect dialect, long variables, long clauses, long last) {
    static final long ABSENT = -1;

    static Header none(Dialect dialect) {
        return new Header(1, dialect, ABSENT, ABSENT, ABSENT);
    }

    static Header parse(String text, long line) throws InputException {
        String[] words = text.toUpperCase(Locale.ROOT).split("\\s+", -1);
        try {
            if (words[0].equals("P") && words.length >= 4) {
                Dialect dialect = Dialect.valueOf(words[1]);
                if (words.length <= (dialect == Dialect.CNF ? 4 : 5)) {
                    long last = words.length == 5 ? count(words[4]) : ABSENT;
                    return new Header(line, dialect, count(words[2]), count(words[3]), last);
                }
            }
        } catch (IllegalArgumentException e) {
            throw malformed(text, line);
        }
        throw malformed(text, line);
    }

    private static long count(String word) {
        long count = Long.parseLong(word);
        if (count < 0) throw new NumberFormatException(word);
        return count;
    }

    private static InputException malformed(String text, long line) {
        return new InputException(
                line,
                "expected a header such as 'p cnf 2 4', 'p gcnf 2 4 3' or 'p wcnf 2 4 10', but found "
                        + Lexer.quote(text));
    }

    boolean isPresent() {
        return clauses != ABSENT;
    }
}
