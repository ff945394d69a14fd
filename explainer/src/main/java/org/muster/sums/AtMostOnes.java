package org.muster.sums;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknown;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.solver.linear.Cliques;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/** Replaces the rows that exclude pairs by the at-most-ones that they make up, which say more in a sum. */
final class AtMostOnes {
    private static final int[] NO_PAIR = {};

    private AtMostOnes() {}

    /** Empty if the pairs make up none. */
    static List<LinearRow> recovered(List<LinearRow> rows, Unknowns unknowns, Meter meter) {
        int[][] pairs = rows.stream().map(row -> pair(row.sum())).toArray(int[][]::new);
        List<LinearRow> recovered = new ArrayList<>();
        BitSet replaced = new BitSet();
        for (Cliques.Clique clique : Cliques.find(unknowns.size(), pairs, ExplainerTuning.SUM_BUDGET, meter)) {
            WeightedSum.Builder allButOne = new WeightedSum.Builder(BigInteger.valueOf(clique.literals().length - 1L));
            for (int literal : clique.literals()) {
                Unknown unknown = unknowns.get(variable(literal));
                allButOne.add(BigInteger.ONE, new SignedTerm(unknown.term, isPositive(literal)), unknowns);
            }
            Arrays.stream(clique.clauses()).forEach(replaced::set);
            recovered.add(LinearRow.derived(
                    Arrays.stream(clique.clauses())
                            .sorted()
                            .mapToObj(row -> rows.get(row).rules().get(0))
                            .distinct()
                            .toList(),
                    allButOne.build(),
                    true));
        }
        if (recovered.isEmpty()) return recovered;
        List<LinearRow> all = new ArrayList<>();
        for (int row = replaced.nextClearBit(0); row < rows.size(); row = replaced.nextClearBit(row + 1)) {
            all.add(rows.get(row));
        }
        all.addAll(recovered);
        return all;
    }

    /** The two literals, if the sum says just that one of them holds. */
    private static int[] pair(WeightedSum sum) {
        if (sum.weights().size() != 2 || sum.weights().keySet().stream().anyMatch(Unknown::isNumber)) return NO_PAIR;
        BigInteger slack = sum.slack();
        List<BigInteger> sizes =
                sum.weights().values().stream().map(BigInteger::abs).toList();
        if (sizes.get(0).max(sizes.get(1)).compareTo(slack) > 0
                || sizes.get(0).add(sizes.get(1)).compareTo(slack) <= 0) return NO_PAIR;
        return sum.literals();
    }
}
