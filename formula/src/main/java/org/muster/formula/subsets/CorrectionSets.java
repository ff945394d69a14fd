package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.asp.MinimalModels;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Lists the minimal correction sets (MCSes) of a formula, as the minimal models of "each group holds or is dropped". The
 * solver decides first to keep the groups, so what a model drops is minimal. A satisfiable formula has one MCS, the
 * empty set; unsatisfiable hard clauses leave none.
 */
public final class CorrectionSets {
    private static final int NO_GROUP = -1;

    private final GroupedCnf formula;
    private final Meter meter;
    private final FormulaSolver relaxed;
    private final MinimalModels models;
    /** What {@link #next} assumes. */
    private final IntArrayList focus = new IntArrayList();

    private final IntArrayList assumptions = new IntArrayList();
    private int required = NO_GROUP;
    /** A set that is minimal among those whose models violate the required group, but may do without it. */
    private int @Nullable [] candidate;

    private int[] current = {};

    private final SplittableRandom random = new SplittableRandom(0);
    private long firstPatience = Meter.UNLIMITED;
    /** The work without an answer that leads to a shuffle, and how much of it is done. */
    private long patience = Meter.UNLIMITED;

    private long stuck;
    private @Nullable NearModels nearModels;

    /** In any order. This is the cheapest to set up. */
    public CorrectionSets(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        relaxed = FormulaSolver.relaxed(formula, meter);
        int[] guards = new int[formula.groups()];
        Arrays.setAll(guards, group -> Literals.variable(relaxed.drops(group)));
        models = new MinimalModels(relaxed.solver, guards, focus);
    }

    /**
     * Keeps groups of higher priority first. Priorities are positive; if they are distinct, the MCSes come in
     * lexicographic order.
     */
    public static CorrectionSets byPriority(GroupedCnf formula, IntUnaryOperator priorities, Meter meter) {
        CorrectionSets sets = new CorrectionSets(formula, meter);
        sets.relaxed.dropOnlyViolated();
        for (int group = 0; group < formula.groups(); group++) {
            meter.spend(10);
            sets.relaxed.solver.prefer(sets.relaxed.keeps(group), priorities.applyAsInt(group));
        }
        sets.firstPatience = FormulaTuning.CORRECTION_PATIENCE;
        sets.patience = FormulaTuning.CORRECTION_PATIENCE;
        return sets;
    }

    /** As many MCSes as the limit and the budget allow. */
    public static List<int[]> some(GroupedCnf formula, int limit, long budget, Meter meter) {
        long end = meter.after(budget);
        CorrectionSets sets = new CorrectionSets(formula, meter);
        List<int[]> found = new ArrayList<>();
        while (found.size() < limit && !meter.reached(end) && sets.next(meter.until(end)) == Outcome.FOUND) {
            found.add(sets.current());
        }
        return found;
    }

    /** Before the first call: makes {@link #next} give only the MCSes that hold a group. */
    public void require(int group) {
        required = group;
        focus.add(relaxed.violates(group));
    }

    /**
     * From now on, lists the correction sets that are minimal among those with a model that violates these groups. The
     * search starts from an assignment, given by its true variables.
     */
    public void focusOn(int[] violated, BitSet start) {
        focus.clear();
        for (int group : violated) {
            focus.add(relaxed.drops(group));
            formula.addViolation(group, focus);
        }
        startFrom(start);
    }

    /** Makes the search start from an assignment, given by its true variables. */
    public void startFrom(BitSet assignment) {
        relaxed.startFrom(assignment);
    }

    /** Looks for an MCS that it has not given, and that is not excluded. */
    public Outcome next(long budget) {
        long end = meter.after(budget);
        while (true) {
            if (candidate == null) {
                Outcome outcome = patiently(models::next, formula.hasSums(), meter.until(end));
                if (outcome != Outcome.FOUND) return outcome;
                current = models.current().toIntArray();
                for (int i = 0; i < current.length; i++) current[i] -= formula.variables();
                if (required == NO_GROUP) return outcome;
                candidate = current;
            }
            Outcome shorter = within(SortedInts.without(candidate, required), meter.until(end));
            if (shorter == Outcome.PAUSED) return shorter;
            if (shorter == Outcome.NONE) current = candidate;
            candidate = null;
            if (shorter == Outcome.NONE) return Outcome.FOUND;
            exclude(current);
            if (meter.reached(end)) return Outcome.PAUSED;
        }
    }

    /** Looks for any MCS within some groups, which are ascending. */
    public Outcome within(int[] allowed, long budget) {
        IntArrayList kept = new IntArrayList(formula.groups());
        for (int group = 0; group < formula.groups(); group++) {
            if (!SortedInts.contains(allowed, group)) kept.add(group);
        }
        return keeping(kept, budget);
    }

    /** Looks for any MCS without these groups. Calls that share a prefix of them share its propagation. */
    public Outcome keeping(IntList kept, long budget) {
        meter.spend(kept.size());
        assumptions.clear();
        for (int i = 0; i < kept.size(); i++) assumptions.add(relaxed.keeps(kept.getInt(i)));
        Outcome outcome = patiently(share -> relaxed.solver.solve(assumptions, share), false, budget);
        if (outcome == Outcome.FOUND) current = relaxed.dropped(model()::isTrue);
        return outcome;
    }

    /** The groups that are kept first decide how hard the rest is, and restarts keep to them. A shuffle does not. */
    private Outcome patiently(LongFunction<Outcome> search, boolean aims, long budget) {
        long end = meter.after(budget);
        do {
            if (stuck >= patience) {
                shuffle(random);
                if (aims) aim();
                stuck = 0;
                patience += patience / 3;
            }
            long start = meter.spent();
            Outcome outcome = search.apply(Math.min(meter.until(end), patience - stuck));
            stuck += meter.spent() - start;
            if (outcome == Outcome.PAUSED) continue;
            stuck = 0;
            patience = firstPatience;
            return outcome;
        } while (!meter.reached(end));
        return Outcome.PAUSED;
    }

    /** Keeps first the groups that one assignment satisfies. Each of the others takes a hard proof, so they should be few. */
    private void aim() {
        if (nearModels == null) nearModels = new NearModels(formula, meter);
        nearModels.next(patience / 2);
        for (int group = 0; group < formula.groups(); group++)
            relaxed.solver.postpone(Literals.variable(relaxed.keeps(group)), nearModels.violatedGroups.get(group));
        startFrom(nearModels.trueVariables);
    }

    /** The MCS just found, ascending. */
    public int[] current() {
        return current;
    }

    /** A model of all but the MCS just found, unless that had to hold a required group. */
    public Trail model() {
        return relaxed.solver.trail();
    }

    /** Makes the next MCS independent of the last, where it would otherwise be a near relative. */
    public void shuffle(SplittableRandom source) {
        relaxed.solver.shuffle(source);
    }

    /** Skips a correction set that is known already, and its supersets. */
    public void exclude(int[] known) {
        relaxed.block(known);
    }
}
