package org.muster.audit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.RuleClauses;

/**
 * The order in which rules are checked for redundancy. In real models thousands of clauses share the same few literals,
 * which are the dear ones to flip. Sorted by their literals, the commonest first, the clauses that need the same flips
 * come together, and the prover's baseline can follow them.
 */
final class CheckOrder {
    @SuppressWarnings("ArrayRecordComponent") // They are compared by their literals alone.
    private record Keyed(RuleClauses rule, int[] literals) {}

    private CheckOrder() {}

    /** Equal rules keep their order. */
    static List<RuleClauses> sorted(List<RuleClauses> rules, ModelWithWishes wished) {
        int[] counts = new int[2 * wished.variables()];
        List<Keyed> keyed = new ArrayList<>(rules.size());
        for (RuleClauses rule : rules) {
            int[] literals = Denials.literals(rule);
            for (int literal : literals) counts[literal]++;
            keyed.add(new Keyed(rule, literals));
        }
        IntComparator commonestFirst = (first, second) -> Integer.compare(counts[second], counts[first]);
        for (Keyed entry : keyed) {
            wished.meter().spend(10 + 4L * entry.literals.length);
            IntArrays.mergeSort(entry.literals, commonestFirst);
        }
        keyed.sort(Comparator.comparing(Keyed::literals, Arrays::compare));
        return keyed.stream().map(Keyed::rule).toList();
    }
}
