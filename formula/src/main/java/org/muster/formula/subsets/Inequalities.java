package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Cliques;
import org.muster.solver.linear.Cliques.Clique;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** A formula as inequalities: its sums, its clauses, and the at-most-ones that hide in those. */
final class Inequalities {
    private Inequalities() {}

    /**
     * For the clauses up to some end. Empty if there is neither a sum nor an at-most-one, and so nothing to count.
     *
     * @param dropping by clause, the literal that lets it be violated, or {@link Literals#NONE}
     */
    static List<Inequality> of(GroupedCnf formula, int endClause, IntUnaryOperator dropping, Meter meter) {
        int[][] plain = Arrays.copyOf(formula.clauses(), endClause);
        for (int clause = 0; clause < plain.length; clause++) {
            if (formula.sum(clause) != null) plain[clause] = new int[0];
        }
        List<Clique> cliques =
                Cliques.find(formula.variables(), plain, FormulaTuning.CLIQUE_WORK_PER_SIZE * formula.size(), meter);
        List<Inequality> rows = new ArrayList<>();
        if (cliques.isEmpty() && !formula.hasSums()) return rows;
        BitSet implied = new BitSet();
        for (Clique clique : cliques) {
            int[] guards = IntStream.of(clique.clauses()).map(dropping).toArray();
            if (SortedInts.of(guards).length == 1)
                IntStream.of(clique.clauses()).forEach(implied::set);
            rows.add(atMostOneFalse(clique.literals(), guards));
        }
        for (int clause = implied.nextClearBit(0); clause < plain.length; clause = implied.nextClearBit(clause + 1))
            rows.add(guarded(formula, clause, dropping.applyAsInt(clause)));
        meter.spend(2 * formula.size());
        return rows;
    }

    static Inequality guarded(GroupedCnf formula, int clause, int dropping) {
        Inequality row = formula.inequality(clause);
        return dropping == Literals.NONE ? row : row.or(dropping);
    }

    /** Each false literal past the first violates one more of the pairs, whose guards thus make up for it. */
    private static Inequality atMostOneFalse(int[] literals, int[] guardsOfPairs) {
        IntArrayList all = new IntArrayList(literals);
        IntStream.of(guardsOfPairs).filter(guard -> guard != Literals.NONE).forEach(all::add);
        return Inequality.atLeast(literals.length - 1, all.toIntArray()).merged();
    }
}
