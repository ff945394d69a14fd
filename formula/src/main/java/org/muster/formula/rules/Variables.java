package org.muster.formula.rules;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermParser;
import org.muster.formula.rules.VariableNames.Numbering;
import org.muster.solver.work.SortedInts;

/**
 * The user's variables, and what the names in a wish mean. The Boolean variables, among them the bits of whole numbers,
 * have numbers that may be sparse. Helpers take those that are left.
 */
public final class Variables implements Scope {
    private static final int MOST_ANNOUNCED = 1 << 20;

    private final VariableNames names;
    private final IntegerVariables integers;
    private final Lazy<int[]> all;
    private final @Nullable Scope amounts;
    private final Map<String, Supplier<Linear>> sums;
    private final Map<String, Integer> aliases;

    /** The variables that may have no name are gathered only when first needed: most questions never ask. */
    public Variables(Map<Integer, String> names, Consumer<IntSet> unnamed) {
        this(names, Numbering.BESIDE_NAMES, unnamed, List.of());
    }

    /** Named variables, with a scope that knows what else may stand in a sum, such as attributes. */
    public static Variables of(Map<Integer, String> names, Scope amounts) {
        return new Variables(new Variables(names, none -> {}), amounts, Map.of(), Map.of());
    }

    /** Those of a format that has only names, so that {@code x12} is never a variable's number. */
    public static Variables named(Map<Integer, String> names, List<IntegerVariable> integers) {
        return new Variables(names, Numbering.NEVER, none -> {}, integers);
    }

    Variables(
            Map<Integer, String> names, Numbering numbering, Consumer<IntSet> unnamed, List<IntegerVariable> integers) {
        // Beside whole numbers, which are often called x1 and x2, a variable with a name does not also go by its
        // number.
        IntPredicate hasNumber = variable -> contains(variable)
                && (integers.isEmpty() || (integerOf(variable).isEmpty() && !names.containsKey(variable)));
        this.names = new VariableNames(names, numbering, hasNumber);
        this.integers = new IntegerVariables(integers);
        all = new Lazy<>(() -> {
            IntSet found = new IntOpenHashSet(names.keySet());
            unnamed.accept(found);
            for (IntegerVariable integer : integers) {
                for (int position = 0; position < integer.width(); position++) found.add(integer.bit(position));
            }
            return SortedInts.of(found.toIntArray());
        });
        amounts = null;
        sums = Map.of();
        aliases = Map.of();
    }

    private Variables(
            Variables base, @Nullable Scope amounts, Map<String, Supplier<Linear>> sums, Map<String, Integer> aliases) {
        names = base.names;
        integers = base.integers;
        all = base.all;
        this.amounts = amounts;
        this.sums = sums;
        this.aliases = aliases;
    }

    /**
     * With names for sums, such as an objective. A variable of the same name wins. Each supplier makes a new sum when it
     * is called, or throws {@link IllegalArgumentException} with the reason why its name cannot be used.
     */
    public Variables withSums(Map<String, Supplier<Linear>> added) {
        Map<String, Supplier<Linear>> more = new HashMap<>(sums);
        more.putAll(added);
        return new Variables(this, amounts, more, aliases);
    }

    /** With further words for variables, which are never printed. A name wins. */
    public Variables withAliases(Map<String, Integer> words) {
        return new Variables(this, amounts, sums, words);
    }

    /** The number in a name such as {@code x12}, or 0. */
    public static int numberIn(String name) {
        return VariableNames.numberIn(name);
    }

    /** A wish may name a variable that only a header announces, but memory must not follow a number in a header. */
    public static void addAnnounced(long count, IntSet variables) {
        for (int variable = 1; variable <= Math.min(count, MOST_ANNOUNCED); variable++) variables.add(variable);
    }

    /** Ascending, bits included. Shared, and not to be changed. */
    public int[] all() {
        return all.get();
    }

    public boolean contains(int variable) {
        return SortedInts.contains(all(), variable);
    }

    /** In the order of their declaration. One with a single value has no bit. */
    public List<IntegerVariable> integers() {
        return integers.all();
    }

    /** The whole number of which a variable is a bit. */
    public Optional<IntegerVariable> integerOf(int variable) {
        return integers.withBit(variable);
    }

    public Optional<IntegerVariable> integer(String name) {
        return integers.named(name);
    }

    public Optional<String> givenName(int variable) {
        return names.given(variable);
    }

    /** A word that means this variable, and no other, in a wish. A bit has none, and must not be shown. */
    public String name(int variable) {
        String word = names.word(variable);
        return integer(word).isPresent() ? "x#" + variable : word;
    }

    /** Throws {@link IllegalArgumentException} for a name that means no variable, or several. */
    public Term bind(Term term) {
        return term.bind(this);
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
        IntegerVariable integer = integer(name).orElse(null);
        if (integer != null && integer.least() >= 0 && integer.most() <= 1) return integer.atLeast(1);
        if (ownNumber(name).isPresent()) {
            throw new IllegalArgumentException(
                    Cursor.quote(name) + " is a number, where true or false is needed; compare it, as in "
                            + Cursor.quote(Cursor.spell(name) + " >= 1"));
        }
        int variable = find(name);
        if (variable != VariableNames.NONE) return Term.literal(variable);
        throw new IllegalArgumentException("unknown name " + Cursor.quote(name) + advice(name));
    }

    @Override
    public Linear number(String name) {
        Optional<Linear> own = ownNumber(name);
        if (own.isPresent()) return own.get();
        boolean isNumberOrAlias = !names.isGiven(name) && find(name) != VariableNames.NONE;
        return amounts == null || isNumberOrAlias ? Linear.of(BigDecimal.ONE, truth(name)) : amounts.number(name);
    }

    /** A whole number or a named sum. */
    private Optional<Linear> ownNumber(String name) {
        Optional<IntegerVariable> integer = integer(name);
        if (integer.isPresent()) return Optional.of(Linear.of(BigDecimal.ONE, Term.integer(integer.get())));
        return Optional.ofNullable(sums.get(name))
                .filter(sum -> !names.isGiven(name))
                .map(Supplier::get);
    }

    private int find(String word) {
        Integer alias = aliases.get(word);
        return alias == null || names.isGiven(word) ? names.find(word) : alias;
    }

    @Override
    public Linear function(String name, List<String> arguments) {
        if (amounts != null) return amounts.function(name, arguments);
        throw Scope.noFunction(name);
    }

    @Override
    public boolean mightName(String word) {
        return names.isGiven(word) || integer(word).isPresent() || sums.containsKey(word);
    }

    private String advice(String name) {
        List<String> known = new ArrayList<>(names.all());
        integers().forEach(integer -> known.add(integer.name()));
        known.addAll(sums.keySet());
        if (known.isEmpty() && all().length == 0) return "; the formula has no variables";
        boolean meansNumber =
                numberIn(name) > 0 && names.takesNumbers() && integers().isEmpty() && all().length > 0;
        if (!known.isEmpty() && !meansNumber) return NearestNames.advice(name, known);
        return "; the variables in use lie from x" + all()[0] + " to x" + all()[all().length - 1];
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
