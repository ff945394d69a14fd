package org.muster.formula;

import java.util.Arrays;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The connected components of the graph that joins clauses with opposite literals, and clauses of one group. A
 * refutation never leaves its component, so neither does a MUS.
 */
public final class Components {
    private final int[] parents;

    private Components(int clauses) {
        parents = SortedInts.range(clauses);
    }

    /** The clauses of each component, ascending. */
    public static int[][] of(GroupedCnf formula, Meter meter) {
        int[][] clauses = formula.clauses();
        Components sets = new Components(clauses.length);
        int[] holder = new int[2 * formula.variables()];
        Arrays.fill(holder, -1);
        for (int clause = 0; clause < clauses.length; clause++) {
            for (int literal : clauses[clause]) holder[literal] = clause;
        }
        for (int clause = 0; clause < clauses.length; clause++) {
            meter.spend(2 + 2L * clauses[clause].length);
            if (formula.owner(clause) != GroupedCnf.HARD) sets.join(clause, formula.firstClause(formula.owner(clause)));
            for (int literal : clauses[clause]) {
                if (holder[Literals.not(literal)] >= 0) sets.join(clause, holder[Literals.not(literal)]);
            }
        }
        int[] labels = new int[clauses.length];
        int count = 0;
        for (int clause = 0; clause < clauses.length; clause++) {
            labels[clause] = sets.root(clause) == clause ? count++ : labels[sets.root(clause)];
        }
        return Adjacency.invert(clauses.length, clause -> new int[] {labels[clause]}, count);
    }

    /** The groups of some clauses, ascending. */
    public static int[] groupsOf(GroupedCnf formula, int[] clauses) {
        int[] owners = clauses.clone();
        for (int i = 0; i < owners.length; i++) owners[i] = formula.owner(clauses[i]);
        return SortedInts.without(SortedInts.of(owners), GroupedCnf.HARD);
    }

    /** The root of a set is its first clause. */
    private void join(int first, int second) {
        int a = root(first);
        int b = root(second);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    private int root(int clause) {
        int node = clause;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
