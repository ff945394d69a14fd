package org.muster.words;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.formula.expression.Term;
import org.muster.reason.Interval;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.steps.ProofStep;
import org.muster.tuning.ExplainerTuning;

/**
 * Says steps in plain words, and folds those that are alike: they lie in one case, draw the same kind of conclusion by
 * rules of one shape, and cite the same lines. So a fold never rests on itself, and can stand where its first step stood.
 */
public final class StepWording {
    private final RuleWording rules;
    private final Unknowns unknowns;

    /** By step: the first step of its fold. */
    private final Map<ProofStep, ProofStep> leaders = new HashMap<>();

    private final Map<ProofStep, Integer> numbers = new HashMap<>();
    private final Map<WrittenRule, Object> shapes = new HashMap<>();

    private StepWording(RuleWording rules) {
        this.rules = rules;
        unknowns = rules.unknowns;
    }

    public static List<Phrase> of(List<ProofStep> steps, RuleWording rules) {
        StepWording wording = new StepWording(rules);
        wording.fold(steps);
        List<Phrase> phrases = new ArrayList<>();
        for (List<ProofStep> fold : Folding.grouped(steps, wording::leader)) {
            for (ProofStep step : fold) wording.numbers.put(step, phrases.size() + 1);
            phrases.add(
                    fold.size() == 1
                            ? wording.single(fold.get(0), phrases.size() + 1)
                            : wording.folded(fold, phrases.size() + 1));
        }
        return phrases;
    }

    /** Goes by the distance from the first steps, so that the folds of all premises are settled. */
    private void fold(List<ProofStep> steps) {
        Map<ProofStep, Integer> heights = new HashMap<>();
        Map<ProofStep, Integer> cases = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        for (ProofStep step : steps) {
            if (step.opensCase()) open.push(cases.size() + 1);
            else if (step.closesCase()) open.pop();
            cases.put(step, open.element());
            heights.put(
                    step,
                    step.premises().stream()
                            .mapToInt(premise -> heights.getOrDefault(premise, 0) + 1)
                            .max()
                            .orElse(0));
        }
        List<List<ProofStep>> levels = Folding.grouped(steps, step -> heights.getOrDefault(step, 0));
        levels.sort(Comparator.comparing(level -> heights.getOrDefault(level.get(0), 0)));
        for (List<ProofStep> level : levels) {
            for (List<ProofStep> alike :
                    Folding.grouped(level, step -> List.of(cases.getOrDefault(step, 0), likeness(step)))) {
                if (alike.size() >= ExplainerTuning.FEWEST_FOLDED)
                    alike.forEach(step -> leaders.put(step, alike.get(0)));
            }
        }
    }

    private ProofStep leader(ProofStep step) {
        return leaders.getOrDefault(step, step);
    }

    private Object likeness(ProofStep step) {
        Interval conclusion = step.conclusion;
        if (step.rule == null || conclusion == null) return step;
        return List.of(
                conclusion.unknown().isNumber() ? conclusion.relation() : conclusion.raisesLeast(),
                shapes.computeIfAbsent(step.rule, rule -> List.of(Folding.shape(rule), Folding.words(rule.label()))),
                step.premises().stream().map(this::leader).collect(Collectors.toSet()));
    }

    private Phrase single(ProofStep step, int number) {
        return new Phrase(
                number,
                step.depth(),
                (step.opensCase() ? "case " : "")
                        + (step.conclusion == null ? "contradiction" : claim(step.conclusion)),
                words(step),
                cited(List.of(step)),
                step.rule == null ? List.of() : List.of(step.rule),
                List.of(),
                step.opensCase(),
                step.conclusion == null);
    }

    private Phrase folded(List<ProofStep> fold, int number) {
        ProofStep first = fold.get(0);
        List<WrittenRule> used = fold.stream()
                .map(step -> Objects.requireNonNull(step.rule))
                .distinct()
                .toList();
        Set<Term> chosen = new HashSet<>();
        for (ProofStep step : used.size() == 1 ? fold : List.of(first)) chosen.addAll(chosen(step));
        String words = fold.stream().allMatch(StepWording::isAllThatItsRuleSays)
                        && used.get(0).form() == Form.WISH
                ? "you asked for these " + fold.size()
                : used.size() == 1 ? rules.of(used.get(0), chosen) : rules.ofAlike(used, chosen);
        return new Phrase(
                number,
                first.depth(),
                claim(fold.stream()
                        .map(step -> Objects.requireNonNull(step.conclusion))
                        .toList()),
                words,
                cited(fold),
                used,
                fold.stream().map(step -> single(step, 0)).toList(),
                false,
                false);
    }

    private List<Integer> cited(List<ProofStep> steps) {
        return steps.stream()
                .flatMap(step -> step.premises().stream())
                .map(premise -> Objects.requireNonNull(numbers.get(premise)))
                .distinct()
                .sorted()
                .toList();
    }

    private String claim(Interval range) {
        if (range.unknown().isNumber()) return unknowns.comparison(range);
        return (range.raisesLeast() ? "" : "not ") + unknowns.name(range.unknown());
    }

    private String claim(List<Interval> alike) {
        Interval first = alike.get(0);
        String names = Abridged.names(
                alike.stream().map(range -> unknowns.name(range.unknown())).toList());
        if (first.unknown().isNumber()) return "each of " + names + " " + first.relation();
        return (first.raisesLeast() ? "all of " : "none of ") + names;
    }

    private String words(ProofStep step) {
        WrittenRule rule = step.rule;
        if (rule == null) return step.opensCase() ? "suppose so" : "that case is impossible";
        boolean isGiven = rule.form() == Form.WISH || rule.form() == Form.DENIAL;
        if (isGiven && isAllThatItsRuleSays(step)) {
            return rule.form() == Form.WISH ? "you asked for it" : "suppose so";
        }
        String words = rules.of(rule, chosen(step));
        return (isGiven && step.conclusion == null ? "but " : "") + words + declaredBounds(step) + gap(step);
    }

    private static boolean isAllThatItsRuleSays(ProofStep step) {
        if (step.rule == null || step.conclusion == null || !step.premises().isEmpty()) return false;
        SignedTerm rule = SignedTerm.of(step.rule.term(), true);
        if (rule.isLiteral()) return true;
        Term sum = rule.term();
        return sum.isSum()
                && sum.operands().equals(List.of(step.conclusion.unknown().term))
                && sum.weight(0).equals(BigInteger.ONE)
                && (rule.positive() || sum.kind() != Term.Kind.EXACTLY);
    }

    /** For an inequality that fails on its own, where the reader would have to add up its weights to see why. */
    private String gap(ProofStep step) {
        if (step.rule == null || step.conclusion != null || !step.premises().isEmpty()) return "";
        Term term = step.rule.term();
        if (!term.isSum() || term.kind() == Term.Kind.EXACTLY || term.isStrict()) return "";
        WeightedSum sum = WeightedSum.of(term, unknowns);
        BigInteger slack = (term.kind() == Term.Kind.AT_LEAST ? sum : sum.negated()).slack();
        return slack.signum() < 0
                ? ", which at best is missed by " + SumText.quotient(slack.negate(), term.scale())
                : "";
    }

    /** That a number is not negative goes without saying. */
    private String declaredBounds(ProofStep step) {
        List<String> bounds = step.declaredBounds().stream()
                .filter(bound -> bound.least() != 0)
                .map(bound -> unknowns.spelled(bound.unknown())
                        + (bound.least() == bound.unknown().declared.least()
                                ? " >= " + bound.least()
                                : " <= " + bound.most()))
                .toList();
        return bounds.isEmpty() ? "" : ", where " + Abridged.list(bounds, "and");
    }

    /** The variables that are true in its premises and in the opposite of its conclusion. */
    private static Set<Term> chosen(ProofStep step) {
        Set<Term> chosen = new HashSet<>();
        for (Interval premise : step.given()) {
            if (premise.raisesLeast()) chosen.add(premise.unknown().term);
        }
        if (step.conclusion != null && !step.conclusion.raisesLeast()) chosen.add(step.conclusion.unknown().term);
        return chosen;
    }
}
