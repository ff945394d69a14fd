package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Decides whether a set of groups is satisfiable together with the hard clauses. */
public final class SubsetSolver {
    private static final int[] NO_GROUPS = {};

    private final GroupedCnf formula;
    private final Meter meter;
    private final FormulaSolver loaded;
    private final IntArrayList assumptions = new IntArrayList();

    private @Nullable ModelRotation rotation;

    public SubsetSolver(GroupedCnf formula, Meter meter) {
        this(formula, group -> true, meter);
    }

    /** The groups that are not soft are hard. */
    SubsetSolver(GroupedCnf formula, IntPredicate isSoft, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        loaded = FormulaSolver.withSelectors(formula, isSoft, meter);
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
        for (int i = 0; i < groups.size(); i++) assumptions.add(loaded.keeps(groups.getInt(i)));
        return loaded.solver.solve(assumptions, budget);
    }

    public boolean isSatisfiable(IntList groups) {
        return solve(groups, Meter.UNLIMITED) == Outcome.FOUND;
    }

    /** After an unsatisfiable call: some of its groups that are unsatisfiable already, ascending. */
    public int[] core() {
        return loaded.core();
    }

    /** After a satisfiable call: the model, over the formula's variables. */
    public Trail model() {
        return loaded.solver.trail();
    }

    /** After a satisfiable call: the groups that the model violates, ascending, which are a correction set. */
    public int[] violated() {
        return loaded.violated();
    }

    /** After a satisfiable call whose model violates one group: reports groups that correct the formula on their own. */
    public void rotate(IntConsumer correctsAlone) {
        if (rotation == null) rotation = new ModelRotation(formula, new boolean[formula.groups()], meter);
        rotation.rotate(model(), correctsAlone);
    }

    /** Makes a group hard for good. */
    void require(int group) {
        loaded.solver.addClause(loaded.keeps(group));
    }
}
