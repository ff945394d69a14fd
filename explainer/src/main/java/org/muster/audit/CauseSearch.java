package org.muster.audit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.SortedInts;

/**
 * Sorts faults into causes and symptoms. Dead features are taken first, and of each kind those with short reasons. One
 * that is not derived yet gets a repair: a minimal set of groups without which it is no fault. Each other fault that is
 * gone then too is derived from it.
 */
public final class CauseSearch {
    /**
     * A fault that is not derived, and what its repair ends.
     *
     * @param fault its index among the faults, as with the derived ones
     * @param repair ascending groups
     */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    public record RepairedFault(int fault, int[] repair, int[] derived) {}

    private final ModelWithWishes wished;
    private final Prover prover;
    private final List<Fault> faults;
    /** By group, the faults whose reasons hold it. */
    private final Int2ObjectMap<IntList> blaming = new Int2ObjectOpenHashMap<>();
    /** By group, how many of these are faults of features. */
    private final int[] featuresBlaming;

    private final BitSet placed = new BitSet();

    /** The prover must hold the wishes. */
    public CauseSearch(ModelWithWishes wished, List<Fault> faults) {
        this.wished = wished;
        this.faults = faults;
        prover = wished.prover();
        featuresBlaming = new int[wished.groups()];
        for (int index = 0; index < faults.size(); index++) {
            wished.meter().spend(10L * faults.get(index).reason().length);
            for (int group : faults.get(index).reason()) {
                blaming.computeIfAbsent(group, key -> new IntArrayList()).add(index);
                if (faults.get(index).isOfFeature()) featuresBlaming[group]++;
            }
        }
    }

    /** A fault that the hard rules cause alone has no repair, and is left out. */
    public void run(Consumer<RepairedFault> listener) {
        List<Integer> features = IntStream.range(0, faults.size())
                .filter(index ->
                        faults.get(index).isOfFeature() && faults.get(index).reason().length > 0)
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer index) -> faults.get(index).kind())
                        .thenComparingInt(index -> faults.get(index).reason().length))
                .toList();
        for (int index : features) {
            if (placed.get(index)) continue;
            placed.set(index);
            List<RuleClauses> repair = excludeRepair(faults.get(index));
            int[] groups =
                    SortedInts.of(repair.stream().mapToInt(rule -> rule.group).toArray());
            listener.accept(new RepairedFault(index, groups, placeThoseGone(groups)));
            repair.forEach(prover::include);
        }
    }

    /** Drops a rule of each reason until none is left, and then puts back those that the later ones made needless. */
    private List<RuleClauses> excludeRepair(Fault fault) {
        List<RuleClauses> dropped = new ArrayList<>();
        List<RuleClauses> reason = Arrays.stream(fault.reason())
                .mapToObj(group -> wished.clauses(wished.ruleOf(group)))
                .toList();
        do {
            dropped.add(mostSuspect(reason));
            prover.exclude(dropped.get(dropped.size() - 1));
            reason = solve(fault) instanceof ModelOrCore.Core core ? core.rules() : List.of();
        } while (!reason.isEmpty());
        for (int i = dropped.size() - 2; i >= 0; i--) {
            prover.include(dropped.get(i));
            if (solve(fault) instanceof ModelOrCore.Model) dropped.remove(i);
            else prover.exclude(dropped.get(i));
        }
        return dropped;
    }

    /** A modeller would rather change a constraint than the tree. Then the rule in most reasons wins, then the latest. */
    private RuleClauses mostSuspect(List<RuleClauses> reason) {
        return reason.stream()
                .filter(RuleClauses::isSoft)
                .max(Comparator.comparing((RuleClauses rule) ->
                                wished.isWish(rule.rule) || wished.rules().isConstraint(rule.rule))
                        .thenComparingInt(rule -> featuresBlaming[rule.group])
                        .thenComparingInt(rule -> rule.group))
                .orElseThrow();
    }

    /** Only a fault whose reason holds a group of the repair can be gone. */
    private int[] placeThoseGone(int[] repair) {
        IntList candidates = new IntArrayList();
        for (int group : repair) candidates.addAll(blaming.getOrDefault(group, IntList.of()));
        wished.meter().spend(candidates.size());
        IntList gone = new IntArrayList();
        for (int index : SortedInts.of(candidates.toIntArray())) {
            if (placed.get(index) || !isGone(faults.get(index), repair)) continue;
            placed.set(index);
            gone.add(index);
        }
        return gone.toIntArray();
    }

    private boolean isGone(Fault fault, int[] repair) {
        if (fault.isOfFeature()) return solve(fault) instanceof ModelOrCore.Model;
        RuleClauses redundant = wished.clauses(fault.subject());
        if (SortedInts.contains(repair, redundant.group)) return true;
        prover.exclude(redundant);
        boolean isNeeded = solve(fault) instanceof ModelOrCore.Model;
        prover.include(redundant);
        return isNeeded;
    }

    private ModelOrCore solve(Fault fault) {
        return prover.solve(Denials.of(fault.kind(), fault.subject(), wished, wished.meter()), wished.meter());
    }
}
