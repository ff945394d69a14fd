package org.muster.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.muster.reason.Unknown;
import org.muster.reason.WeightedSum;
import org.muster.sums.SumProof;
import org.muster.sums.SumProof.Multiple;

/** Says a sum as what is needed, what is allowed, and why the two may be compared. */
public final class SumWording {
    private static final int MOST_NAMED = 3;

    private SumWording() {}

    public static List<Phrase> of(SumProof proof, RuleWording rules) {
        List<Phrase> needed = new SumSide(proof, false, rules).phrases();
        List<Phrase> allowed = new SumSide(proof, true, rules).phrases();
        List<Unknown> surplus = proof.total().weights().keySet().stream()
                .filter(proof::isSurplus)
                .toList();
        String more = Abridged.names(rules.unknowns.spelled(surplus));
        String ending = needed.isEmpty() || allowed.isEmpty()
                ? ofOneSide(more, allowed.isEmpty())
                : ofBothSides(rules.unknowns.spelled(counted(proof)), more);
        List<Phrase> phrases = new ArrayList<>(needed);
        phrases.addAll(allowed);
        phrases.add(new Phrase(0, 0, "contradiction", ending, List.of(), List.of(), List.of(), false, true));
        return phrases;
    }

    private static String ofOneSide(String surplus, boolean isNeeded) {
        if (surplus.isEmpty()) return "all variables cancel, which leaves 0";
        return "what does not cancel (" + surplus + ") gives " + (isNeeded ? "at most 0" : "at least 0");
    }

    private static String ofBothSides(List<String> counted, String surplus) {
        if (counted.isEmpty())
            return "all variables cancel"
                    + (surplus.isEmpty() ? " on each side" : ", but for " + surplus + " in the second");
        boolean areNamed = counted.size() <= MOST_NAMED;
        String what = areNamed ? Abridged.list(counted, "and") : counted.size() + " variables";
        if (surplus.isEmpty()) return "both count " + (areNamed ? "" : "the same ") + what;
        return "the second counts all that the first does (" + what + "), and more";
    }

    /** The unknowns on the side of what is needed. */
    private static List<Unknown> counted(SumProof proof) {
        WeightedSum.Builder needed = new WeightedSum.Builder(BigInteger.ZERO);
        for (Multiple multiple : proof.multiples()) {
            if (!multiple.row().isCeiling())
                needed.add(multiple.wholeFactor(), multiple.row().sum());
        }
        proof.total().weights().forEach((unknown, weight) -> {
            if (weight.signum() < 0 && !proof.isSurplus(unknown)) needed.add(weight.negate(), unknown);
        });
        return List.copyOf(needed.build().weights().keySet());
    }
}
