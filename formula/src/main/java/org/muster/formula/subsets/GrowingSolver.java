package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.renamed;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** As a {@link SubsetSolver}, for groups that arrive between the calls. Its variables keep the caller's numbers. */
public final class GrowingSolver {
    private final Solver solver;
    private final Meter meter;
    /** All that was added, for the {@link CountingPartner}, which is built anew after each growth if it is needed. */
    private final GroupedCnf.Builder formula;

    private final IntArrayList selectors = new IntArrayList();
    private long size;
    private boolean hasSums;
    private boolean hasGrown;

    public GrowingSolver(int variables, Meter meter) {
        this.meter = meter;
        solver = new Solver(variables, meter);
        formula = new GroupedCnf.Builder(meter);
    }

    /** Returns the first of them. */
    public int addVariables(int count) {
        int first = solver.variables();
        for (int i = 0; i < count; i++) solver.addVariable();
        return first;
    }

    /** Makes the search try this literal first. */
    public void suggest(int literal) {
        solver.setPhase(literal);
    }

    /** Returns the literal that makes a soft group hold, and {@link Literals#NONE} for hard clauses and sums. */
    public int add(List<int[]> clauses, List<Inequality> sums, boolean isSoft) {
        int group = isSoft ? selectors.size() : GroupedCnf.HARD;
        int selector = isSoft ? positive(solver.addSelector()) : Literals.NONE;
        if (isSoft) selectors.add(selector);
        for (int[] clause : clauses) {
            formula.add(group, clause);
            IntArrayList guarded = new IntArrayList(clause);
            if (isSoft) guarded.add(not(selector));
            solver.addClause(guarded);
            size += 1 + clause.length;
        }
        for (Inequality sum : sums) {
            formula.add(group, sum);
            FormulaSolver.add(isSoft ? sum.or(not(selector)) : sum, solver);
            size += 1 + sum.size();
            hasSums = true;
        }
        hasGrown = true;
        return selector;
    }

    /** Whether the assumed literals, which may be selectors, can hold. */
    public Outcome solve(IntList assumed, long budget) {
        if (hasGrown) CountingPartner.attach(solver, new Grown(), size, hasSums, meter);
        hasGrown = false;
        return solver.solve(assumed, budget);
    }

    /** In the model that was found. */
    public boolean isTrue(int literal) {
        return solver.trail().isTrue(literal);
    }

    /** After a call that found no model: assumptions that cannot all hold. */
    public IntList core() {
        return solver.core();
    }

    private final class Grown implements CountingPartner.Subject {
        @Override
        public List<Inequality> inequalities() {
            GroupedCnf dense = formula.build(selectors.size());
            // The guards follow the dense variables, and both are then given the numbers that they have in the solver.
            IntArrayList inSolver = IntArrayList.wrap(formula.originalVariables());
            selectors.forEach(selector -> inSolver.add(variable(selector)));
            List<Inequality> rows = new ArrayList<>();
            for (Inequality row :
                    Inequalities.of(dense, dense.clauses().length, clause -> dropping(dense, clause), meter)) {
                int[] literals = Arrays.stream(row.literals())
                        .map(literal -> renamed(literal, inSolver.getInt(variable(literal))))
                        .toArray();
                rows.add(new Inequality(literals, row.weights(), row.degree()));
            }
            return rows;
        }

        private static int dropping(GroupedCnf dense, int clause) {
            int owner = dense.owner(clause);
            return owner == GroupedCnf.HARD ? Literals.NONE : Literals.negative(dense.variables() + owner);
        }

        @Override
        public int[] keepers() {
            return selectors.toIntArray();
        }
    }
}
