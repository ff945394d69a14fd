package org.muster.formula.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.muster.formula.expression.Term;

/**
 * Makes variables for names that nothing has declared. Where no variable is declared by name, {@code x12} is variable
 * 12. Any other name takes the next number that is free.
 */
public final class Naming {
    private final Map<String, Integer> declared;
    private final Set<String> met = new LinkedHashSet<>();

    public Naming(Map<String, Integer> declared) {
        this.declared = declared;
    }

    public void meet(Term term) {
        term.<Boolean>fold((node, results) -> node.kind() == Term.Kind.NAME && met.add(node.name()));
    }

    /** Those of the names, and those that clauses gave by number. */
    public Variables variables(Consumer<IntSet> inClauses) {
        Map<Integer, String> names = new HashMap<>();
        declared.forEach((name, variable) -> names.put(variable, name));
        int[] numbered = met.stream()
                .filter(this::isNumbered)
                .mapToInt(Variables::numberIn)
                .toArray();
        Consumer<IntSet> unnamed = inClauses.andThen(found -> found.addAll(IntList.of(numbered)));
        IntSupplier free = new Variables(Map.copyOf(names), unnamed).helpers();
        for (String name : met) {
            if (!isNumbered(name) && !declared.containsKey(name)) names.put(free.getAsInt(), name);
        }
        return new Variables(names, unnamed);
    }

    private boolean isNumbered(String name) {
        return declared.isEmpty() && Variables.numberIn(name) > 0;
    }
}
