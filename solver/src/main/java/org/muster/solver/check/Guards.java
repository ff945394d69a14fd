package org.muster.solver.check;

import static org.muster.solver.cdcl.Literals.negative;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.check.GuardedFormula.Clause;

/**
 * A simplified check, indexed for search. Guard g stands for its waiver not being true in the candidate, and is
 * variable {@code variables + g} of the solvers that answer the check.
 */
final class Guards {
    static final int NONE = -1;

    final int variables;
    final int[][] clauses;
    final Trail candidate;
    private final int[] waivers;
    private final int[] byClause;
    /** A map, as an array would be as long as the whole program for each of its components. */
    private final Int2IntOpenHashMap byWaiver = new Int2IntOpenHashMap(0);

    Guards(GuardedFormula formula, Trail candidate) {
        this.candidate = candidate;
        variables = formula.variables;
        clauses = new int[formula.clauses.size()][];
        byClause = new int[clauses.length];
        byWaiver.defaultReturnValue(NONE);
        IntArrayList distinct = new IntArrayList();
        for (int i = 0; i < clauses.length; i++) {
            Clause clause = formula.clauses.get(i);
            if (clause.isWaivable() && byWaiver.putIfAbsent(clause.waiver(), distinct.size()) == NONE) {
                distinct.add(clause.waiver());
            }
            clauses[i] = clause.literals();
            byClause[i] = waivedBy(clause.waiver());
        }
        waivers = distinct.toIntArray();
    }

    int count() {
        return waivers.length;
    }

    int waiver(int guard) {
        return waivers[guard];
    }

    /** The guard that a literal of the generator waives, or {@link #NONE}. */
    int waivedBy(int literal) {
        return byWaiver.get(literal);
    }

    int of(int clause) {
        return byClause[clause];
    }

    /** Whether a smaller model must satisfy the clause. */
    boolean binds(int clause) {
        return byClause[clause] == NONE || !isWaived(byClause[clause]);
    }

    boolean isWaived(int guard) {
        return candidate.isTrue(waivers[guard]);
    }

    /** Whether the candidate has ruled out that the guard is waived. */
    boolean isFirm(int guard) {
        return candidate.isFalse(waivers[guard]);
    }

    /** Whether the candidate has yet to say if the clause is waived. */
    boolean isOpen(int clause) {
        return byClause[clause] != NONE && !isWaived(byClause[clause]) && !isFirm(byClause[clause]);
    }

    void addClausesTo(Consumer<int[]> solver) {
        for (int i = 0; i < clauses.length; i++) {
            int[] clause = Arrays.copyOf(clauses[i], clauses[i].length + (byClause[i] == NONE ? 0 : 1));
            if (byClause[i] != NONE) clause[clause.length - 1] = negative(variables + byClause[i]);
            solver.accept(clause);
        }
    }
}
