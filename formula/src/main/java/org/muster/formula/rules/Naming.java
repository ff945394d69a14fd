package org.muster.formula.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.VariableNames.Numbering;

/**
 * Makes variables for names that nothing has declared. Where no variable is declared by name, {@code x12} is variable
 * 12. Any other name takes the next number that is free, and the bits of whole numbers come last.
 */
public final class Naming {
    record Range(long least, long most) {}

    private final Map<String, Integer> declared;
    private final Map<String, Range> ranges;
    private final Set<String> met = new LinkedHashSet<>();

    public Naming(Map<String, Integer> declared) {
        this(declared, Map.of());
    }

    Naming(Map<String, Integer> declared, Map<String, Range> ranges) {
        this.declared = declared;
        this.ranges = ranges;
    }

    public void meet(Term term) {
        term.<Boolean>fold((node, results) -> node.kind() == Term.Kind.NAME && met.add(node.name()));
    }

    /** Those of the names, and those that clauses gave by number. */
    public Variables variables(Consumer<IntSet> inClauses) {
        met.removeAll(ranges.keySet());
        Map<Integer, String> names = new HashMap<>();
        declared.forEach((name, variable) -> names.put(variable, name));
        int[] numbered = met.stream()
                .filter(this::isNumbered)
                .mapToInt(Variables::numberIn)
                .toArray();
        Consumer<IntSet> unnamed = inClauses.andThen(found -> found.addAll(IntList.of(numbered)));
        IntSupplier free = new Variables(new HashMap<>(names), unnamed).helpers();
        for (String name : met) {
            if (!isNumbered(name) && !declared.containsKey(name)) names.put(free.getAsInt(), name);
        }
        List<IntegerVariable> integers = new ArrayList<>();
        ranges.forEach((name, range) -> integers.add(new IntegerVariable(
                name, range.least, range.most, takeRun(IntegerVariable.width(range.least, range.most), free))));
        return new Variables(names, Numbering.AS_WRITTEN, unnamed, integers);
    }

    /** The first of so many consecutive numbers. */
    private static int takeRun(int length, IntSupplier free) {
        int first = 0;
        for (int taken = 0; taken < length; taken++) {
            int next = free.getAsInt();
            if (next == first + taken) continue;
            first = next;
            taken = 0;
        }
        return first;
    }

    private boolean isNumbered(String name) {
        return declared.isEmpty() && Variables.numberIn(name) > 0;
    }
}
