package org.muster.formula.rules;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermParser;
import org.muster.solver.work.SortedInts;

/** The user's variables and their names. Their numbers may be sparse, and helpers take those that are left. */
public final class Variables implements Scope {
    private static final Pattern NUMBERED = Pattern.compile("x[1-9]\\d{0,9}");
    private static final int AMBIGUOUS = 0;
    private static final int MOST_ANNOUNCED = 1 << 20;

    private final Map<Integer, String> names;
    private final @Nullable Scope amounts;
    private final Lazy<int[]> all;
    private final Lazy<Map<String, Integer>> numbers;

    /** The variables that may have no name are gathered only when first needed: most questions never ask. */
    public Variables(Map<Integer, String> names, Consumer<IntSet> unnamed) {
        this(names, unnamed, null);
    }

    /** Named variables, with a scope that knows what else may stand in a sum, such as attributes. */
    public static Variables of(Map<Integer, String> names, Scope amounts) {
        return new Variables(names, none -> {}, amounts);
    }

    private Variables(Map<Integer, String> names, Consumer<IntSet> unnamed, @Nullable Scope amounts) {
        this.names = names;
        this.amounts = amounts;
        all = new Lazy<>(() -> {
            IntSet found = new IntOpenHashSet(names.keySet());
            unnamed.accept(found);
            return SortedInts.of(found.toIntArray());
        });
        numbers = new Lazy<>(() -> {
            Map<String, Integer> inverse = new HashMap<>();
            names.forEach((variable, name) -> inverse.merge(name, variable, (first, second) -> AMBIGUOUS));
            return inverse;
        });
    }

    /** The number in a name such as {@code x12}, or 0. */
    public static int numberIn(String name) {
        long number = NUMBERED.matcher(name).matches() ? Long.parseLong(name.substring(1)) : 0;
        return number <= Integer.MAX_VALUE ? (int) number : 0;
    }

    /** A wish may name a variable that only a header announces, but memory must not follow a number in a header. */
    public static void addAnnounced(long count, IntSet variables) {
        for (int variable = 1; variable <= Math.min(count, MOST_ANNOUNCED); variable++) variables.add(variable);
    }

    /** Ascending. Shared, and not to be changed. */
    public int[] all() {
        return all.get();
    }

    public boolean contains(int variable) {
        return SortedInts.contains(all(), variable);
    }

    public Optional<String> givenName(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    public String name(int variable) {
        String name = names.get(variable);
        return name == null ? "x" + variable : name;
    }

    /** Throws {@link IllegalArgumentException} for a name that means no variable, or several. */
    public Term bind(Term term) {
        return term.replaceNames(leaf -> truth(leaf.name()));
    }

    /** A wish as a bound term. A fault is an {@link IllegalArgumentException}. */
    public Term parse(String text) {
        try {
            return TermParser.parse(text, this);
        } catch (SyntaxException e) {
            throw e.getCause() instanceof IllegalArgumentException meaning ? meaning : e.within(text);
        }
    }

    @Override
    public Term truth(String name) {
        return Term.literal(variable(name));
    }

    @Override
    public Linear number(String name) {
        boolean isNumbered = contains(numberIn(name)) && !numbers.get().containsKey(name);
        return amounts == null || isNumbered ? Linear.of(BigDecimal.ONE, truth(name)) : amounts.number(name);
    }

    @Override
    public Linear function(String name, List<String> arguments) {
        if (amounts == null) throw Scope.noFunction(name);
        return amounts.function(name, arguments);
    }

    private int variable(String name) {
        Integer named = numbers.get().get(name);
        if (named == null && contains(numberIn(name))) return numberIn(name);
        if (named == null) throw new IllegalArgumentException("unknown name " + Cursor.quote(name) + advice(name));
        if (named != AMBIGUOUS) return named;
        int[] some = names.keySet().stream()
                .filter(variable -> name.equals(names.get(variable)))
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        throw new IllegalArgumentException("several variables have the name " + Cursor.quote(name) + "; write x"
                + some[0] + " or x" + some[1] + (some.length > 2 ? ", or another of them" : ""));
    }

    private String advice(String name) {
        int[] known = all();
        if (known.length == 0) return "; the formula has no variables";
        if (!names.isEmpty() && numberIn(name) == 0)
            return NearestNames.advice(name, numbers.get().keySet());
        return "; the variables in use lie from x" + known[0] + " to x" + known[known.length - 1];
    }

    /** A fresh supply of the numbers that no variable has: those above the highest, and should these run out, the gaps. */
    public IntSupplier helpers() {
        return new IntSupplier() {
            private int last;

            @Override
            public int getAsInt() {
                if (last == 0 && all().length > 0) last = all()[all().length - 1];
                do {
                    last = last == Integer.MAX_VALUE ? 1 : last + 1;
                } while (contains(last));
                return last;
            }
        };
    }
}
