package org.muster.query.search;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Finds minimal correction sets. The solver decides first to keep the groups, those of higher priority before the
 * others, so what a model drops is minimal. With distinct priorities it is also lexicographically best.
 */
public final class Corrector {
    private static final long FIRST_PATIENCE = 2_000_000;

    private final int groups;
    private final Relaxation relaxation;
    private final Meter meter;
    private final IntArrayList assumptions = new IntArrayList();
    private final int required;
    private final IntList violation;

    /** A set that is minimal among those whose models violate the required group, but may do without it. */
    private int @Nullable [] candidate;

    private int[] current = {};

    /** The work since the last answer or shuffle, and how much of it leads to a shuffle. */
    private long stuck;

    private long patience = FIRST_PATIENCE;
    private final SplittableRandom random = new SplittableRandom(0);

    /** The required group is -1 if there is none. Priorities are positive. */
    public Corrector(GroupedCnf formula, int required, IntUnaryOperator priorities, Meter meter) {
        groups = formula.groups();
        this.required = required;
        this.meter = meter;
        relaxation = new Relaxation(formula, meter);
        violation = required < 0 ? IntList.of() : IntList.of(relaxation.violates(required));
        relaxation.dropOnlyViolated();
        for (int group = 0; group < groups; group++) {
            meter.spend(10);
            relaxation.solver.prefer(not(relaxation.drops(group)), priorities.applyAsInt(group));
        }
    }

    /** Looks for an MCS that holds the required group, and that is not blocked. */
    public Outcome next(long budget) {
        long end = meter.after(budget);
        while (true) {
            if (candidate == null) {
                Outcome outcome = solve(violation, meter.until(end));
                if (outcome != Outcome.FOUND) return outcome;
                candidate = current;
            }
            Outcome shorter =
                    required < 0 ? Outcome.NONE : within(SortedInts.without(candidate, required), meter.until(end));
            if (shorter == Outcome.PAUSED) return shorter;
            if (shorter == Outcome.NONE) current = candidate;
            candidate = null;
            if (shorter == Outcome.NONE) return Outcome.FOUND;
            block(current);
            if (meter.reached(end)) return Outcome.PAUSED;
        }
    }

    /** Looks for any MCS within some groups, which are ascending. */
    public Outcome within(int[] allowed, long budget) {
        IntArrayList kept = new IntArrayList(groups);
        for (int group = 0; group < groups; group++) {
            if (!SortedInts.contains(allowed, group)) kept.add(group);
        }
        return keeping(kept, budget);
    }

    /** Looks for any MCS without these groups. Calls that share a prefix of them share its propagation. */
    public Outcome keeping(IntList kept, long budget) {
        meter.spend(kept.size());
        assumptions.clear();
        for (int i = 0; i < kept.size(); i++) assumptions.add(not(relaxation.drops(kept.getInt(i))));
        return solve(assumptions, budget);
    }

    private Outcome solve(IntList assumed, long budget) {
        long end = meter.after(budget);
        Outcome outcome = Outcome.PAUSED;
        while (outcome == Outcome.PAUSED) {
            if (stuck >= patience) shuffle();
            long start = meter.spent();
            outcome = relaxation.solver.solve(assumed, Math.min(meter.until(end), patience - stuck));
            stuck += meter.spent() - start;
            if (meter.reached(end)) break;
        }
        if (outcome != Outcome.PAUSED) {
            stuck = 0;
            patience = FIRST_PATIENCE;
        }
        if (outcome == Outcome.FOUND) current = relaxation.dropped(model()::isTrue);
        return outcome;
    }

    /** Which groups are kept first decides whether the rest is easy, and restarts keep to their choice. */
    private void shuffle() {
        relaxation.solver.shuffle(random);
        stuck = 0;
        patience += patience / 3;
    }

    /** Excludes the supersets of a set from now on. */
    public void block(int[] correction) {
        relaxation.block(correction);
    }

    /** The MCS just found, ascending. */
    public int[] current() {
        return current;
    }

    /** A model of all but the MCS just found, unless that had to hold the required group. */
    public Trail model() {
        return relaxation.solver.trail();
    }
}
