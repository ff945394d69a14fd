package org.muster;

import java.util.Collection;
import java.util.List;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Rule;

/**
 * One line for a person: a step, a part of a sum or a rule, in plain words, or several of one shape folded into one.
 * Long sums and lists are cut in the middle, and nothing is escaped. The wording may improve from release to release.
 *
 * @param number of a step, from 1 and counted after folding; otherwise 0
 * @param depth how far to indent: the open cases, or 1 for the parts of one side of a sum
 * @param claim such as {@code not Carbon}, {@code trucks <= 4} or {@code at least 21}; empty for a rule alone
 * @param label of the rules, such as {@code day0 to day6}, or empty
 * @param words such as {@code Rack needs its parent Bike} or {@code 7 rules, each at least 3}
 * @param place such as {@code line 14} or {@code lines 1 to 7}, or empty
 * @param from the numbers of the earlier sentences that it rests on, ascending
 * @param rules those behind it, with their whole text
 * @param members what was folded into it, if anything; these have no members themselves
 * @param <G> the type of the groups
 */
public record Sentence<G>(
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

    /**
     * Any groups of a formula in words, such as those of a repair. This takes no search.
     *
     * @throws IllegalArgumentException if the formula never had one of them
     */
    public static <G> List<Sentence<G>> of(Formula<G> formula, Collection<? extends G> groups) {
        return new RuleBook<>(new Wishes<>(formula, List.of())).describe(groups);
    }

    /** Label, place and words, as in {@code day0 to day6 (lines 1 to 7): 7 rules, each at least 3}. */
    public String reason() {
        String source = label.isEmpty() || place.isEmpty() ? label + place : label + " (" + place + ")";
        return source.isEmpty() ? words : source + ": " + words;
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
