package org.muster.formula.kernel;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Drops the clauses that an autarky satisfies. An autarky is a partial assignment that satisfies every clause it
 * touches, hard ones too, so no set of groups owes its unsatisfiability to those clauses.
 */
public final class LeanKernel {

    private LeanKernel() {}

    /** The clauses that remain. Out of budget, some may remain that could have gone. */
    public static BitSet clauses(GroupedCnf formula, long budget, Meter meter) {
        BitSet live = withoutPureLiterals(formula, meter);
        long literals = live.stream()
                .mapToLong(clause -> formula.clauses()[clause].length)
                .sum();
        if (literals > 0 && FormulaTuning.AUTARKY_WORK_PER_LITERAL * literals < budget)
            dropAutarkies(formula, live, budget, meter);
        return live;
    }

    /** A pure literal is the simplest autarky, and needs no solver. */
    private static BitSet withoutPureLiterals(GroupedCnf formula, Meter meter) {
        int[][] clauses = formula.clauses();
        int[][] occurrences = Adjacency.invert(clauses, 2 * formula.variables());
        int[] counts = new int[occurrences.length];
        IntArrayList absent = new IntArrayList();
        for (int literal = 0; literal < counts.length; literal++) {
            counts[literal] = occurrences[literal].length;
            if (counts[literal] == 0) absent.push(literal);
        }
        BitSet dropped = new BitSet();
        Lacking lacking = new Lacking(formula);
        while (!absent.isEmpty()) {
            int pure = not(absent.popInt());
            for (int clause : occurrences[pure]) {
                if (dropped.get(clause) || !lacking.take(clause, pure)) continue;
                dropped.set(clause);
                meter.spend(4L * clauses[clause].length);
                for (int literal : clauses[clause]) {
                    if (--counts[literal] == 0) absent.push(literal);
                }
            }
        }
        dropped.flip(0, clauses.length);
        return dropped;
    }

    /** Variable l says that the autarky makes literal l true; one more for each clause says that it is satisfied. */
    private static void dropAutarkies(GroupedCnf formula, BitSet live, long budget, Meter meter) {
        long end = meter.after(budget);
        int literals = 2 * formula.variables();
        Solver solver = new Solver(literals, meter);
        for (int literal = 0; literal < literals; literal += 2)
            solver.addClause(negative(literal), negative(literal + 1));
        int[] clauses = live.stream().toArray();
        IntArrayList unsatisfied = new IntArrayList();
        for (int clause : clauses) {
            int satisfied = positive(solver.addVariable());
            int[] own = formula.clauses()[clause];
            for (int literal : own) solver.addClause(negative(not(literal)), satisfied);
            Inequality row = formula.inequality(clause);
            int[] ways = Arrays.stream(own).map(Literals::positive).toArray();
            FormulaSolver.add(new Inequality(ways, row.weights(), row.degree()).or(not(satisfied)), solver);
            solver.setPhase(satisfied);
            unsatisfied.add(satisfied);
        }
        while (!meter.reached(end)) {
            solver.addClause(unsatisfied);
            if (solver.solve(IntList.of(), meter.until(end)) != Outcome.FOUND) return;
            for (int i = 0; i < clauses.length; i++) {
                if (solver.trail().isTrue(positive(literals + i))) live.clear(clauses[i]);
            }
            unsatisfied.removeIf(solver.trail()::isTrue);
            unsatisfied.forEach(solver::setPhase);
            meter.spend(clauses.length);
        }
    }
}
