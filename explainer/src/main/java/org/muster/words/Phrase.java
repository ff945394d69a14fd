package org.muster.words;

import java.util.List;
import org.muster.reason.WrittenRule;

/** One line for a person. Its parts are those of the public {@code Sentence}. */
public record Phrase(
        int number,
        int depth,
        String claim,
        String words,
        List<Integer> from,
        List<WrittenRule> rules,
        List<Phrase> members,
        boolean opensCase,
        boolean isContradiction) {

    /** A line that is no step. */
    static Phrase of(int depth, String claim, String words, List<WrittenRule> rules, List<Phrase> members) {
        return new Phrase(0, depth, claim, words, List.of(), rules, members, false, false);
    }

    public String label() {
        return Places.label(rules);
    }

    public String place() {
        return Places.place(rules);
    }
}
