package org.muster.engine.region;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The additions that a region might take, chosen by lazy greed (Minoux 1978): an addition keeps the merit of its last
 * trial, and is tried again when that meets the aspiration. The aspiration falls with each refusal and rises with each
 * adoption, so that the best one in four is taken whatever the formula.
 */
final class Candidates {
    private static final double EASING = 0.85;
    private static final int REFUSALS_PER_ADOPTION = 3;
    /** Below this, MUSes get dearer as the region grows. */
    private static final double LEAST_MERIT = 1;
    /** From here on it is work that limits a region and not its MCSes, so waiting for better does not pay. */
    private static final double AMPLE_MERIT = 25;

    private final PriorityQueue<Additions.Proposal> untried =
            new PriorityQueue<>(Comparator.comparingLong(Additions.Proposal::cost));
    private final PriorityQueue<Refused> refused =
            new PriorityQueue<>(Comparator.comparingDouble(Refused::merit).reversed());
    private final Set<int[]> seen = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final List<int[]> failed = new ArrayList<>();
    private double aspiration = AMPLE_MERIT;

    private record Refused(int[] addition, double merit) {}

    double aspiration() {
        return aspiration;
    }

    /** One whose last merit would do now. */
    int @Nullable [] pollRefused() {
        return !refused.isEmpty() && refused.element().merit() >= aspiration
                ? refused.remove().addition()
                : null;
    }

    int @Nullable [] pollUntried() {
        return untried.isEmpty() ? null : untried.remove().groups();
    }

    /** Returns whether there is now any to try. If not, those that failed may be proposed again. */
    boolean replenish(List<Additions.Proposal> proposals) {
        for (Additions.Proposal proposal : proposals) {
            if (seen.add(proposal.groups())) untried.add(proposal);
        }
        if (!untried.isEmpty()) return true;
        if (!refused.isEmpty() && refused.element().merit() >= LEAST_MERIT) {
            aspiration = Math.min(aspiration, refused.element().merit());
            return true;
        }
        ease();
        failed.forEach(seen::remove);
        failed.clear();
        return false;
    }

    void onAdopted() {
        aspiration = Math.min(AMPLE_MERIT, aspiration / StrictMath.pow(EASING, REFUSALS_PER_ADOPTION));
    }

    void onRefused(int[] addition, double merit) {
        refused.add(new Refused(addition, merit));
        if (merit < aspiration) ease();
    }

    /** Its trial ran out of budget, which says nothing of merit. */
    void onFailed(int[] addition) {
        failed.add(addition);
    }

    private void ease() {
        aspiration = Math.max(LEAST_MERIT, aspiration * EASING);
    }
}
