package org.muster.formula.opb;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Naming;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.rules.Variables;

/**
 * The names of a file, with an index from 1 in the order of their first use. A name's variable is known only at the
 * end, since {@code x12} keeps the number 12 wherever it comes. Until then a literal is an index or its negation.
 */
final class OpbNames {
    /** A name that also reads as a difference, such as {@code a-2b}. */
    private static final Pattern DIFFERENCE = Pattern.compile("([^-]++)-(\\d*+)([\\p{L}_].*)");

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    /** By name, where it first stands, or 0 if that is in quotes. */
    private final LongArrayList bareLines = new LongArrayList();

    int index(String name, long bareLine) {
        Integer known = indices.get(name);
        if (known != null) return known;
        names.add(name);
        bareLines.add(bareLine);
        indices.put(name, names.size());
        return names.size();
    }

    boolean contains(String name) {
        return indices.containsKey(name);
    }

    boolean areAllNumbered() {
        return names.stream().allMatch(name -> Variables.numberIn(name) > 0);
    }

    void addTo(Naming naming) {
        for (String name : names) naming.meet(Term.named(name));
    }

    /** The term of each literal, made once and shared by all rules. */
    IntFunction<Term> terms(Variables variables) {
        @Nullable Term[] made = new Term[2 * names.size() + 1];
        return literal -> {
            Term term = made[names.size() + literal];
            if (term == null) {
                term = variables.truth(names.get(Math.abs(literal) - 1));
                if (literal < 0) term = Term.not(term);
                made[names.size() + literal] = term;
            }
            return term;
        };
    }

    /** The first name whose hyphen comes before a weight and a name, or beside another variable. */
    Optional<Doubt> doubtfulHyphen() {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).indexOf('-') < 0 || bareLines.getLong(i) == 0) continue;
            Matcher sides = DIFFERENCE.matcher(names.get(i));
            if (!sides.matches()) continue;
            if (!sides.group(2).isEmpty() || contains(sides.group(1)) || contains(sides.group(3))) {
                return Optional.of(
                        new Doubt(
                                bareLines.getLong(i),
                                Cursor.quote(names.get(i))
                                        + " may be a difference; read as one name (put blanks around a minus, or the name in double quotes)"));
            }
        }
        return Optional.empty();
    }
}
