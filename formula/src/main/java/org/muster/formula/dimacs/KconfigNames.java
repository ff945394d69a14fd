package org.muster.formula.dimacs;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.rules.Variables;

/** Tools for Kconfig write a type, and perhaps a default, after each name: {@code c 4 CONFIG_CHANNELS nonbool 12}. */
final class KconfigNames {
    private static final Pattern TYPED = Pattern.compile(
            "(\\S++)\\s++(?:(?:choice_|hidden_)?(?:non)?bool|boolean|tristate|string|int|hex)(?:\\s.*)?",
            Pattern.DOTALL);

    private KconfigNames() {}

    /**
     * Other tools allow blanks in a name, as in {@code Data string}, so types are dropped only if most names have one.
     * A wish may still give the whole comment.
     */
    static Variables variables(Map<Integer, String> comments, Consumer<IntSet> unnamed) {
        Map<Integer, String> untyped = new HashMap<>();
        Map<String, Integer> aliases = new HashMap<>();
        Matcher typed = TYPED.matcher("");
        comments.forEach((variable, comment) -> {
            if (!typed.reset(comment).matches()) return;
            untyped.put(variable, typed.group(1));
            // A comment that stands twice is no alias; 0 is no variable.
            aliases.merge(comment, variable, (first, second) -> 0);
        });
        if (2 * untyped.size() <= comments.size()) return new Variables(comments, unnamed);
        comments.forEach(untyped::putIfAbsent);
        return new Variables(untyped, unnamed).withAliases(aliases);
    }
}
