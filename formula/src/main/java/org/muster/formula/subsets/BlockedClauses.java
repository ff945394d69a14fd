package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * A clause is blocked if all its resolvents on one of its literals are tautologies. It stays blocked in every subset, so
 * no set of groups owes its unsatisfiability to it (Belov, Järvisalo and Marques-Silva 2013). In a circuit this removes
 * the direction of each gate that nothing asks for.
 */
public final class BlockedClauses {

    private final GroupedCnf formula;
    private final int[][] clauses;
    private final Meter meter;
    /** By literal, valid up to its count. Removed clauses linger until the list is next read. */
    private final int[][] occurrences;

    private final int[] counts;
    private final boolean[] removed;
    private final boolean[] marked;
    private final boolean[] queued;
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();

    private BlockedClauses(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        clauses = formula.clauses();
        this.meter = meter;
        occurrences = Adjacency.invert(clauses, 2 * formula.variables());
        counts = new int[occurrences.length];
        Arrays.setAll(counts, literal -> occurrences[literal].length);
        removed = new boolean[clauses.length];
        marked = new boolean[counts.length];
        queued = new boolean[counts.length];
        for (int literal = 0; literal < counts.length; literal++) enqueue(literal);
        meter.spend(formula.size());
    }

    /** The same groups without their blocked clauses, and without the hard ones that are. */
    public static GroupedCnf removeFrom(GroupedCnf formula, Meter meter) {
        BlockedClauses search = new BlockedClauses(formula, meter);
        long end = meter.after(FormulaTuning.BLOCKED_WORK_PER_SIZE * formula.size());
        while (!search.queue.isEmpty() && !meter.reached(end)) search.removeBlockedOn(search.queue.dequeueInt());
        return formula.keeping(clause -> !search.removed[clause], meter);
    }

    private void enqueue(int literal) {
        if (!queued[literal]) queue.enqueue(literal);
        queued[literal] = true;
    }

    private void removeBlockedOn(int literal) {
        queued[literal] = false;
        compact(literal);
        compact(not(literal));
        for (int i = 0; i < counts[literal]; i++) {
            int clause = occurrences[literal][i];
            if (formula.sum(clause) != null || !isBlocked(clauses[clause], literal)) continue;
            removed[clause] = true;
            for (int member : clauses[clause]) enqueue(not(member));
        }
    }

    private void compact(int literal) {
        int[] list = occurrences[literal];
        int kept = 0;
        for (int i = 0; i < counts[literal]; i++) {
            if (!removed[list[i]]) list[kept++] = list[i];
        }
        meter.spend(1 + counts[literal]);
        counts[literal] = kept;
    }

    private boolean isBlocked(int[] clause, int pivot) {
        for (int literal : clause) marked[not(literal)] = literal != pivot;
        int[] partners = occurrences[not(pivot)];
        int clashing = 0;
        while (clashing < counts[not(pivot)] && holdsByMarks(partners[clashing])) clashing++;
        for (int literal : clause) marked[not(literal)] = false;
        meter.spend(clause.length + 2L * clashing);
        return clashing == counts[not(pivot)];
    }

    private boolean holdsByMarks(int clause) {
        Inequality sum = formula.sum(clause);
        if (sum != null) {
            meter.spend(sum.size() / 2);
            return sum.holds(literal -> marked[literal]);
        }
        for (int literal : clauses[clause]) {
            if (marked[literal]) return true;
        }
        return false;
    }
}
