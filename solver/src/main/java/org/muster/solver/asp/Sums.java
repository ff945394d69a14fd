package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.work.SolverTuning.WIDEST_PAIRWISE_SUM;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.SortedInts;

/**
 * Conditional bounds on sums, held back until the clauses have given their facts. A grounder writes "exactly one" as two
 * sums with conditions that turn out to be facts, and such plain cases propagate and explain far faster as clauses.
 */
final class Sums {

    private record Sum(int condition, int[] literals, long[] weights, long bound) {}

    private final Solver solver;
    private final List<Sum> waiting = new ArrayList<>();

    private final List<int[]> demands;

    /** Where a sum needs at least one of its literals, whatever else holds, they go into the list. */
    Sums(Solver solver, List<int[]> demands) {
        this.demands = demands;
        this.solver = solver;
    }

    /** If the condition holds, the weights of the true literals must reach the bound. */
    void require(int condition, int[] literals, long[] weights, long bound) {
        waiting.add(new Sum(condition, literals, weights, bound));
    }

    void addAll() {
        for (Sum sum : waiting) {
            if (solver.propagateFacts() && !solver.trail().isFalse(sum.condition())) add(sum);
        }
        waiting.clear();
    }

    private void add(Sum sum) {
        Trail facts = solver.trail();
        IntArrayList open = new IntArrayList();
        LongArrayList weights = new LongArrayList();
        long missing = sum.bound();
        long least = Long.MAX_VALUE;
        long total = 0;
        for (int i = 0; i < sum.literals().length; i++) {
            int literal = sum.literals()[i];
            long weight = sum.weights()[i];
            if (facts.isTrue(literal)) missing -= weight;
            if (facts.isTrue(literal) || facts.isFalse(literal) || weight == 0) continue;
            open.add(literal);
            weights.add(weight);
            least = Math.min(least, weight);
            total += weight;
        }
        if (missing <= 0) return;
        if (least >= missing && facts.isTrue(sum.condition())) demands.add(SortedInts.of(open.toIntArray()));
        boolean isUniform = !open.isEmpty() && total / open.size() == least && total % open.size() == 0;
        long spare = isUniform && total >= missing ? (total - missing) / least : -1;
        if (spare == 0) {
            for (int i = 0; i < open.size(); i++) solver.addClause(not(sum.condition()), open.getInt(i));
        } else if (spare == 1 && open.size() <= WIDEST_PAIRWISE_SUM && facts.isTrue(sum.condition())) {
            addPairs(open);
        } else {
            open.add(not(sum.condition()));
            weights.add(missing);
            if (least >= missing) solver.addClause(open);
            else solver.addAtLeast(open.toIntArray(), weights.toLongArray(), missing);
        }
    }

    private void addPairs(IntArrayList literals) {
        for (int i = 0; i < literals.size(); i++) {
            for (int j = 0; j < i; j++) solver.addClause(literals.getInt(i), literals.getInt(j));
        }
    }
}
