package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.muster.formula.dimacs.Lexer.Token;
import org.muster.solver.InputException;

/** The lexer's tokens, with a way to look past a run of numbers: without a header, only a later token tells the format. */
final class Tokens {
    private final Lexer lexer;
    private final Limits limits;
    /** Numbers that were looked past: pairs of a value and its line. */
    private final LongArrayList skipped = new LongArrayList();

    private int replayed;
    private Token ahead;

    Token kind = Token.END;
    long value;
    long line = 1;

    Tokens(Lexer lexer, Limits limits) throws IOException {
        this.lexer = lexer;
        this.limits = limits;
        ahead = lexer.next();
    }

    Token peek() {
        return replayed < skipped.size() ? Token.NUMBER : ahead;
    }

    /** The first token that is no number. Nothing is consumed. */
    Token peekPastNumbers() throws IOException {
        for (long zeros = 0; ahead == Token.NUMBER; ahead = lexer.next()) {
            if (lexer.value == 0) zeros++;
            // Beyond a limit there is no need to know: the reader will refuse the input either way.
            if (zeros > 2L * limits.clauses() || skipped.size() / 2 - zeros > limits.literals()) break;
            skipped.add(lexer.value);
            skipped.add(lexer.line);
        }
        return ahead;
    }

    /** Whether each run of the numbers looked past, up to its 0, could be a weight and at least one literal. */
    boolean couldBeWeighted() {
        int place = 0;
        for (int i = 0; i < skipped.size(); i += 2) {
            long number = skipped.getLong(i);
            if ((place == 0 && number <= 0) || (place == 1 && number == 0)) return false;
            place = number == 0 ? 0 : place + 1;
        }
        return !skipped.isEmpty();
    }

    Token advance() throws IOException {
        kind = peek();
        if (replayed < skipped.size()) {
            value = skipped.getLong(replayed++);
            line = skipped.getLong(replayed++);
        } else if (kind != Token.END) {
            value = lexer.value;
            line = lexer.line;
            ahead = lexer.next();
        }
        return kind;
    }

    InputException error(String problem) {
        return new InputException(line, problem);
    }
}
