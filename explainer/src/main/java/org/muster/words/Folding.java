package org.muster.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.muster.formula.expression.Term;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.tuning.ExplainerTuning;

/** Decides which rules are alike. A fold is a list of items, and one of a single item is that item's own line. */
final class Folding {
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

    /** Where letters count, AA follows Z. */
    private static final Pattern TWO_CAPITALS = Pattern.compile("[A-Z]{2}");

    private Folding() {}

    /** In a short list only neighbours fold, since "day0 to day6" still says just which rules are meant. */
    static List<List<WrittenRule>> ofRules(List<WrittenRule> rules, Unknowns unknowns) {
        List<List<WrittenRule>> runs = new ArrayList<>();
        List<List<WrittenRule>> folds = alike(rules, rule -> rule, WrittenRule::form, unknowns);
        for (List<WrittenRule> fold : folds) {
            for (int from = 0, to = 1; from < fold.size(); to++) {
                if (to < fold.size() && Places.follows(fold.get(to - 1), fold.get(to))) continue;
                List<WrittenRule> run = fold.subList(from, to);
                runs.addAll(
                        run.size() >= ExplainerTuning.FEWEST_FOLDED
                                ? List.of(run)
                                : run.stream().map(List::of).toList());
                from = to;
            }
        }
        if (runs.size() > ExplainerTuning.SHORT_LIST) return folds;
        runs.sort(Comparator.comparingInt(run -> rules.indexOf(run.get(0))));
        return runs;
    }

    /**
     * Folds items of one kind whose rules have one shape and like names, in the order of their first members. Names are
     * alike if only numbers and initials differ, as in {@code A_max_3}. Among what is left, labels may also differ
     * in their first word, or else their last, as in {@code ann_max} and {@code bob_max}.
     */
    static <T> List<List<T>> alike(
            List<T> items, Function<T, WrittenRule> ruleOf, Function<T, Object> kindOf, Unknowns unknowns) {
        List<List<Integer>> folds = new ArrayList<>();
        List<Integer> rest = IntStream.range(0, items.size()).boxed().toList();
        List<Function<WrittenRule, Object>> likenesses = List.of(
                rule -> rule.label().isEmpty() ? stems(rule, unknowns) : words(rule.label()),
                rule -> labelWithout(rule, 1, 0),
                rule -> labelWithout(rule, 0, 1));
        for (Function<WrittenRule, Object> likeness : likenesses) {
            List<Integer> left = new ArrayList<>();
            Function<Integer, Object> key = place -> {
                WrittenRule rule = ruleOf.apply(items.get(place));
                return List.of(kindOf.apply(items.get(place)), shape(rule), likeness.apply(rule));
            };
            for (List<Integer> group : grouped(rest, key)) {
                if (group.size() >= ExplainerTuning.FEWEST_FOLDED) folds.add(group);
                else left.addAll(group);
            }
            rest = left.stream().sorted().toList();
        }
        for (int place : rest) folds.add(List.of(place));
        folds.sort(Comparator.comparing(fold -> fold.get(0)));
        return folds.stream()
                .map(fold -> fold.stream().map(items::get).toList())
                .toList();
    }

    /** In the order of their first members. */
    static <T> List<List<T>> grouped(List<T> items, Function<T, Object> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        for (T item : items)
            groups.computeIfAbsent(key.apply(item), any -> new ArrayList<>()).add(item);
        return new ArrayList<>(groups.values());
    }

    /** What is left of a rule without its variables, its numbers and the lengths of its lists. */
    static Object shape(WrittenRule rule) {
        List<SignedTerm> disjuncts = SignedTerm.of(rule.term(), true).disjuncts();
        if (disjuncts.stream().allMatch(SignedTerm::isLiteral)) {
            long positive = disjuncts.stream().filter(SignedTerm::positive).count();
            return List.of(rule.form(), Math.min(positive, 2), Math.min(disjuncts.size() - positive, 2));
        }
        List<Object> parts = new ArrayList<>(List.of(rule.form()));
        for (Term node : Unknowns.nodes(rule.term())) {
            if (node.operands().isEmpty() || parts.get(parts.size() - 1).equals(node.kind())) continue;
            if (node.isSum()) parts.add(hasWeights(node));
            parts.add(node.kind());
        }
        return parts;
    }

    private static boolean hasWeights(Term sum) {
        return IntStream.range(0, sum.operands().size())
                .anyMatch(i -> !sum.weight(i).abs().equals(sum.scale()));
    }

    /** The words of a label, with all that only counts left out. */
    static List<String> words(String name) {
        return Arrays.stream(NOT_LETTERS.split(name))
                .filter(word -> word.length() > 1 && !TWO_CAPITALS.matcher(word).matches())
                .toList();
    }

    private static Object stems(WrittenRule rule, Unknowns unknowns) {
        return unknowns.in(rule.term()).stream()
                .map(unknown -> words(unknowns.name(unknown)))
                .distinct()
                .toList();
    }

    /** Where no word would be left, the rule is like no other. */
    private static Object labelWithout(WrittenRule rule, int first, int last) {
        List<String> words = words(rule.label());
        return words.size() < 2 ? rule.number() : words.subList(first, words.size() - last);
    }
}
