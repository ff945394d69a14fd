package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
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
    /** By place in that list, the text of those that can only be weights. They stand there as 1. */
    private final Int2ObjectMap<String> skippedWeights = new Int2ObjectOpenHashMap<>();

    private int replayed;
    private Token ahead;

    Token kind = Token.END;
    long value;
    String written = "";
    long line = 1;

    Tokens(Lexer lexer, Limits limits) throws IOException {
        this.lexer = lexer;
        this.limits = limits;
        ahead = lexer.next();
    }

    Token peek() {
        if (replayed == skipped.size()) return ahead;
        return skippedWeights.containsKey(replayed) ? Token.WEIGHT : Token.NUMBER;
    }

    /** The first token that is no number. Nothing is consumed. */
    Token peekPastNumbers() throws IOException {
        for (long zeros = 0; ahead == Token.NUMBER || ahead == Token.WEIGHT; ahead = lexer.next()) {
            long number = ahead == Token.WEIGHT ? 1 : lexer.value;
            if (number == 0) zeros++;
            // Beyond a limit there is no need to know: the reader will refuse the input either way.
            if (zeros > 2L * limits.clauses() || skipped.size() / 2 - zeros > limits.literals()) break;
            if (ahead == Token.WEIGHT) skippedWeights.put(skipped.size(), lexer.written);
            skipped.add(number);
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

    /** Whether the numbers looked past, read as weighted clauses, have a negative weight and none that is surely one. */
    boolean cannotBeWeighted() {
        boolean atWeight = true;
        for (int i = 0; i < skipped.size() && skippedWeights.isEmpty(); i += 2) {
            if (atWeight && skipped.getLong(i) < 0) return true;
            atWeight = !atWeight && skipped.getLong(i) == 0;
        }
        return false;
    }

    /** Whether a clause among the numbers looked past starts with one that can only be a weight. */
    boolean mustBeWeighted() {
        return skippedWeights.keySet().intStream().anyMatch(place -> place == 0 || skipped.getLong(place - 2) == 0);
    }

    Token advance() throws IOException {
        kind = peek();
        if (replayed < skipped.size()) {
            written = skippedWeights.getOrDefault(replayed, "");
            value = skipped.getLong(replayed++);
            line = skipped.getLong(replayed++);
        } else if (kind != Token.END) {
            value = lexer.value;
            written = lexer.written;
            line = lexer.line;
            ahead = lexer.next();
        }
        return kind;
    }

    InputException error(String problem) {
        return new InputException(line, problem);
    }
}
