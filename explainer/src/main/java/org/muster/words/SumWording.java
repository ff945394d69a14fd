package org.muster.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.muster.reason.Unknown;
import org.muster.reason.WeightedSum;
import org.muster.sums.RefutingSum;
import org.muster.sums.RefutingSum.Multiple;

/** Says a sum as what is needed, what is allowed, and why the two may be compared. */
public final class SumWording {
    private static final int MOST_NAMED = 3;

    private SumWording() {}

    public static List<Phrase> of(RefutingSum proof, RuleWording rules) {
        SumSide floors = new SumSide(proof, false, rules);
        SumSide ceilings = new SumSide(proof, true, rules);
        List<Phrase> needed = floors.phrases();
        List<Phrase> allowed = ceilings.phrases();
        List<Unknown> surplus = proof.total().weights().keySet().stream()
                .filter(proof::isSurplus)
                .toList();
        String more = Abridged.names(rules.unknowns.spelled(surplus));
        String ending = needed.isEmpty() || allowed.isEmpty()
                ? ofOneSide(more, allowed.isEmpty())
                : ofBothSides(rules.unknowns.spelled(counted(proof)), more, floors, ceilings);
        List<Phrase> phrases = new ArrayList<>(needed);
        phrases.addAll(allowed);
        phrases.add(new Phrase(0, 0, "contradiction", ending, List.of(), List.of(), List.of(), false, true));
        return phrases;
    }

    private static String ofOneSide(String surplus, boolean isNeeded) {
        if (surplus.isEmpty()) return "all variables cancel, which leaves 0";
        return "what does not cancel (" + surplus + ") gives " + (isNeeded ? "at most 0" : "at least 0");
    }

    private static String ofBothSides(List<String> counted, String surplus, SumSide floors, SumSide ceilings) {
        if (counted.isEmpty())
            return "all variables cancel"
                    + (surplus.isEmpty() ? " on each side" : ", but for " + surplus + " in the second");
        boolean areNamed = counted.size() <= MOST_NAMED;
        String what = areNamed ? Abridged.list(counted, "and") : counted.size() + " variables";
        if (surplus.isEmpty()) return "both count " + (areNamed ? "" : "the same ") + what;
        return (areNamed ? "" : "the same ") + what + " must give " + floors.claim() + ", but can give "
                + ceilings.claim();
    }

    /** The unknowns on the side of what is needed. */
    private static List<Unknown> counted(RefutingSum proof) {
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
