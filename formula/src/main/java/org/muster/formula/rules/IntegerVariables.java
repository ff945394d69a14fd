package org.muster.formula.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.muster.formula.expression.IntegerVariable;

/** The whole numbers of a formula, by name and by bit. */
final class IntegerVariables {
    private final List<IntegerVariable> all;
    private final Map<String, IntegerVariable> byName = new HashMap<>();
    private final NavigableMap<Integer, IntegerVariable> byFirstBit = new TreeMap<>();

    IntegerVariables(List<IntegerVariable> integers) {
        all = List.copyOf(integers);
        for (IntegerVariable integer : all) {
            byName.put(integer.name(), integer);
            if (integer.width() > 0) byFirstBit.put(integer.bit(0), integer);
        }
    }

    List<IntegerVariable> all() {
        return all;
    }

    Optional<IntegerVariable> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Optional<IntegerVariable> withBit(int variable) {
        return Optional.ofNullable(byFirstBit.floorEntry(variable))
                .map(Map.Entry::getValue)
                .filter(integer -> variable - integer.bit(0) < integer.width());
    }
}
