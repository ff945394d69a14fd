package org.muster.words;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.muster.formula.expression.Term;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.sums.LinearRow;
import org.muster.sums.RefutingSum;
import org.muster.sums.RefutingSum.Multiple;
import org.muster.tuning.ExplainerTuning;

/** One side of a sum: what is needed, or what is allowed. It takes the ranges that add to it, where variables do not cancel. */
final class SumSide {
    /** A line, with its amount. */
    private record Share(BigDecimal amount, String words, List<WrittenRule> rules, List<Share> members) {}

    private final RefutingSum proof;
    private final boolean ofCeilings;
    private final RuleWording rules;
    private final Unknowns unknowns;
    private final BigInteger unit;
    private final List<Share> shares;

    SumSide(RefutingSum proof, boolean ofCeilings, RuleWording rules) {
        this.proof = proof;
        this.ofCeilings = ofCeilings;
        this.rules = rules;
        unknowns = rules.unknowns;
        unit = proof.unit();
        shares = shares();
    }

    /** Such as "at least 21". */
    String claim() {
        return relation() + SumText.plain(total(shares));
    }

    /** None if the side is empty. */
    List<Phrase> phrases() {
        if (shares.size() <= 1)
            return shares.stream().map(share -> phrase(0, relation(), share)).toList();
        List<Phrase> phrases = new ArrayList<>();
        phrases.add(Phrase.of(0, claim(), "these added up:", List.of(), List.of()));
        for (Share share : shares) phrases.add(phrase(1, "", share));
        return phrases;
    }

    private static Phrase phrase(int depth, String relation, Share share) {
        List<Phrase> members = share.members.stream()
                .map(member -> Phrase.of(depth, SumText.plain(member.amount), member.words, member.rules, List.of()))
                .toList();
        return Phrase.of(depth, relation + SumText.plain(share.amount), share.words, share.rules, members);
    }

    private static BigDecimal total(List<Share> shares) {
        return shares.stream().map(Share::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private List<Share> shares() {
        List<Multiple> side = proof.multiples().stream()
                .filter(multiple -> multiple.row().isCeiling() == ofCeilings)
                .toList();
        Set<Unknown> linked = side.stream()
                .map(Multiple::row)
                .filter(row -> !isCount(row))
                .flatMap(row -> row.sum().weights().keySet().stream())
                .collect(Collectors.toSet());
        List<Share> shares = new ArrayList<>();
        for (List<Multiple> fold : folds(side))
            shares.add(fold.size() == 1 ? single(fold.get(0)) : folded(fold, linked));
        List<Unknown> left = proof.total().weights().keySet().stream()
                .filter(unknown -> (proof.weightLeft(unknown).signum() > 0) == ofCeilings && !proof.isSurplus(unknown))
                .toList();
        if (left.size() < ExplainerTuning.FEWEST_FOLDED) left.forEach(unknown -> shares.add(range(unknown)));
        else shares.add(ranges(left));
        return shares;
    }

    /** In a short side only rows fold that differ in their variables alone. A long one keeps its factors apart if it can. */
    private List<List<Multiple>> folds(List<Multiple> side) {
        if (side.size() <= ExplainerTuning.SHORT_SIDE_OF_A_SUM) {
            return folds(
                    side,
                    multiple -> List.of(
                            multiple.times(),
                            multiple.amount(),
                            List.copyOf(multiple.row().sum().weights().values())));
        }
        List<List<Multiple>> byFactor = folds(side, Multiple::times);
        return byFactor.size() <= ExplainerTuning.SHORT_SIDE_OF_A_SUM
                ? byFactor
                : folds(side, multiple -> "any factor");
    }

    private List<List<Multiple>> folds(List<Multiple> side, Function<Multiple, Object> key) {
        return Folding.alike(
                side,
                multiple -> multiple.row().rules().get(0),
                multiple -> List.of(
                        key.apply(multiple),
                        isCount(multiple.row()),
                        multiple.row().rules().size() > 1),
                unknowns);
    }

    /** Whether it subtracts nothing, so that its bound alone says much. */
    private static boolean isCount(LinearRow row) {
        return row.sum().allWeightsHaveSign(row.isCeiling() ? -1 : 1);
    }

    private Share single(Multiple multiple) {
        return new Share(
                inUnits(multiple.amount()),
                words(multiple.row()) + times(List.of(multiple.times())),
                multiple.row().rules(),
                List.of());
    }

    private String words(LinearRow row) {
        String inequality = SumText.cut(row, unknowns);
        if (row.rules().size() > 1) return inequality + ", as " + row.rules().size() + " rules exclude each pair";
        WrittenRule rule = row.rules().get(0);
        boolean isTurned = row.isCeiling() != row.isNegated();
        if (row.isAsWritten() && isTurned && rule.form() != WrittenRule.Form.WISH) return inequality;
        Set<Term> chosen = row.sum().weights().entrySet().stream()
                .filter(entry -> entry.getValue().signum() < 0)
                .map(entry -> entry.getKey().term)
                .collect(Collectors.toSet());
        return rules.of(rule, chosen) + (row.isAsWritten() && !isTurned ? "" : ", so " + inequality);
    }

    private Share folded(List<Multiple> fold, Set<Unknown> linked) {
        List<WrittenRule> all = fold.stream()
                .flatMap(multiple -> multiple.row().rules().stream())
                .distinct()
                .toList();
        List<Share> members = fold.stream().map(this::single).toList();
        List<BigInteger> factors =
                fold.stream().map(Multiple::times).distinct().sorted().toList();
        LinearRow first = fold.get(0).row();
        // Labels say what their rules count. An example is needed without them, and to follow a variable to other
        // rules.
        boolean needsExample = first.rules().get(0).label().isEmpty()
                || linked.containsAll(first.sum().weights().keySet());
        String words = fold.size() + wordsOfFold(fold, all.size(), factors.size() == 1, needsExample) + times(factors);
        return new Share(total(members), words, all, members);
    }

    private String wordsOfFold(List<Multiple> fold, int ruleCount, boolean haveOneFactor, boolean needsExample) {
        LinearRow first = fold.get(0).row();
        WrittenRule rule = first.rules().get(0);
        String example = " like " + SumText.cut(first, unknowns);
        if (first.rules().size() > 1) return " sums" + example + ", as " + ruleCount + " rules exclude each pair";
        if (!first.isAsWritten() && rule.form() != WrittenRule.Form.CLAUSES) return " rules like: " + words(first);
        if (!isCount(first)) return " rules" + example;
        List<String> bounds = fold.stream()
                .map(multiple -> perTime(multiple.amount(), multiple.times()))
                .distinct()
                .toList();
        BigDecimal total = fold.stream().map(Multiple::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        String together = bounds.size() > 1 && haveOneFactor
                ? ", together " + relation() + perTime(total, fold.get(0).times())
                : "";
        if (needsExample) return " rules" + example + together;
        return " rules" + (bounds.size() == 1 ? ", each " + relation() + bounds.get(0) : together) + commonWeight(fold);
    }

    private static String perTime(BigDecimal amount, BigInteger times) {
        int scale = Math.max(0, amount.scale());
        return SumText.quotient(
                amount.movePointRight(scale).toBigIntegerExact(), times.multiply(BigInteger.TEN.pow(scale)));
    }

    /** It tells where a factor or divisor comes from, such as the minutes of a shift. */
    private static String commonWeight(List<Multiple> fold) {
        BigInteger scale = fold.get(0).row().scale();
        List<BigInteger> weights = fold.stream()
                .flatMap(multiple -> multiple.row().sum().weights().values().stream())
                .distinct()
                .limit(2)
                .toList();
        boolean isCommon = weights.size() == 1
                && fold.stream().allMatch(multiple -> multiple.row().scale().equals(scale));
        if (!isCommon || weights.get(0).abs().equals(scale)) return "";
        return " at " + SumText.quotient(weights.get(0).abs(), scale) + " apiece";
    }

    /** For distinct factors, ascending. */
    private String times(List<BigInteger> factors) {
        BigInteger least = factors.get(0);
        if (factors.size() == 1 && least.compareTo(unit) < 0 && unit.mod(least).signum() == 0)
            return ", divided by " + unit.divide(least);
        return timesEach(
                factors.stream().map(factor -> SumText.quotient(factor, unit)).toList());
    }

    private static String timesEach(List<String> factors) {
        return times(factors.get(0) + (factors.size() == 1 ? "" : " to " + factors.get(factors.size() - 1)));
    }

    private BigDecimal inUnits(BigDecimal amount) {
        return amount.divide(new BigDecimal(unit));
    }

    private static String times(String factor) {
        return factor.equals("1") ? "" : ", times " + factor;
    }

    private Share range(Unknown unknown) {
        BigDecimal factor = factor(unknown);
        String words = ofCeilings && !unknown.isNumber()
                ? "at best, if " + unknowns.spelled(unknown) + " is true"
                : unknowns.spelled(unknown) + (ofCeilings ? " <= " : " >= ") + end(unknown) + " by its range";
        return new Share(
                factor.multiply(BigDecimal.valueOf(end(unknown))),
                words + times(SumText.plain(factor)),
                List.of(),
                List.of());
    }

    private BigDecimal factor(Unknown unknown) {
        return inUnits(proof.asStated(proof.weightLeft(unknown).abs()));
    }

    private long end(Unknown unknown) {
        return ofCeilings ? unknown.declared.most() : unknown.declared.least();
    }

    private Share ranges(List<Unknown> left) {
        List<Share> members = left.stream().map(unknown -> range(unknown)).toList();
        List<Long> ends = left.stream().map(unknown -> end(unknown)).distinct().toList();
        String each = ends.size() == 1 ? relation() + ends.get(0) : "at its " + (ofCeilings ? "greatest" : "least");
        List<String> factors = left.stream()
                .map(this::factor)
                .sorted()
                .map(SumText::plain)
                .distinct()
                .toList();
        List<String> names = unknowns.spelled(left);
        String words = ofCeilings && left.stream().noneMatch(Unknown::isNumber)
                ? "at best, if all " + left.size() + " of " + Abridged.fullerList(names) + " are true"
                : Abridged.names(names) + ": " + left.size() + " variables, each " + each;
        return new Share(total(members), words + timesEach(factors), List.of(), members);
    }

    private String relation() {
        return ofCeilings ? "at most " : "at least ";
    }
}
