package org.muster;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Rule;

/**
 * One line for a person: a step, a part of a sum or a rule, in plain words, or several of one shape folded into one.
 * Long sums and lists are cut in the middle, and nothing is escaped. The wording may improve from release to release.
 *
 * @param <G> the type of the groups
 */
public final class Sentence<G> {
    private final int number;
    private final int depth;
    private final Kind kind;
    private final String claim;
    private final String label;
    private final String words;
    private final String place;
    private final List<Integer> from;
    private final List<Rule<G>> rules;
    private final List<Sentence<G>> members;

    Sentence(
            int number,
            int depth,
            Kind kind,
            String claim,
            String label,
            String words,
            String place,
            List<Integer> from,
            List<Rule<G>> rules,
            List<Sentence<G>> members) {
        this.number = number;
        this.depth = depth;
        this.kind = kind;
        this.claim = claim;
        this.label = label;
        this.words = words;
        this.place = place;
        this.from = from;
        this.rules = rules;
        this.members = members;
    }

    /**
     * Any groups of a formula in words, such as those of a repair. This takes no search.
     *
     * @throws IllegalArgumentException if the formula never had one of them
     */
    public static <G> List<Sentence<G>> of(Formula<G> formula, Collection<? extends G> groups) {
        return new RuleBook<>(new Wishes<>(formula, List.of())).describe(groups);
    }

    /** Of a step, from 1 and counted after folding; otherwise 0. */
    public int number() {
        return number;
    }

    /** How far to indent: the open cases, or 1 for the parts of one side of a sum. */
    public int depth() {
        return depth;
    }

    /** As for a step. The last line of a sum is a contradiction; its other lines, and rules alone, are values. */
    public Kind kind() {
        return kind;
    }

    /** Such as {@code not Carbon}, {@code trucks <= 4} or {@code at least 21}; empty for a rule alone. */
    public String claim() {
        return claim;
    }

    /** Of the rules, such as {@code day0 to day6}, or empty. */
    public String label() {
        return label;
    }

    /** Such as {@code Rack needs its parent Bike} or {@code 7 rules, each at least 3}. */
    public String words() {
        return words;
    }

    /** Such as {@code line 14} or {@code lines 1 to 7}, or empty. */
    public String place() {
        return place;
    }

    /** The numbers of the earlier sentences that it rests on, ascending. */
    public List<Integer> from() {
        return from;
    }

    /** Those behind it, with their whole text. */
    public List<Rule<G>> rules() {
        return rules;
    }

    /** What was folded into it, if anything. These have no members themselves. */
    public List<Sentence<G>> members() {
        return members;
    }

    /** Label, place and words, as in {@code day0 to day6 (lines 1 to 7): 7 rules, each at least 3}. */
    public String reason() {
        String source = label.isEmpty() || place.isEmpty() ? label + place : label + " (" + place + ")";
        return source.isEmpty() ? words : source + ": " + words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sentence<?> that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(number, depth, kind, claim, label, words, place, from, rules, members);
    }

    /** Such as {@code 2. Rack: line 14: ChildSeat => Rack (from 1)}. */
    @Override
    public String toString() {
        return (number == 0 ? "" : number + ". ")
                + (claim.isEmpty() ? "" : claim + ": ")
                + reason()
                + ExplanationText.cited(from);
    }
}
