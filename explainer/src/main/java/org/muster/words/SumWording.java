package org.muster.words;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
    /** In a sum, no part matters by itself. */
    private static final int FEWEST_FOLDED = 3;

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
        String ending =
                needed.isEmpty() || allowed.isEmpty() ? wording.ofOneSide(allowed.isEmpty()) : wording.ofBothSides();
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
        List<List<Multiple>> folds = fold(side, Multiple::times);
        if (folds.size() > ExplainerTuning.SHORT_LIST / 2) folds = fold(side, multiple -> true);
        List<Share> shares = new ArrayList<>();
        for (List<Multiple> fold : folds) shares.add(fold.size() == 1 ? single(fold.get(0)) : folded(fold));
        List<Share> ranges = proof.total().weights().entrySet().stream()
                .filter(entry -> (entry.getValue().signum() > 0) == ofCeilings && end(entry.getKey(), ofCeilings) != 0)
                .map(entry -> range(entry.getKey(), entry.getValue().abs(), ofCeilings))
                .toList();
        if (ranges.size() < FEWEST_FOLDED) shares.addAll(ranges);
        else shares.add(foldedRanges(ranges, ofCeilings));
        return shares;
    }

    private List<List<Multiple>> fold(List<Multiple> side, Function<Multiple, Object> factor) {
        return Folding.alike(
                side,
                multiple -> multiple.row().rules().get(0),
                multiple -> List.of(
                        factor.apply(multiple),
                        isCount(multiple.row()),
                        multiple.row().rules().size() > 1),
                FEWEST_FOLDED,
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
        LinearRow first = fold.get(0).row();
        List<WrittenRule> all = fold.stream()
                .flatMap(multiple -> multiple.row().rules().stream())
                .distinct()
                .toList();
        List<Share> members = fold.stream().map(this::single).toList();
        BigInteger least = fold.stream()
                .map(Multiple::times)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigInteger most = fold.stream()
                .map(Multiple::times)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        String words;
        if (first.rules().size() > 1) {
            words = fold.size() + " sums like " + SumText.cut(first, unknowns) + ", as " + all.size()
                    + " rules exclude each pair";
        } else if (isCount(first) && first.isAsWritten()) {
            words = fold.size() + " rules" + bounds(fold, least.equals(most)) + commonWeight(fold);
        } else {
            words = fold.size() + " rules like: " + words(first);
        }
        return new Share(
                total(members),
                words + times(least.equals(most) ? least.toString() : least + " to " + most),
                all,
                members);
    }

    private static String bounds(List<Multiple> fold, boolean haveOneFactor) {
        String relation = fold.get(0).row().isCeiling() ? "at most " : "at least ";
        List<String> each = fold.stream()
                .map(multiple -> perTime(multiple.amount(), multiple.times()))
                .distinct()
                .toList();
        if (each.size() == 1) return ", each " + relation + each.get(0);
        BigDecimal total = fold.stream().map(Multiple::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return haveOneFactor
                ? ", together " + relation + perTime(total, fold.get(0).times())
                : "";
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

    private static String times(String factor) {
        return factor.equals("1") ? "" : ", times " + factor;
    }

    private static long end(Unknown unknown, boolean most) {
        return most ? unknown.declared.most() : unknown.declared.least();
    }

    private Share range(Unknown unknown, BigInteger weight, boolean most) {
        return new Share(
                proof.asStated(weight.multiply(BigInteger.valueOf(end(unknown, most)))),
                unknowns.spelled(unknown) + (most ? " <= " : " >= ") + end(unknown, most) + " by its range"
                        + times(SumText.plain(proof.asStated(weight))),
                List.of(),
                List.of());
    }

    private Share foldedRanges(List<Share> ranges, boolean most) {
        List<String> names = proof.total().weights().entrySet().stream()
                .filter(entry -> (entry.getValue().signum() > 0) == most && end(entry.getKey(), most) != 0)
                .map(entry -> unknowns.spelled(entry.getKey()))
                .toList();
        String words = ranges.size() + " variables, each at its " + (most ? "greatest" : "least") + ": "
                + Abridged.names(names);
        return new Share(total(ranges), words, List.of(), ranges);
    }

    /** The unknowns whose range ends at 0 on the side that matters. They make the two sides differ, and add nothing. */
    private List<Unknown> surplus() {
        return proof.total().weights().entrySet().stream()
                .filter(entry -> end(entry.getKey(), entry.getValue().signum() > 0) == 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private String ofOneSide(boolean isNeeded) {
        List<String> left = surplus().stream().map(unknowns::spelled).toList();
        if (left.isEmpty()) return "all variables cancel, which leaves 0";
        return "but what is left of the variables (" + Abridged.names(left) + ") is at " + (isNeeded ? "most" : "least")
                + " 0";
    }

    private String ofBothSides() {
        WeightedSum.Builder needed = new WeightedSum.Builder(BigInteger.ZERO);
        for (Multiple multiple : proof.multiples()) {
            if (!multiple.row().isCeiling())
                needed.add(multiple.wholeFactor(), multiple.row().sum());
        }
        List<String> counted = needed.build().weights().keySet().stream()
                .map(unknowns::spelled)
                .toList();
        String what = counted.size() > 2 ? "the same " + counted.size() + " variables" : Abridged.list(counted, "and");
        String both = counted.isEmpty() ? "both are the same sum" : "both count " + what;
        int more = surplus().size();
        return more == 0
                ? both
                : both + ", and the second counts "
                        + (more == 1 ? unknowns.spelled(surplus().get(0)) : more + " variables") + " on top";
    }
}
