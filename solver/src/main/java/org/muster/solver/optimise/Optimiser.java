package org.muster.solver.optimise;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.work.SolverTuning.CORE_SHRINK_WORK_PER_VARIABLE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Finds a model of least cost, the cost being the weight of its true literals. It assumes the terms of the {@link
 * Objective} false, heavy ones first (Ansótegui, Bonet, Gabàs and Levy 2012): each core raises the lower bound, and
 * each model may lower the upper one.
 *
 * <p>Unless told to {@link #harden} or {@link #descend}, it adds only definitions of new variables to the solver. So the solver may serve
 * others meanwhile and afterwards, and the lower bound outlives new clauses.
 */
public final class Optimiser {
    private final Solver solver;
    private final Meter meter;
    private final Objective objective;
    private final Incumbent best;
    private final IntArrayList assumptions;
    private final int given;

    /** The least weight of the terms that are assumed false, or 0 before there is a model, while none is. */
    private long stratum;

    /** The terms of the stratum, heaviest first, or null if they must be collected anew. */
    private @Nullable IntArrayList assumed;

    /** It fades while cores prove minimal as they come. */
    private long shrinkWorkPerVariable = CORE_SHRINK_WORK_PER_VARIABLE;

    private long workOnStratum;
    private boolean hasNoModel;

    /** The upper bound, and its distance from the lower, when {@link #descend} last added constraints. */
    private @Nullable BigInteger boundedCost;

    private BigInteger boundedGap = BigInteger.ZERO;

    /** No weight may be negative. A literal may occur twice, or with its negation. */
    public Optimiser(Solver solver, int[] literals, long[] weights, Meter meter) {
        this(solver, literals, weights, IntList.of(), meter);
    }

    /** Considers only the models in which some literals, the conditions, hold. */
    public Optimiser(Solver solver, int[] literals, long[] weights, IntList conditions, Meter meter) {
        this.solver = solver;
        this.meter = meter;
        best = new Incumbent(solver, meter);
        assumptions = new IntArrayList(conditions);
        given = conditions.size();
        objective = new Objective(solver);
        solver.propagateFacts();
        for (int i = 0; i < literals.length; i++) add(literals[i], weights[i]);
    }

    /** Adds to the cost, and forgets the best model. */
    public void add(int literal, long weight) {
        if (weight < 0) throw new IllegalArgumentException("negative weight " + weight);
        meter.spend(10);
        objective.add(literal, weight);
        best.add(literal, weight);
        solver.setPhase(not(literal));
        assumed = null;
        if (best.cost() != null) reopen();
    }

    /** FOUND once the best model is proven optimal, NONE if there is no model. */
    public Outcome solve(long budget) {
        long end = meter.after(budget);
        Outcome outcome = Outcome.FOUND;
        while (outcome == Outcome.FOUND) outcome = improve(meter.until(end));
        return isOptimal() ? Outcome.FOUND : outcome;
    }

    /** FOUND as soon as there is a better model than before, NONE once it is proven that there is none. */
    public Outcome improve(long budget) {
        long end = meter.after(budget);
        BigInteger before = best.cost();
        while (!hasNoModel && !isOptimal()) {
            step(meter.until(end));
            BigInteger now = best.cost();
            if (now != null && !now.equals(before)) return Outcome.FOUND;
            if (meter.reached(end) && !hasNoModel && !isOptimal()) return Outcome.PAUSED;
        }
        return Outcome.NONE;
    }

    private void step(long budget) {
        if (assumed == null) {
            objective.absorbFacts();
            assumed = stratum == 0 ? new IntArrayList() : heaviestFirst(objective.from(stratum));
        }
        IntArrayList terms = assumed;
        long start = meter.spent();
        Outcome outcome = solveWithout(terms, budget);
        workOnStratum += meter.spent() - start;
        if (outcome == Outcome.PAUSED) return;
        long effort = workOnStratum + shrinkWorkPerVariable * solver.variables();
        workOnStratum = 0;
        if (outcome == Outcome.NONE) takeCore(terms, effort);
        else if (!isOptimal()) widen(effort);
    }

    private void takeCore(IntArrayList terms, long budget) {
        IntArrayList core = core();
        int found = core.size();
        shrink(core, budget);
        shrinkWorkPerVariable = core.size() < found ? CORE_SHRINK_WORK_PER_VARIABLE : shrinkWorkPerVariable * 7 / 8;
        hasNoModel = core.isEmpty();
        if (hasNoModel) return;
        objective.relax(core.toIntArray());
        core.removeIf(term -> objective.weight(term) >= stratum);
        terms.removeIf(new IntOpenHashSet(core)::contains);
    }

    private IntArrayList heaviestFirst(IntArrayList terms) {
        meter.spend(10L * terms.size());
        IntArrays.stableSort(
                terms.elements(), 0, terms.size(), (a, b) -> Long.compare(objective.weight(b), objective.weight(a)));
        return terms;
    }

    private Outcome solveWithout(IntList terms, long budget) {
        assumptions.size(given);
        for (int i = 0; i < terms.size(); i++) assumptions.add(not(terms.getInt(i)));
        meter.spend(terms.size());
        Outcome outcome = solver.solve(assumptions, budget);
        if (outcome == Outcome.FOUND) best.offer();
        return outcome;
    }

    /** The terms in the solver's core. */
    private IntArrayList core() {
        IntArrayList terms = new IntArrayList();
        for (int i = 0; i < solver.core().size(); i++) {
            int literal = not(solver.core().getInt(i));
            if (objective.weight(literal) > 0) terms.add(literal);
        }
        return terms;
    }

    /** Tries to do without each term, lightest first: a small core makes a small sum, and a heavy one a large step. */
    private void shrink(IntArrayList core, long budget) {
        long end = meter.after(budget);
        IntArrayList terms = heaviestFirst(core);
        for (int needed = 0; needed < terms.size() && terms.size() > 1 && !meter.reached(end) && !isOptimal(); ) {
            int place = terms.size() - 1 - needed;
            int candidate = terms.removeInt(place);
            if (solveWithout(terms, meter.until(end) / 4) == Outcome.NONE) {
                terms.retainAll(new IntOpenHashSet(core()));
            } else {
                terms.add(place, candidate);
                needed++;
            }
        }
    }

    /** After a model of the stratum: adds the terms held back or, if there are none, lighter ones that it pays for. */
    private void widen(long budget) {
        meter.spend(4L * objective.size());
        assumed = null;
        long heaviestPaid = 0;
        for (int term : objective.from(1)) {
            if (stratum == 0 || solver.trail().isTrue(term))
                heaviestPaid = Math.max(heaviestPaid, objective.weight(term));
        }
        IntArrayList added = objective.complete();
        if (added.isEmpty() || stratum == 0) stratum = heaviestPaid / 2 + 1;
        exhaust(added, budget);
    }

    /** Raises each new sum as far as it is easy to see that it must go, with no other term in the way. */
    private void exhaust(IntArrayList terms, long budget) {
        long end = meter.after(budget);
        for (int i = 0; i < terms.size() && !meter.reached(end) && !isOptimal(); i++) {
            if (solveWithout(terms.subList(i, i + 1), meter.until(end) / 4) != Outcome.NONE) continue;
            objective.relax(new int[] {terms.getInt(i)});
            terms.addAll(objective.complete());
        }
    }

    /**
     * As {@link #improve}, from above, and for a caller that wants just one optimum: it excludes for good all models
     * that are no better than the best. Where diverse weights have split into many small ones, that ends a proof which
     * cores would only creep towards (Berg, Demirović and Stuckey 2019). The bound also holds for the rewritten sum,
     * where it is far tighter.
     */
    public Outcome descend(long budget) {
        BigInteger upper = best.cost();
        if (upper == null || isOptimal()) return improve(budget);
        BigInteger gap = upper.subtract(lowerBound());
        if (!upper.equals(boundedCost) || gap.shiftLeft(1).compareTo(boundedGap) < 0) {
            objective.complete();
            assumed = null;
            if (!best.requireBetter()) return improve(budget);
            IntArrayList terms = objective.from(1);
            Bounds.requireBelow(
                    solver,
                    terms,
                    LongList.of(terms.intStream().mapToLong(objective::weight).toArray()),
                    gap);
            boundedCost = upper;
            boundedGap = gap;
        }
        Outcome outcome = solveWithout(IntList.of(), budget);
        hasNoModel = outcome == Outcome.NONE;
        return outcome;
    }

    /** No model costs less. */
    public BigInteger lowerBound() {
        BigInteger upper = best.cost();
        if (upper == null) return objective.constant();
        return hasNoModel ? upper : upper.min(objective.constant());
    }

    public boolean isOptimal() {
        return lowerBound().equals(best.cost());
    }

    /** Whether the best model makes a literal true, which must be older than that model. */
    public boolean isTrue(int literal) {
        return best.isTrue(literal);
    }

    /** Forgets the best model, as is needed after clauses that may exclude it. */
    public void reopen() {
        best.forget();
        stratum = Long.MAX_VALUE;
        assumed = null;
    }

    /**
     * Adds clauses that exclude only models dearer than the best, and all of those once it is optimal. That speeds the
     * search up, and keeps the optimum while a next objective is minimised. The conditions must hold for good.
     */
    public void harden() {
        BigInteger upper = best.cost();
        if (upper == null) return;
        if (isOptimal()) objective.complete();
        BigInteger tooHeavy = upper.subtract(lowerBound()).add(BigInteger.ONE);
        if (tooHeavy.bitLength() >= Long.SIZE) return;
        meter.spend(objective.size());
        IntArrayList heavy = objective.from(tooHeavy.longValue());
        heavy.forEach(objective::forbid);
        if (!heavy.isEmpty()) assumed = null;
    }
}
