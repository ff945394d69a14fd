package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Tests the groups of an unsatisfiable formula from the last to the first, by leaving each out. A model proves the group
 * critical, and {@link ModelRotation} often proves more. Critical groups become hard. The questions here differ
 * in what they make of a refutation.
 *
 * <p>Where any MUS will do, {@link Deletion} is faster, as it needs no selectors. But it cannot count.
 */
public final class CriticalGroups implements Round {
    private final SubsetSolver solver;
    private final ModelRotation rotation;
    private final Meter meter;
    /** Ascending. */
    private final IntArrayList untested;

    private final BitSet critical = new BitSet();
    private final boolean[] discarded;

    /** Groups that are no candidates are hard. */
    CriticalGroups(GroupedCnf formula, IntPredicate isCandidate, Meter meter) {
        this.meter = meter;
        solver = new SubsetSolver(formula, isCandidate, meter);
        discarded = new boolean[formula.groups()];
        rotation = new ModelRotation(formula, discarded, meter);
        untested = IntArrayList.toList(IntStream.range(0, formula.groups()).filter(isCandidate));
    }

    /**
     * Groups that are in every MUS: those that are found before the calls since the last find have taken the budget. Any
     * engine would repeat the work of each find for each MUS, so there is no limit to the whole. A core shows that no
     * group outside it is one, and these become hard too.
     */
    public static BitSet inEveryMus(GroupedCnf formula, BitSet candidates, long budget, Meter meter) {
        CriticalGroups search = new CriticalGroups(formula, candidates::get, meter);
        for (long end = meter.after(budget); !search.untested.isEmpty() && !meter.reached(end); ) {
            Outcome outcome = search.testLast(false, meter.until(end), group -> {});
            if (outcome == Outcome.FOUND) end = meter.after(budget);
            if (outcome != Outcome.NONE) continue;
            int[] core = search.solver.core();
            search.harden(group -> !SortedInts.contains(core, group));
        }
        return search.critical;
    }

    /** For each group of a minimally unsatisfiable formula: the true variables of a model of all the others. */
    public static BitSet[] witnesses(GroupedCnf mus, Meter meter) {
        BitSet[] witnesses = new BitSet[mus.groups()];
        if (forEachWitness(mus, (model, group) -> witnesses[group] = model, meter)
                .isPresent()) throw new IllegalArgumentException("not minimal");
        return witnesses;
    }

    /** As {@link #witnesses}, each as it is found. Stops at the first group that is not needed, and returns it. */
    public static OptionalInt forEachWitness(GroupedCnf unsatisfiable, ObjIntConsumer<BitSet> witness, Meter meter) {
        CriticalGroups search = new CriticalGroups(unsatisfiable, group -> true, meter);
        IntConsumer report = group -> witness.accept(search.rotation.trueVariables(), group);
        while (!search.untested.isEmpty()) {
            if (search.testLast(true, Meter.UNLIMITED, report) != Outcome.FOUND)
                return OptionalInt.of(search.untested.topInt());
        }
        return OptionalInt.empty();
    }

    /**
     * The MUS that QuickXplain finds (Junker 2004), from any unsatisfiable set. Both are ascending. A core may not
     * discard the earlier groups outside it, which could yet stand in for a later one; but each of them goes without a
     * call when its turn comes.
     */
    public static int[] preferredMus(GroupedCnf formula, int[] anyCore, Meter meter) {
        CriticalGroups search = new CriticalGroups(formula, group -> true, meter);
        for (int[] core = anyCore; !search.untested.isEmpty(); ) {
            meter.spend(4);
            if (SortedInts.contains(core, search.untested.topInt())) {
                if (search.testLast(false, Meter.UNLIMITED, group -> {}) == Outcome.FOUND) continue;
                core = search.solver.core();
            }
            search.discarded[search.untested.popInt()] = true;
        }
        return search.critical.stream().toArray();
    }

    /** Refutes the whole formula, and discards the candidates that this does not need. Returns how many are left. */
    int trim() {
        if (solver.isSatisfiable(untested)) throw new IllegalArgumentException("the groups are satisfiable");
        discardOutsideCore();
        return untested.size();
    }

    /** Tests all candidates, and discards those that a refutation does not need. */
    void delete() {
        while (!untested.isEmpty()) {
            if (testLast(false, Meter.UNLIMITED, group -> {}) == Outcome.NONE) discardOutsideCore();
        }
    }

    private void discardOutsideCore() {
        int[] core = solver.core();
        untested.forEach(group -> discarded[group] = !SortedInts.contains(core, group));
        untested.removeIf(group -> discarded[group]);
    }

    @Override
    public boolean isCritical(int group) {
        return critical.get(group);
    }

    @Override
    public boolean isDiscarded(int group) {
        return discarded[group];
    }

    /** Solves without the last untested group, which stays untested unless there is a model. */
    private Outcome testLast(boolean assumesViolation, long budget, IntConsumer newlyCritical) {
        int last = untested.popInt();
        meter.spend(untested.size());
        int[] violated = assumesViolation ? new int[] {last} : IntArrays.EMPTY_ARRAY;
        Outcome outcome = solver.solveViolating(violated, untested, budget);
        untested.push(last);
        if (outcome != Outcome.FOUND) return outcome;
        rotation.rotate(solver.model(), group -> {
            if (!critical.get(group)) newlyCritical.accept(group);
            critical.set(group);
        });
        if (!critical.get(last)) throw new IllegalArgumentException("the groups are satisfiable");
        harden(critical::get);
        return outcome;
    }

    private void harden(IntPredicate isSettled) {
        untested.intStream().filter(isSettled).forEach(solver::require);
        untested.removeIf(isSettled);
    }
}
