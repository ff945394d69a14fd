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
import java.util.stream.IntStream;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Sorts faults into causes and symptoms. Dead features are taken first, and of each kind those with short reasons. One
 * that is not derived yet gets a repair: a minimal set of groups without which it is no fault. Each other fault that is
 * gone then too is derived from it.
 *
 * <p>The features are dealt with as soon as their faults are known, so an audit that is cut short among the redundant
 * rules has its causes. A fault is known by its index among all, of which those of features come first.
 */
public final class CauseSearch {
    /**
     * A fault that is not derived, and what its repair ends.
     *
     * @param repair ascending groups
     * @param derived ascending
     */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    public record RepairedFault(int fault, int[] repair, IntList derived) {}

    private final List<RepairedFault> causes = new ArrayList<>();
    private final BitSet placed = new BitSet();

    /** After a stop, those found so far. A fault that the hard rules make alone has no repair, and is left out. */
    public List<RepairedFault> causes() {
        return causes;
    }

    void placeFeatures(FaultChecker checker, List<Fault> faults) {
        Pass pass = new Pass(checker.wished(), checker.prover(), checker.meter(), faults);
        List<Integer> order = IntStream.range(0, faults.size())
                .filter(index -> faults.get(index).reason().length > 0)
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer index) -> faults.get(index).kind())
                        .thenComparingInt(index -> faults.get(index).reason().length))
                .toList();
        for (int index : order) {
            if (placed.get(index)) continue;
            placed.set(index);
            RepairedFault cause = new RepairedFault(index, pass.repair(faults.get(index)), new IntArrayList());
            causes.add(cause);
            pass.placeThoseGone(cause);
        }
    }

    /** Once all faults are found. The prover must hold the wishes. */
    public void placeRedundant(ModelWithWishes wished, List<Fault> faults) {
        Pass pass = new Pass(wished, wished.prover(), wished.meter(), faults);
        causes.forEach(pass::placeThoseGone);
    }

    /** Works on the faults that are not placed when it begins. */
    private final class Pass {
        private final ModelWithWishes wished;
        private final Prover prover;
        private final Meter meter;
        private final List<Fault> faults;
        /** By group, those whose reasons hold it. */
        private final Int2ObjectMap<IntList> blaming = new Int2ObjectOpenHashMap<>();

        Pass(ModelWithWishes wished, Prover prover, Meter meter, List<Fault> faults) {
            this.wished = wished;
            this.prover = prover;
            this.meter = meter;
            this.faults = faults;
            blaming.defaultReturnValue(IntList.of());
            for (int index = placed.nextClearBit(0); index < faults.size(); index = placed.nextClearBit(index + 1)) {
                meter.spend(10L * faults.get(index).reason().length);
                for (int group : faults.get(index).reason()) {
                    if (!blaming.containsKey(group)) blaming.put(group, new IntArrayList());
                    blaming.get(group).add(index);
                }
            }
        }

        private List<RuleClauses> rulesOf(int[] groups) {
            return Arrays.stream(groups)
                    .mapToObj(group -> wished.clauses(wished.ruleOf(group)))
                    .toList();
        }

        /** Drops a rule of each reason until none is left, and then puts back those that later ones made needless. */
        int[] repair(Fault fault) {
            List<RuleClauses> dropped = new ArrayList<>();
            List<RuleClauses> reason = rulesOf(fault.reason());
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
            dropped.forEach(prover::include);
            return dropped.stream().mapToInt(rule -> rule.group).sorted().toArray();
        }

        /** A modeller would rather change a constraint than the tree. Then the rule in most reasons wins, then the latest. */
        private RuleClauses mostSuspect(List<RuleClauses> reason) {
            return reason.stream()
                    .filter(RuleClauses::isSoft)
                    .max(Comparator.comparing((RuleClauses rule) ->
                                    wished.isWish(rule.rule) || wished.rules().isConstraint(rule.rule))
                            .thenComparingInt(rule -> blaming.get(rule.group).size())
                            .thenComparingInt(rule -> rule.group))
                    .orElseThrow();
        }

        /** Only a fault whose reason holds a group of the repair can be gone. */
        void placeThoseGone(RepairedFault cause) {
            IntList candidates = new IntArrayList();
            for (int group : cause.repair()) candidates.addAll(blaming.get(group));
            meter.spend(1L + candidates.size());
            List<RuleClauses> repair = rulesOf(cause.repair());
            repair.forEach(prover::exclude);
            for (int index : SortedInts.of(candidates.toIntArray())) {
                if (placed.get(index) || !isGone(faults.get(index), cause.repair())) continue;
                placed.set(index);
                cause.derived().add(index);
            }
            repair.forEach(prover::include);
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
            return prover.solve(Denials.of(fault.kind(), fault.subject(), wished, meter), meter);
        }
    }
}
