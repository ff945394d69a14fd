package org.muster.formula.expression;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What the names in an expression mean. Each method throws {@link IllegalArgumentException} with the cause. */
public interface Scope {
    Term truth(String name);

    /** A name that is added or compared. A variable counts as 1 where it is true. */
    default Linear number(String name) {
        return Linear.of(BigDecimal.ONE, truth(name));
    }

    default Linear function(String name, List<String> arguments) {
        throw noFunction(name);
    }

    /** The variable of a word that looks like a number, such as a feature 2024, where no number can stand. */
    default Optional<Term> declared(String word) {
        return Optional.empty();
    }

    /** Whether a word that also reads as something else, such as {@code true} or {@code a-b}, might be meant as a name. */
    default boolean mightName(String word) {
        return false;
    }

    static IllegalArgumentException noFunction(String name) {
        return new IllegalArgumentException("there is no function " + Cursor.quote(name)
                + " here; a sum is written as a + 2*b <= 2, and a name with brackets takes double quotes");
    }
}
