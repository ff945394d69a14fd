package org.muster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.rules.Variables;

/** Names with a value each, in the order of the model: all of them in a solution, or those that are forced. Immutable. */
public final class Values {
    static final Values NONE = new Values(Map.of(), Map.of());

    private final Map<String, Boolean> booleans;
    private final Map<String, Long> numbers;

    private Values(Map<String, Boolean> booleans, Map<String, Long> numbers) {
        this.booleans = Collections.unmodifiableMap(booleans);
        this.numbers = Collections.unmodifiableMap(numbers);
    }

    /** @param holds tells by its signed number whether a literal is known to be true */
    static Values of(Variables variables, IntPredicate holds) {
        IntPredicate isKnown = variable -> holds.test(variable) || holds.test(-variable);
        Map<String, Boolean> booleans = new LinkedHashMap<>();
        for (int variable : variables.all()) {
            if (isKnown.test(variable) && variables.integerOf(variable).isEmpty()) {
                booleans.put(variables.name(variable), holds.test(variable));
            }
        }
        Map<String, Long> numbers = new LinkedHashMap<>();
        for (IntegerVariable integer : variables.integers()) {
            if (IntStream.range(0, integer.width()).map(integer::bit).allMatch(isKnown)) {
                numbers.put(integer.name(), integer.value(holds));
            }
        }
        return new Values(booleans, numbers);
    }

    /** The features, and all other names that are true or false. */
    public Map<String, Boolean> booleans() {
        return booleans;
    }

    /** The whole numbers. */
    public Map<String, Long> numbers() {
        return numbers;
    }

    /** Each value as the text of a wish, such as {@code Door}, {@code !Steam} and {@code vans == 1}. */
    public List<String> wishes() {
        List<String> wishes = new ArrayList<>();
        booleans.forEach((name, value) -> wishes.add((value ? "" : "!") + Cursor.spell(name)));
        numbers.forEach((name, value) -> wishes.add(Cursor.spell(name) + " == " + value));
        return List.copyOf(wishes);
    }

    /** The true names, and then each whole number as in {@code vans=1}. Nothing is quoted. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        booleans.forEach((name, value) -> {
            if (value) words.add(name);
        });
        numbers.forEach((name, value) -> words.add(name + "=" + value));
        return List.copyOf(words);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && booleans.equals(that.booleans) && numbers.equals(that.numbers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(booleans, numbers);
    }

    @Override
    public String toString() {
        return wishes().toString();
    }
}
