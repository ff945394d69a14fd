package org.muster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.Explanation.Bound;
import org.muster.Explanation.Step;
import org.muster.SumReason.Addend;
import org.muster.formula.expression.Term;
import org.muster.prepared.ModelWithWishes;
import org.muster.reason.Interval;
import org.muster.reason.RuleGroups;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.steps.ProofStep;
import org.muster.sums.LinearRow;
import org.muster.sums.RefutingSum;
import org.muster.words.Refutation;
import org.muster.words.SumText;

/** Gathers the rules of one reason, and puts the reason into the caller's own objects. */
final class Narrator<G> {
    /** Wishes come first, and the denial last. */
    private static final Comparator<WrittenRule> READING_ORDER = Comparator.comparing(
                    (WrittenRule rule) -> rule.form() != Form.WISH)
            .thenComparing(WrittenRule::number, Integer::compareUnsigned);

    private final Wishes<G> wishes;
    private final ModelWithWishes wished;
    private final RuleBook<G> book;
    private final Unknowns unknowns;

    Narrator(Wishes<G> wishes, ModelWithWishes wished) {
        this.wishes = wishes;
        this.wished = wished;
        book = new RuleBook<>(wishes);
        unknowns = book.unknowns;
    }

    /** Empty if the groups hold together with the hard rules and the denial of the claim, if there is a claim. */
    Optional<Explanation<G>> explain(int[] groups, @Nullable Term claim, String claimText) {
        boolean hasHardRules = book.hardRules().findAny().isPresent();
        Optional<int[]> numbers = hasHardRules
                ? wished.contradiction(groups, claim)
                : Optional.of(Arrays.stream(groups).map(wished::ruleOf).toArray());
        if (numbers.isEmpty()) return Optional.empty();
        List<WrittenRule> needed = new ArrayList<>();
        for (int rule : numbers.get()) {
            if (rule != WrittenRule.DENIAL && !book.isRange(rule)) needed.add(book.written(rule));
        }
        if (claim != null) needed.add(WrittenRule.denying(claim, claimText));
        needed.sort(READING_ORDER);

        Refutation found = Refutation.of(
                needed, () -> withAllHardRules(needed), Explanation.MOST_STEPS, book.wording, wished.meter());
        if (!hasHardRules && !found.isFound() && RuleGroups.canHold(needed, unknowns, wished.meter()))
            return Optional.empty();
        return Optional.of(new Explanation<>(
                wishes.groupsAt(groups),
                book.rules(needed),
                found.steps().size() <= Explanation.MOST_STEPS ? steps(found.steps()) : List.of(),
                found.sum().map(this::sum),
                book.sentences(found.phrases())));
    }

    /** Empty if that adds none. */
    private List<WrittenRule> withAllHardRules(List<WrittenRule> needed) {
        Set<Integer> present =
                new HashSet<>(needed.stream().map(WrittenRule::number).toList());
        List<WrittenRule> others = book.hardRules()
                .filter(rule -> !present.contains(rule))
                .mapToObj(book::written)
                .toList();
        return others.isEmpty()
                ? others
                : Stream.concat(needed.stream(), others.stream())
                        .sorted(READING_ORDER)
                        .toList();
    }

    private List<Step<G>> steps(List<ProofStep> proof) {
        List<Step<G>> steps = new ArrayList<>();
        Map<ProofStep, Integer> numbers = new HashMap<>();
        for (ProofStep step : proof) {
            Interval range = step.conclusion;
            boolean isBound = range != null && range.unknown().isNumber();
            numbers.put(step, steps.size() + 1);
            steps.add(new Step<>(
                    steps.size() + 1,
                    step.depth(),
                    RuleBook.kind(range == null, step.opensCase()),
                    range == null ? "" : isBound ? unknowns.comparison(range) : unknowns.name(range.unknown()),
                    range != null && (isBound || range.raisesLeast()),
                    Optional.ofNullable(step.rule).map(book::rule),
                    step.premises().stream().map(numbers::get).toList(),
                    Optional.ofNullable(range).filter(any -> isBound).map(this::bound)));
        }
        return List.copyOf(steps);
    }

    private Bound bound(Interval range) {
        return new Bound(
                unknowns.name(range.unknown()),
                range.isValue() || range.raisesLeast() ? OptionalLong.of(range.least()) : OptionalLong.empty(),
                range.isValue() || range.lowersMost() ? OptionalLong.of(range.most()) : OptionalLong.empty());
    }

    private SumReason<G> sum(RefutingSum proof) {
        List<Addend<G>> addends = new ArrayList<>();
        for (RefutingSum.Multiple multiple : proof.multiples()) {
            LinearRow row = multiple.row();
            Optional<String> text = row.isAsWritten() ? Optional.empty() : Optional.of(SumText.whole(row, unknowns));
            addends.add(
                    new Addend<>(book.rules(row.rules()), multiple.factor(), text, row.isCeiling(), multiple.amount()));
        }
        return new SumReason<>(
                List.copyOf(addends), proof.amount(false), proof.amount(true), proof.fromRanges(), proof.unit());
    }
}
