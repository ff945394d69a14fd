package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.muster.solver.cutting.CuttingPlanes;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * One question for cutting planes: some given literals, and the groups that a search has chosen to keep, in its order. If they
 * fail, it bisects for the core that ends earliest among the choices. A search that keeps groups greedily must give up just that
 * choice. Any later core would only lead it to the next, and a roster has exponentially many.
 */
final class PrefixSearch {
    private final CuttingPlanes solver;
    private final IntList given;
    private final IntList choices;
    private final Meter meter;
    private final IntArrayList assumptions = new IntArrayList();
    private final IntArrayList core = new IntArrayList();
    /** So many choices are known to hold, and so many to fail. The next call tries a number in between. */
    private int holding;

    private int failing = Integer.MAX_VALUE;
    private int tried;

    /** The first so many choices are believed to hold. If they do not, the core is still sound. */
    PrefixSearch(CuttingPlanes solver, IntList given, IntList choices, int holding, Meter meter) {
        this.solver = solver;
        this.given = given;
        this.choices = choices;
        this.holding = holding;
        this.meter = meter;
        tryFirst(choices.size());
    }

    private void tryFirst(int count) {
        tried = count;
        assumptions.clear();
        assumptions.addAll(given);
        for (int i = 0; i < choices.size(); i++)
            assumptions.add(i < count ? choices.getInt(i) : not(choices.getInt(i)));
        meter.spend(assumptions.size());
    }

    /** FOUND if all hold, and the solver then has the model. */
    Outcome run(long budget) {
        long end = meter.after(budget);
        while (true) {
            Outcome outcome = solver.solve(assumptions, meter.until(end));
            if (outcome == Outcome.PAUSED || (outcome == Outcome.FOUND && tried == choices.size())) return outcome;
            if (outcome == Outcome.FOUND) holding = tried;
            else takeCore();
            if (failing <= holding + 1) return Outcome.NONE;
            tryFirst((holding + failing) / 2);
            if (meter.reached(end)) return Outcome.PAUSED;
        }
    }

    private void takeCore() {
        core.clear();
        core.addAll(solver.core());
        IntSet members = new IntOpenHashSet(core);
        failing = tried;
        while (failing > 0 && !members.contains(choices.getInt(failing - 1))) failing--;
    }

    IntList core() {
        return core;
    }

    /** The number of choices with which another question starts that are known to hold. */
    int holdingAmong(IntList others) {
        int shared = 0;
        while (shared < Math.min(holding, others.size()) && others.getInt(shared) == choices.getInt(shared)) shared++;
        return shared;
    }
}
