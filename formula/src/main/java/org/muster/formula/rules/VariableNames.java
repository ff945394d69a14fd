package org.muster.formula.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.muster.formula.expression.Cursor;

/**
 * How Boolean variables are written, so that each word means one variable and each variable has a word of its own.
 *
 * <p>{@code x12} is variable 12, unless a name reads almost the same; {@code x#12} always is. Variables that share a
 * name are told apart in the same way, as {@code or#2} and {@code or#4}.
 */
final class VariableNames {
    /** When {@code x12} is the way to write variable 12. */
    enum Numbering {
        /** The variables are numbers, and a name is a remark on one. */
        BESIDE_NAMES,
        /** The rules themselves call a variable without a name so. */
        AS_WRITTEN,
        /** The format has only names. */
        NEVER
    }

    static final int NONE = 0;
    private static final int SHARED = -1;

    private final Map<Integer, String> names;
    private final Numbering numbering;
    private final IntPredicate exists;
    private final Lazy<Map<String, Integer>> numbers;

    VariableNames(Map<Integer, String> names, Numbering numbering, IntPredicate exists) {
        this.names = names;
        this.numbering = numbering;
        this.exists = exists;
        numbers = new Lazy<>(() -> {
            Map<String, Integer> inverse = new HashMap<>();
            names.forEach((variable, name) -> inverse.merge(name, variable, (first, second) -> SHARED));
            return inverse;
        });
    }

    /** The number in a name such as {@code x12}, or 0. */
    static int numberIn(String name) {
        return name.startsWith("x") ? numberFrom(name, 1) : NONE;
    }

    private static int numberFrom(String word, int start) {
        long number = 0;
        for (int i = start; i < word.length(); i++) {
            char digit = word.charAt(i);
            number = 10 * number + (digit - '0');
            if (digit < '0' || digit > '9' || number == 0 || number > Integer.MAX_VALUE) return NONE;
        }
        return (int) number;
    }

    Optional<String> given(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    Set<String> all() {
        return numbers.get().keySet();
    }

    boolean takesNumbers() {
        return numbering != Numbering.NEVER;
    }

    boolean isGiven(String name) {
        return numbers.get().containsKey(name);
    }

    /** The word for which {@link #find} gives this variable. */
    String word(int variable) {
        String name = names.get(variable);
        if (name != null) return isShared(name) ? marked(name, variable) : name;
        String numbered = "x" + variable;
        return isGiven(numbered) || rival(variable).isPresent() ? marked("x", variable) : numbered;
    }

    private boolean isShared(String name) {
        return numbers.get().getOrDefault(name, NONE) == SHARED;
    }

    private String marked(String stem, int variable) {
        String marks = "#";
        while (isGiven(stem + marks + variable)) marks += "#";
        return stem + marks + variable;
    }

    /** {@link #NONE} for an unknown word. One with two readings is an {@link IllegalArgumentException}. */
    int find(String word) {
        Integer named = numbers.get().get(word);
        if (isShared(word)) throw shared(word);
        if (named != null) return named;
        if (numbering == Numbering.NEVER) return NONE;
        int number = numberIn(word);
        if (number == NONE) return findMarked(word);
        if (!exists.test(number)) return NONE;
        Optional<String> rival = rival(number);
        if (rival.isEmpty()) return number;
        throw new IllegalArgumentException(Cursor.quote(word) + " has two readings: a slip for a name like "
                + Cursor.quote(rival.get()) + ", or variable " + number + ", for which write "
                + Cursor.quote(word(number)));
    }

    private int findMarked(String word) {
        int number = word.indexOf('#') < 0 ? NONE : numberFrom(word, word.lastIndexOf('#') + 1);
        boolean fits =
                number != NONE && exists.test(number) && (word.equals("x#" + number) || word.equals(word(number)));
        return fits ? number : NONE;
    }

    /** A name that puts {@code x12} in doubt: another variable's {@code X12}, or this one's own {@code x7}. */
    private Optional<String> rival(int variable) {
        String own = names.get(variable);
        if (own == null && numbering == Numbering.AS_WRITTEN) return Optional.empty();
        String capital = "X" + variable;
        if (isGiven(capital) && !capital.equals(own)) return Optional.of(capital);
        return given(variable).filter(name -> numberIn(name) != NONE && numberIn(name) != variable);
    }

    private IllegalArgumentException shared(String name) {
        int[] some = names.keySet().stream()
                .filter(variable -> name.equals(names.get(variable)))
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        return new IllegalArgumentException("several variables have the name " + Cursor.quote(name) + "; write "
                + Cursor.quote(word(some[0])) + " or " + Cursor.quote(word(some[1]))
                + (some.length > 2 ? ", or another of them" : ""));
    }
}
