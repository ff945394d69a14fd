package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Shrinks many sets of a small formula on one solver. It remembers the groups that each model on its way violates. If a
 * later set has just one of those, that group is critical there, and between close MUSes that is so for most.
 */
public final class RepeatedDeletion {
    private final GroupedCnf formula;
    private final SubsetSolver solver;
    private final Meter meter;
    /** By group, the newest first: correction sets that hold it. */
    private final List<Deque<int[]>> corrections = new ArrayList<>();

    private final Consumer<int[]> listener;

    /** The listener is told of each correction set, which need not be minimal. */
    public RepeatedDeletion(GroupedCnf formula, SubsetSolver solver, Consumer<int[]> listener, Meter meter) {
        this.listener = listener;
        this.formula = formula;
        this.solver = solver;
        this.meter = meter;
        for (int group = 0; group < formula.groups(); group++) corrections.add(new ArrayDeque<>());
    }

    /** A MUS within an unsatisfiable set, ascending, unless the budget runs out. */
    public Optional<int[]> shrink(int[] unsatisfiable, long budget) {
        long end = meter.after(budget);
        IntArrayList kept = new IntArrayList(unsatisfiable);
        boolean[] discarded = new boolean[formula.groups()];
        BitSet critical = new BitSet();
        recall(kept, discarded, critical);
        for (int candidate : unsatisfiable) {
            if (critical.get(candidate) || !kept.rem(candidate)) continue;
            Outcome outcome = solver.solve(kept, meter.until(end));
            if (outcome == Outcome.PAUSED) return Optional.empty();
            if (outcome == Outcome.FOUND) {
                kept.add(candidate);
                rotate(discarded, critical);
            } else {
                int[] core = solver.core();
                kept.removeIf(group -> !SortedInts.contains(core, group));
                recall(kept, discarded, critical);
            }
        }
        return Optional.of(SortedInts.of(kept.toIntArray()));
    }

    private void recall(IntArrayList kept, boolean[] discarded, BitSet critical) {
        Arrays.fill(discarded, true);
        kept.forEach(group -> discarded[group] = false);
        for (int i = 0; i < kept.size(); i++) {
            if (!critical.get(kept.getInt(i)) && hasWitness(kept.getInt(i), discarded)) critical.set(kept.getInt(i));
        }
    }

    private boolean hasWitness(int group, boolean[] discarded) {
        for (int[] correction : corrections.get(group)) {
            int spared = 0;
            while (spared < correction.length && (discarded[correction[spared]] || correction[spared] == group))
                spared++;
            meter.spend(1 + spared / 4);
            if (spared == correction.length) return true;
        }
        return false;
    }

    private void rotate(boolean[] discarded, BitSet critical) {
        ModelRotation rotation = new ModelRotation(formula, discarded, meter);
        critical.stream().forEach(rotation::markKnown);
        rotation.rotate(solver.model(), group -> {
            if (critical.get(group)) return;
            critical.set(group);
            remember(SortedInts.union(rotation.violatedAmongDiscarded(), new int[] {group}));
        });
    }

    /** Takes the groups that some model violates. */
    public void remember(int[] correction) {
        for (int group : correction) {
            Deque<int[]> known = corrections.get(group);
            known.addFirst(correction);
            if (known.size() > FormulaTuning.CORRECTIONS_PER_GROUP) known.removeLast();
        }
        listener.accept(correction);
    }
}
