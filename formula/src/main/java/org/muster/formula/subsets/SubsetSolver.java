package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** Decides whether a set of groups is satisfiable together with the hard clauses. */
public final class SubsetSolver {
    private static final int[] NO_GROUPS = {};

    private final GroupedCnf formula;
    private final Meter meter;
    private final Solver solver;
    private final IntArrayList assumptions = new IntArrayList();

    private @Nullable ModelRotation rotation;

    public SubsetSolver(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        solver = new Solver(0, meter);
        solver.reserve(formula.variables() + formula.groups());
        for (int i = 0; i < formula.variables(); i++) solver.addVariable();
        for (int group = 0; group < formula.groups(); group++) solver.addSelector();
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            solver.addClause(formula.guarded(clause, false));
        }
    }

    private int selector(int group) {
        return formula.variables() + group;
    }

    /** Calls that share a prefix of the groups share its propagation. */
    public Outcome solve(IntList groups, long budget) {
        return solveViolating(NO_GROUPS, groups, budget);
    }

    /**
     * As {@link #solve}, for groups whose models are known to violate some others. Saying so fixes their variables, and
     * often leaves only a local proof to find. A core is then one only together with that knowledge.
     */
    public Outcome solveViolating(int[] violated, IntList groups, long budget) {
        assumptions.clear();
        for (int group : violated) formula.addViolation(group, assumptions);
        for (int i = 0; i < groups.size(); i++) assumptions.add(positive(selector(groups.getInt(i))));
        return solver.solve(assumptions, budget);
    }

    public boolean isSatisfiable(IntList groups) {
        return solve(groups, Meter.UNLIMITED) == Outcome.FOUND;
    }

    /** After an unsatisfiable call: some of its groups that are unsatisfiable already, ascending. */
    public int[] core() {
        IntArrayList groups = new IntArrayList();
        for (int i = 0; i < solver.core().size(); i++) {
            int group = Literals.variable(solver.core().getInt(i)) - formula.variables();
            if (group >= 0) groups.add(group);
        }
        return SortedInts.of(groups.toIntArray());
    }

    /** After a satisfiable call: the model, over the formula's variables. */
    public Trail model() {
        return solver.trail();
    }

    /** After a satisfiable call: the groups that the model violates, ascending, which are a correction set. */
    public int[] violated() {
        IntArrayList groups = new IntArrayList();
        for (int clause = formula.endClause(GroupedCnf.HARD); clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            if ((groups.isEmpty() || groups.topInt() != owner) && !isSatisfied(formula.clauses()[clause]))
                groups.add(owner);
        }
        meter.spend(formula.clauses().length);
        return groups.toIntArray();
    }

    /** After a satisfiable call whose model violates one group: reports groups that correct the formula on their own. */
    public void rotate(IntConsumer correctsAlone) {
        if (rotation == null) rotation = new ModelRotation(formula, new boolean[formula.groups()], meter);
        rotation.rotate(model(), correctsAlone);
    }

    private boolean isSatisfied(int[] clause) {
        for (int literal : clause) {
            if (solver.trail().isTrue(literal)) return true;
        }
        return false;
    }

    /** Makes a group hard for good. */
    void require(int group) {
        solver.addClause(positive(selector(group)));
    }
}
