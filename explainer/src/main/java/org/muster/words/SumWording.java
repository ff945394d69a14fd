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
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;
import org.muster.sums.LinearRow;
import org.muster.sums.SumProof;
import org.muster.sums.SumProof.Multiple;
import org.muster.tuning.ExplainerTuning;

/** Says a sum as what is needed against what is allowed. The ranges of what does not cancel join one side or the other. */
public final class SumWording {
    /** A line of one side, with its amount. */
    private record Share(BigDecimal amount, String words, List<WrittenRule> rules, List<Share> members) {}

    private final SumProof proof;
    private final RuleWording rules;
    private final Unknowns unknowns;

    private SumWording(SumProof proof, RuleWording rules) {
        this.proof = proof;
        this.rules = rules;
        unknowns = rules.unknowns;
    }

    public static List<Phrase> of(SumProof proof, RuleWording rules) {
        SumWording wording = new SumWording(proof, rules);
        List<Share> needed = wording.shares(false);
        List<Share> allowed = wording.shares(true);
        List<Phrase> phrases = new ArrayList<>(side("at least ", needed));
        phrases.addAll(side("at most ", allowed));
        String ending = wording.ending(!needed.isEmpty(), !allowed.isEmpty());
        phrases.add(new Phrase(0, 0, "contradiction", ending, List.of(), List.of(), List.of(), false, true));
        return phrases;
    }

    private static List<Phrase> side(String relation, List<Share> shares) {
        if (shares.size() <= 1)
            return shares.stream().map(share -> phrase(0, relation, share)).toList();
        List<Phrase> phrases = new ArrayList<>();
        phrases.add(Phrase.of(0, relation + SumText.plain(total(shares)), "these added up:", List.of(), List.of()));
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

    private List<Share> shares(boolean ofCeilings) {
        List<Multiple> side = proof.multiples().stream()
                .filter(multiple -> multiple.row().isCeiling() == ofCeilings)
                .toList();
        List<Share> shares = new ArrayList<>();
        for (List<Multiple> fold : folds(side)) shares.add(fold.size() == 1 ? single(fold.get(0)) : folded(fold));
        List<Unknown> left = proof.total().weights().keySet().stream()
                .filter(unknown -> (weightLeft(unknown).signum() > 0) == ofCeilings && !isSurplus(unknown))
                .toList();
        if (left.size() < ExplainerTuning.FEWEST_FOLDED)
            left.forEach(unknown -> shares.add(range(unknown, ofCeilings)));
        else shares.add(ranges(left, ofCeilings));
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
                multiple.amount(),
                words(multiple.row()) + times(multiple.times().toString()),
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

    private Share folded(List<Multiple> fold) {
        List<WrittenRule> all = fold.stream()
                .flatMap(multiple -> multiple.row().rules().stream())
                .distinct()
                .toList();
        List<Share> members = fold.stream().map(this::single).toList();
        List<String> factors = fold.stream()
                .map(Multiple::times)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .toList();
        String words = fold.size() + wordsOfFold(fold, all.size(), factors.size() == 1) + times(factors);
        return new Share(total(members), words, all, members);
    }

    /** Labels say what their rules count. Rules without them need an example. */
    private String wordsOfFold(List<Multiple> fold, int ruleCount, boolean haveOneFactor) {
        LinearRow first = fold.get(0).row();
        WrittenRule rule = first.rules().get(0);
        String example = " like " + SumText.cut(first, unknowns);
        if (first.rules().size() > 1) return " sums" + example + ", as " + ruleCount + " rules exclude each pair";
        if (!first.isAsWritten() && rule.form() != WrittenRule.Form.CLAUSES) return " rules like: " + words(first);
        if (!isCount(first)) return " rules" + example;
        String relation = first.isCeiling() ? "at most " : "at least ";
        List<String> bounds = fold.stream()
                .map(multiple -> perTime(multiple.amount(), multiple.times()))
                .distinct()
                .toList();
        BigDecimal total = fold.stream().map(Multiple::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        String together = bounds.size() > 1 && haveOneFactor
                ? ", together " + relation + perTime(total, fold.get(0).times())
                : "";
        if (rule.label().isEmpty()) return " rules" + example + together;
        return " rules" + (bounds.size() == 1 ? ", each " + relation + bounds.get(0) : together) + commonWeight(fold);
    }

    private static String perTime(BigDecimal amount, BigInteger times) {
        int scale = Math.max(0, amount.scale());
        return SumText.quotient(
                amount.movePointRight(scale).toBigIntegerExact(), times.multiply(BigInteger.TEN.pow(scale)));
    }

    /** It tells where the other side's factor comes from, such as the minutes of a shift. */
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
        return ", counting " + SumText.quotient(weights.get(0).abs(), scale) + " for each variable";
    }

    /** For distinct factors, ascending. */
    private static String times(List<String> factors) {
        return times(factors.get(0) + (factors.size() == 1 ? "" : " to " + factors.get(factors.size() - 1)));
    }

    private static String times(String factor) {
        return factor.equals("1") ? "" : ", times " + factor;
    }

    private BigInteger weightLeft(Unknown unknown) {
        return proof.total().weights().getOrDefault(unknown, BigInteger.ZERO);
    }

    /** Whether the ceilings count more of it than is needed. That needs no line if it cannot be negative. */
    private boolean isSurplus(Unknown unknown) {
        return weightLeft(unknown).signum() < 0 && unknown.declared.least() == 0;
    }

    private Share range(Unknown unknown, boolean most) {
        BigDecimal factor = proof.asStated(weightLeft(unknown).abs());
        String words = unknowns.spelled(unknown) + (most ? " <= " : " >= ") + end(unknown, most) + " by its range";
        return new Share(
                factor.multiply(BigDecimal.valueOf(end(unknown, most))),
                words + times(SumText.plain(factor)),
                List.of(),
                List.of());
    }

    private static long end(Unknown unknown, boolean most) {
        return most ? unknown.declared.most() : unknown.declared.least();
    }

    private Share ranges(List<Unknown> left, boolean most) {
        List<Share> members = left.stream().map(unknown -> range(unknown, most)).toList();
        List<Long> ends =
                left.stream().map(unknown -> end(unknown, most)).distinct().toList();
        String each = ends.size() == 1
                ? (most ? "at most " : "at least ") + ends.get(0)
                : "at its " + (most ? "greatest" : "least");
        List<String> factors = left.stream()
                .map(unknown -> weightLeft(unknown).abs())
                .distinct()
                .sorted()
                .map(weight -> SumText.plain(proof.asStated(weight)))
                .toList();
        return new Share(
                total(members),
                names(left) + ": " + left.size() + " variables, each " + each + times(factors),
                List.of(),
                members);
    }

    private String names(List<Unknown> some) {
        return Abridged.names(some.stream().map(unknowns::spelled).toList());
    }

    private String ending(boolean needsAny, boolean allowsAny) {
        List<Unknown> surplus = proof.total().weights().keySet().stream()
                .filter(this::isSurplus)
                .toList();
        if (!needsAny || !allowsAny) {
            if (surplus.isEmpty()) return "all variables cancel, which leaves 0";
            return "what does not cancel (" + names(surplus) + ") gives at " + (needsAny ? "most 0" : "least 0");
        }
        WeightedSum.Builder needed = new WeightedSum.Builder(BigInteger.ZERO);
        for (Multiple multiple : proof.multiples()) {
            if (!multiple.row().isCeiling())
                needed.add(multiple.wholeFactor(), multiple.row().sum());
        }
        for (Unknown unknown : proof.total().weights().keySet()) {
            if (weightLeft(unknown).signum() < 0 && !isSurplus(unknown))
                needed.add(weightLeft(unknown).negate(), unknown);
        }
        List<Unknown> counted = List.copyOf(needed.build().weights().keySet());
        if (counted.isEmpty())
            return surplus.isEmpty()
                    ? "all variables cancel on each side"
                    : "all variables cancel, but for " + names(surplus) + " in the second";
        String what = counted.size() > 3
                ? (surplus.isEmpty() ? "the same " : "") + counted.size() + " variables"
                : Abridged.list(counted.stream().map(unknowns::spelled).toList(), "and");
        return surplus.isEmpty()
                ? "both count " + what
                : "the second counts all that the first does (" + what + "), and more";
    }
}
