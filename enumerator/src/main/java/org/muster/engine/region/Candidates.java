package org.muster.engine.region;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The additions that a region might take: the untried by their likely cost, and the refused by their last merit. */
final class Candidates {
    private final PriorityQueue<Additions.Proposal> untried =
            new PriorityQueue<>(Comparator.comparingLong(Additions.Proposal::cost));
    private final PriorityQueue<Refused> refused =
            new PriorityQueue<>(Comparator.comparingDouble(Refused::merit).reversed());
    private final Set<int[]> seen = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final List<int[]> failed = new ArrayList<>();

    private record Refused(int[] addition, double merit) {}

    /** Those that it is of no use to propose again. */
    List<int[]> seen() {
        return List.copyOf(seen);
    }

    /** The best of the refused, if its last merit is above this one. */
    int @Nullable [] pollRefusedAbove(double merit) {
        return !refused.isEmpty() && refused.element().merit() > merit
                ? refused.remove().addition()
                : null;
    }

    int @Nullable [] pollUntried() {
        return untried.isEmpty() ? null : untried.remove().groups();
    }

    /** Returns whether any is now untried. If not, those that failed may be proposed again. */
    boolean replenish(List<Additions.Proposal> proposals) {
        for (Additions.Proposal proposal : proposals) {
            if (seen.add(proposal.groups())) untried.add(proposal);
        }
        if (!untried.isEmpty()) return true;
        failed.forEach(seen::remove);
        failed.clear();
        return false;
    }

    void onRefused(int[] addition, double merit) {
        refused.add(new Refused(addition, merit));
    }

    /** Its trial ran out of budget, which says nothing of merit. */
    void onFailed(int[] addition) {
        failed.add(addition);
    }
}
