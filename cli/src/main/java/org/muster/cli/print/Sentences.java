package org.muster.cli.print;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.muster.Explanation;
import org.muster.Explanation.Rule;
import org.muster.Formula;
import org.muster.Sentence;

/** What the terminal and the page both read off a sentence. */
public final class Sentences {
    private Sentences() {}

    /** Steps or a sum. Empty where the reasoning is too long, and the explanation has the rules alone. */
    public static List<Sentence<Integer>> reasoningOf(Optional<Explanation<Integer>> explanation) {
        return explanation
                .map(Explanation::sentences)
                .filter(all -> !all.isEmpty() && all.get(all.size() - 1).kind() == Explanation.Kind.CONTRADICTION)
                .orElse(List.of());
    }

    public static Sentence<Integer> ofRule(int id, Formula<Integer> formula) {
        return Sentence.of(formula, List.of(id)).get(0);
    }

    public static List<Integer> idsOf(Sentence<Integer> sentence) {
        return sentence.rules().stream()
                .flatMap(rule -> rule.group().stream())
                .distinct()
                .toList();
    }

    public static boolean isWish(Sentence<Integer> sentence) {
        return !sentence.rules().isEmpty()
                && sentence.rules().stream().allMatch(rule -> rule.origin() == Explanation.Origin.WISH);
    }

    /** What a rule alone says. A wish is given as it was made, as its name says who asked for it. */
    public static String wordsOf(Sentence<Integer> sentence) {
        return isWish(sentence)
                ? sentence.rules().stream().map(Rule::text).collect(Collectors.joining(", "))
                : sentence.words();
    }

    /** The id of a single rule, where options can name it neither by a label nor by its line. */
    public static Optional<Integer> hiddenId(Sentence<Integer> sentence) {
        List<Integer> ids = idsOf(sentence);
        boolean isHidden = ids.size() == 1
                && sentence.label().isEmpty()
                && sentence.rules().get(0).line() != ids.get(0);
        return isHidden ? Optional.of(ids.get(0)) : Optional.empty();
    }

    /** Such as {@code (from 2, 3)}, or empty. */
    public static String citations(Sentence<Integer> sentence) {
        return sentence.from().isEmpty()
                ? ""
                : sentence.from().stream().map(String::valueOf).collect(Collectors.joining(", ", "(from ", ")"));
    }
}
