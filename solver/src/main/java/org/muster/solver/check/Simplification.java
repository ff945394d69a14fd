package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.PROBING_WORK_PER_CLAUSE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.Arrays;
import java.util.Set;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.check.GuardedFormula.Clause;
import org.muster.solver.work.Meter;

/**
 * Shrinks a check by failed literals and by substitution, both of which keep it satisfiable for the same candidates.
 * The check of a saturation program becomes the plain formula under the saturation.
 */
final class Simplification {

    private Simplification() {}

    static GuardedFormula of(GuardedFormula formula, Meter meter) {
        return substituted(withoutFacts(formula, meter));
    }

    private static GuardedFormula withoutFacts(GuardedFormula formula, Meter meter) {
        Solver solver = new Solver(formula.variables, meter);
        for (Clause clause : formula.clauses) {
            if (!clause.isWaivable()) solver.addClause(clause.literals());
        }
        long end = meter.after(PROBING_WORK_PER_CLAUSE * formula.clauses.size());
        for (int literal = 0; literal < 2 * formula.variables && !meter.reached(end); literal++) {
            solver.refutesByPropagation(literal);
        }
        GuardedFormula result = formula.emptyCopy();
        result.variables = formula.variables;
        if (!solver.propagateFacts()) {
            result.add(new int[0]);
            return result;
        }
        Trail facts = solver.trail();
        IntArrayList open = new IntArrayList();
        // Each atom of a disjunction states the same clause, and a repeat would stand in the way of substitution.
        Set<int[]> unguarded = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
        for (Clause clause : formula.clauses) {
            open.clear();
            boolean satisfied = false;
            for (int literal : clause.literals()) {
                satisfied |= facts.isTrue(literal);
                if (!facts.isFalse(literal)) open.add(literal);
            }
            int[] rest = open.toIntArray();
            if (!satisfied && (clause.isWaivable() || unguarded.add(rest))) result.add(rest, clause.waiver());
        }
        return result;
    }

    /** A literal that occurs only in the clause (l or m) may as well be true only when it must: l becomes not m. */
    private static GuardedFormula substituted(GuardedFormula formula) {
        int[] occurrences = new int[2 * formula.variables];
        for (Clause clause : formula.clauses) {
            for (int literal : clause.literals()) occurrences[literal]++;
        }
        int[] image = new int[2 * formula.variables];
        Arrays.setAll(image, literal -> literal);
        boolean[] involved = new boolean[formula.variables];
        for (Clause clause : formula.clauses) {
            int[] pair = clause.literals();
            if (clause.isWaivable() || pair.length != 2) continue;
            for (int side = 0; side < 2; side++) {
                int literal = pair[side];
                int other = pair[1 - side];
                if (occurrences[literal] != 1 || involved[variable(literal)] || involved[variable(other)]) continue;
                image[literal] = not(other);
                image[not(literal)] = other;
                involved[variable(literal)] = involved[variable(other)] = true;
            }
        }
        return renumbered(formula, image);
    }

    private static GuardedFormula renumbered(GuardedFormula formula, int[] image) {
        GuardedFormula result = formula.emptyCopy();
        int[] dense = new int[formula.variables];
        Arrays.fill(dense, -1);
        for (Clause clause : formula.clauses) {
            int[] literals = clause.literals().clone();
            for (int i = 0; i < literals.length; i++) {
                int literal = image[literals[i]];
                if (dense[variable(literal)] < 0) dense[variable(literal)] = result.variables++;
                literals[i] = Literals.renamed(literal, dense[variable(literal)]);
            }
            result.add(literals, clause.waiver());
        }
        return result;
    }
}
