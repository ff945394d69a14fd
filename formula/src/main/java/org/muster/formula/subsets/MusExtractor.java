package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Shrinks an unsatisfiable set of groups to a MUS by deletion. A group whose removal leaves the rest satisfiable is
 * critical, and {@link ModelRotation} finds more from that model; otherwise all groups outside the core go with it. The
 * work is done on a solver of its own that holds nothing but the set, with the critical groups hard.
 */
public final class MusExtractor {
    private static final int LEAST_WORTH_REBUILDING = 200;

    private final int[] groups;
    private final boolean[] critical;
    private final boolean[] discarded;
    private final SubsetSolver solver;
    private final ModelRotation rotation;
    private final IntArrayList undecided = new IntArrayList();
    private int remaining;

    private MusExtractor(GroupedCnf whole, int[] groups, BitSet knownCritical, Meter meter) {
        this.groups = groups;
        GroupedCnf formula = whole.restrictedTo(groups, meter);
        critical = new boolean[groups.length];
        discarded = new boolean[groups.length];
        for (int i = 0; i < groups.length; i++) {
            critical[i] = knownCritical.get(groups[i]);
            if (!critical[i]) undecided.add(i);
        }
        solver = new SubsetSolver(formula, critical, meter);
        rotation = new ModelRotation(formula, discarded, meter);
        remaining = groups.length;
    }

    /**
     * Returns a MUS within the given groups, ascending. Later groups are tried for deletion first.
     *
     * @param critical groups known to lie in every MUS within them; grows by those found
     */
    public static int[] shrink(GroupedCnf formula, int[] unsatisfiable, BitSet critical, Meter meter) {
        int[] groups = unsatisfiable;
        while (!allMarked(groups, critical)) groups = new MusExtractor(formula, groups, critical, meter).run(critical);
        return SortedInts.of(groups);
    }

    /** For each group of a minimally unsatisfiable formula: the true variables of a model of all the others. */
    public static BitSet[] witnesses(GroupedCnf mus, Meter meter) {
        BitSet[] witnesses = new BitSet[mus.groups()];
        SubsetSolver solver = new SubsetSolver(mus, meter);
        ModelRotation rotation = new ModelRotation(mus, new boolean[mus.groups()], meter);
        IntArrayList open = IntArrayList.wrap(SortedInts.range(mus.groups()));
        while (!open.isEmpty()) {
            if (solver.solveViolating(new int[] {open.popInt()}, open, Meter.UNLIMITED) != Outcome.FOUND)
                throw new IllegalArgumentException("not minimal");
            rotation.rotate(solver.model(), group -> {
                if (witnesses[group] != null) return;
                witnesses[group] = rotation.trueVariables();
                solver.require(group);
            });
            open.removeIf(group -> witnesses[group] != null);
        }
        return witnesses;
    }

    private static boolean allMarked(int[] groups, BitSet marked) {
        for (int group : groups) {
            if (!marked.get(group)) return false;
        }
        return true;
    }

    /** Goes on until the set is minimal, or so much smaller that a fresh solver is the cheaper one. */
    private int[] run(BitSet knownCritical) {
        while (!undecided.isEmpty() && (groups.length < LEAST_WORTH_REBUILDING || 2 * remaining > groups.length)) {
            int candidate = undecided.popInt();
            if (solver.isSatisfiable(undecided)) {
                rotation.rotate(solver.model(), this::markCritical);
                undecided.removeIf(group -> critical[group]);
            } else {
                refine(candidate, solver.core());
            }
        }
        IntArrayList kept = new IntArrayList(remaining);
        for (int i = 0; i < groups.length; i++) {
            if (critical[i]) knownCritical.set(groups[i]);
            if (!discarded[i]) kept.add(groups[i]);
        }
        return kept.toIntArray();
    }

    private void markCritical(int group) {
        if (!critical[group]) solver.require(group);
        critical[group] = true;
    }

    private void refine(int candidate, int[] core) {
        discard(candidate);
        for (int i = 0; i < undecided.size(); i++) {
            if (!SortedInts.contains(core, undecided.getInt(i))) discard(undecided.getInt(i));
        }
        undecided.removeIf(group -> discarded[group]);
    }

    private void discard(int group) {
        discarded[group] = true;
        solver.discard(group);
        remaining--;
    }
}
