package org.muster;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How some rules contradict each other, in the user's own names and texts. {@link #toString} gives it as lines of text.
 *
 * @param groups the soft groups that are explained
 * @param rules theirs, and the hard rules that the contradiction needs, of which none could be left out
 * @param steps from the rules to the contradiction; empty if no way of at most {@link #MOST_STEPS} was found
 * @param sum present if the rules add up to something impossible, whether or not there are steps
 * @param sentences what to show a person: the steps, or the sum, or else the rules alone, in plain words and folded
 * @param <G> the type of the groups
 */
public record Explanation<G>(
        List<G> groups,
        List<Rule<G>> rules,
        List<Step<G>> steps,
        Optional<SumReason<G>> sum,
        List<Sentence<G>> sentences) {
    public static final int MOST_STEPS = 200;

    /** One without a sum or sentences. */
    public Explanation(List<G> groups, List<Rule<G>> rules, List<Step<G>> steps) {
        this(groups, rules, steps, Optional.empty(), List.of());
    }

    /** Where a rule comes from. */
    public enum Origin {
        MODEL,
        WISH,
        /** The opposite of what is being explained. Its text is that of the claim which it denies. */
        DENIAL
    }

    /**
     * A rule as it was written.
     *
     * @param group the caller's object, or the id; absent for a denial and for a rule that was hard from the start
     * @param file the path of an imported file, and otherwise empty
     * @param line in that file or the model's, or 0 if the rule comes from no file
     * @param <G> the type of the groups
     */
    public record Rule<G>(Origin origin, Optional<G> group, String text, String file, long line) {
        /** Such as {@code line 14: ChildSeat => Rack}, or {@code you asked for Carbon}. */
        @Override
        public String toString() {
            if (origin == Origin.WISH) return "you asked for " + text;
            if (origin == Origin.DENIAL) return "suppose that " + text + " fails";
            if (line == 0) return group.map(name -> name + ": " + text).orElse(text);
            return (file.isEmpty() ? "" : file + ", ") + "line " + line + ": " + text;
        }
    }

    /** What a step concludes. */
    public enum Kind {
        /** A variable has a value: by a rule or, without one, since the case of its other value was contradictory. */
        VALUE,
        /** A value is tried. The case ends at the next contradiction of its depth. */
        CASE,
        /** A rule is violated. At depth 0 this is the last step. */
        CONTRADICTION
    }

    /** What a step says of a whole number: a lower bound, an upper one, or both if they are equal. They are inclusive. */
    public record Bound(String name, OptionalLong least, OptionalLong most) {}

    /**
     * One inference. It follows from its rule, taken as a whole, the steps that it cites, and the declared ranges.
     *
     * @param number its place, from 1
     * @param depth the number of cases that are open, counting one that it opens
     * @param name of the variable, or a true statement such as {@code trucks <= 4}; empty for a contradiction
     * @param from the numbers of earlier steps, ascending; after a case, those of the case and of its contradiction
     * @param bound present if it speaks of a whole number
     * @param <G> the type of the groups
     */
    public record Step<G>(
            int number,
            int depth,
            Kind kind,
            String name,
            boolean value,
            Optional<Rule<G>> rule,
            List<Integer> from,
            Optional<Bound> bound) {
        /** One that speaks of no whole number. */
        public Step(
                int number,
                int depth,
                Kind kind,
                String name,
                boolean value,
                Optional<Rule<G>> rule,
                List<Integer> from) {
            this(number, depth, kind, name, value, rule, from, Optional.empty());
        }

        /** Such as {@code Rack}, {@code not Carbon}, {@code case Steel} or {@code contradiction}. */
        public String conclusion() {
            if (kind == Kind.CONTRADICTION) return "contradiction";
            return (kind == Kind.CASE ? "case " : "") + (value ? "" : "not ") + name;
        }

        /** In words, without the steps that it cites. */
        public String reason() {
            if (rule.isEmpty()) return kind == Kind.CASE ? "suppose so" : "that case is impossible";
            Rule<G> used = rule.get();
            if (used.origin() == Origin.WISH && says(used, value)) return "you asked for it";
            return used.origin() == Origin.DENIAL && says(used, !value) ? "suppose so" : used.toString();
        }

        private boolean says(Rule<G> used, boolean truth) {
            return kind == Kind.VALUE && used.text().replace("\"", "").equals((truth ? "" : "!") + name);
        }
    }

    /** Whether the sentences and {@link #toString} give the sum, since steps would be a long way round. */
    public boolean showsSum() {
        return sum.isPresent()
                && sentences.stream().anyMatch(line -> line.kind() == Kind.CONTRADICTION && line.number() == 0);
    }

    /** By groups, rules and steps. The sum and the sentences only say the same in another way. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Explanation<?> that
                && groups.equals(that.groups)
                && rules.equals(that.rules)
                && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(groups, rules, steps);
    }

    /**
     * The sum if that is shown, or a line for each step, or else a notice and a line for each rule. The last line has
     * no line break.
     */
    @Override
    public String toString() {
        return ExplanationText.of(this);
    }
}
