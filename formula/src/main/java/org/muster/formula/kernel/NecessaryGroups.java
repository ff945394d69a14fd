package org.muster.formula.kernel;

import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.ModelRotation;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Finds the groups that are in every MUS, which are those without which the rest is satisfiable. A model proves that of
 * one group, and its rotations of many; a core disproves it of all groups outside. Either way the group becomes hard.
 */
final class NecessaryGroups {
    private final GroupedCnf formula;
    private final Solver solver;
    private final ModelRotation rotation;
    private final BitSet necessary = new BitSet();
    private final BitSet open = new BitSet();
    private final Meter meter;

    private NecessaryGroups(GroupedCnf formula, BitSet candidates, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        open.or(candidates);
        solver = new Solver(formula.variables(), meter);
        for (int group = 0; group < formula.groups(); group++) solver.addSelector();
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            boolean isOpen = owner != GroupedCnf.HARD && open.get(owner);
            solver.addClause(isOpen ? formula.guarded(clause, false) : formula.clauses()[clause]);
        }
        rotation = new ModelRotation(formula, new boolean[formula.groups()], meter);
    }

    /**
     * Those that are found before one call takes more than the budget, or the calls since the last find do. Any engine
     * would repeat the work of each find for each MUS, so there is no limit to the whole.
     */
    static BitSet among(BitSet candidates, GroupedCnf formula, long budget, Meter meter) {
        NecessaryGroups search = new NecessaryGroups(formula, candidates, meter);
        for (long end = meter.after(budget); !search.open.isEmpty() && !meter.reached(end); ) {
            if (search.test(search.open.length() - 1, meter.until(end)) == Outcome.FOUND) end = meter.after(budget);
        }
        return search.necessary;
    }

    private Outcome test(int group, long budget) {
        IntArrayList others = new IntArrayList();
        for (int other = open.nextSetBit(0); other < group; other = open.nextSetBit(other + 1))
            others.add(selector(other));
        meter.spend(others.size());
        Outcome outcome = solver.solve(others, budget);
        BitSet settled = new BitSet();
        if (outcome == Outcome.FOUND) {
            rotation.rotate(solver.trail(), settled::set);
            necessary.or(settled);
            settled.set(group);
        } else if (outcome == Outcome.NONE) {
            settled.or(open);
            solver.core().forEach(literal -> settled.clear(variable(literal) - formula.variables()));
        }
        settled.and(open);
        settled.stream().forEach(member -> solver.addClause(selector(member)));
        open.andNot(settled);
        return outcome;
    }

    private int selector(int group) {
        return positive(formula.variables() + group);
    }
}
