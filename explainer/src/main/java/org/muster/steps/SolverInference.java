package org.muster.steps;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.renamed;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Asks a solver that holds one rule. So what follows depends on the meaning of the rule and not on its encoding, and
 * its helper variables stay inside.
 */
final class SolverInference implements Inference {
    private final int[] shared;
    private final Solver solver;
    private final Int2IntMap inSolver = new Int2IntOpenHashMap();
    private final IntArrayList assumptions = new IntArrayList();

    SolverInference(int[][] clauses, int[] shared, Meter meter) {
        this.shared = shared;
        for (int[] clause : clauses) {
            for (int literal : clause) inSolver.putIfAbsent(variable(literal), inSolver.size());
        }
        solver = new Solver(inSolver.size(), meter);
        for (int[] clause : clauses)
            solver.addClause(Arrays.stream(clause).map(this::local).toArray());
    }

    private int local(int literal) {
        return renamed(literal, inSolver.get(variable(literal)));
    }

    @Override
    public @Nullable IntList consequences(IntPredicate known) {
        IntArrayList given = new IntArrayList();
        IntArrayList candidates = new IntArrayList();
        for (int variable : shared) {
            if (known.test(positive(variable))) given.add(positive(variable));
            else if (known.test(negative(variable))) given.add(negative(variable));
            else candidates.addAll(IntList.of(positive(variable), negative(variable)));
        }
        if (follows(Line.CONTRADICTION, given)) return null;
        keepTrue(candidates);
        IntArrayList consequences = new IntArrayList();
        while (!candidates.isEmpty()) {
            int candidate = candidates.removeInt(0);
            if (follows(candidate, given)) consequences.add(candidate);
            else keepTrue(candidates);
        }
        return consequences;
    }

    private void keepTrue(IntArrayList literals) {
        literals.removeIf(literal -> !solver.trail().isTrue(local(literal)));
    }

    @Override
    public IntList premises(int conclusion, IntList known) {
        IntArrayList premises = new IntArrayList(known);
        for (int i = premises.size() - 1; i >= 0; i--) {
            int doubted = premises.removeInt(i);
            if (!follows(conclusion, premises)) premises.add(i, doubted);
        }
        return premises;
    }

    private boolean follows(int conclusion, IntList premises) {
        assumptions.clear();
        for (int i = 0; i < premises.size(); i++) assumptions.add(local(premises.getInt(i)));
        if (conclusion != Line.CONTRADICTION) assumptions.add(local(not(conclusion)));
        return solver.solve(assumptions, Meter.UNLIMITED) == Outcome.NONE;
    }
}
