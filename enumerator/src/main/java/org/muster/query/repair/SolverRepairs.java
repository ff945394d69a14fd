package org.muster.query.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionRotation;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.run.GroupFilter;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * The MCSes of a formula, one by one. A SAT call finds one, and others a core for each of its members. From its model a
 * {@link CorrectionRotation} then finds new correction sets nearby, and keeps those that the cores so far prove minimal.
 */
final class SolverRepairs {
    private final GroupedCnf formula;
    private final GroupFilter filter;
    private final Meter meter;
    private final CorrectionSets corrections;
    private final CoreIndex cores;
    private final Set<int[]> given = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private final List<int[]> unblocked = new ArrayList<>();
    private @Nullable SubsetSolver refuter;
    private @Nullable CorrectionRotation rotation;
    private int[] current = {};
    private boolean isFromCall;
    private long calls;
    private long callWork;
    private long rotationWork;

    SolverRepairs(GroupedCnf formula, GroupFilter filter, IntUnaryOperator priorities, Meter meter) {
        this.formula = formula;
        this.filter = filter;
        this.meter = meter;
        corrections = filter.correctionSets(formula, priorities, meter);

        cores = new CoreIndex(formula.groups(), meter);
    }

    Outcome next(long budget) {
        long start = meter.spent();
        if (isFromCall && rotationPays()) startRotation(budget);
        isFromCall = false;
        Outcome outcome = rotation == null ? Outcome.NONE : rotate(rotation, budget);
        rotationWork += meter.spent() - start;
        if (outcome == Outcome.NONE) outcome = call(budget);
        if (outcome != Outcome.FOUND) return outcome;
        given.add(current);
        if (!isFromCall) unblocked.add(current);
        return outcome;
    }

    /** Rotation may take as much work as SAT calls would have taken for all sets so far. */
    private boolean rotationPays() {
        return rotationWork <= (double) callWork / calls * given.size();
    }

    private Outcome call(long budget) {
        long start = meter.spent();
        unblocked.forEach(corrections::exclude);
        unblocked.clear();
        Outcome outcome = corrections.next(budget);
        callWork += meter.spent() - start;
        isFromCall = outcome == Outcome.FOUND;
        if (isFromCall) calls++;
        current = corrections.current();
        return outcome;
    }

    private void startRotation(long budget) {
        if (!filter.passesAll() && corrections.within(current, budget) != Outcome.FOUND) return;
        if (rotation == null) rotation = new CorrectionRotation(formula, meter);
        rotation.start(corrections.model());
        addCores(budget + callWork / calls);
    }

    private void addCores(long budget) {
        if (refuter == null) refuter = new SubsetSolver(formula, meter);
        IntArrayList kept = new IntArrayList();
        for (int member : current) {
            if (cores.provesNeeded(member, current)) continue;
            if (kept.isEmpty()) {
                kept.addElements(0, SortedInts.range(formula.groups()));
                kept.removeIf(group -> SortedInts.contains(current, group));
            }
            kept.push(member);
            meter.spend(kept.size() / 2);
            if (refuter.solve(kept, budget) == Outcome.NONE) cores.add(refuter.core());
            kept.popInt();
        }
    }

    private Outcome rotate(CorrectionRotation walk, long budget) {
        for (long end = meter.after(budget); !walk.isOver(); ) {
            int[] found = walk.step(this::isNewAndWanted);
            if (found != null) {
                current = found;
                return Outcome.FOUND;
            }
            if (meter.reached(end)) return Outcome.PAUSED;
        }
        return Outcome.NONE;
    }

    private boolean isNewAndWanted(int[] correction) {
        return filter.passes(correction) && !hasGiven(correction) && cores.provesMinimal(correction);
    }

    /** For an ascending set. */
    boolean hasGiven(int[] correction) {
        meter.spend(20 + correction.length);
        return given.contains(correction);
    }

    /** The MCS just found, ascending. That of a satisfiable formula is empty. */
    int[] current() {
        return current;
    }
}
