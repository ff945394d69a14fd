package org.muster.sums;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.muster.reason.WeightedSum;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Reads factors off a refutation by unit propagation, in linear time. Clauses alone have a sum exactly if they have such
 * a refutation, since otherwise one half for each open variable satisfies them. A simplex would take a pivot for each
 * link of a chain, and the factors may grow beyond floating point.
 */
final class PropagationFactors {
    private static final int WORK_PER_LITERAL = 10;

    private final int[][] clauses;
    private final int[][] occurrences;
    private final int[] notFalse;
    private final boolean[] isTrue;
    private final IntArrayList trail = new IntArrayList();
    private final IntArrayList reasons = new IntArrayList();

    private PropagationFactors(int[][] clauses, int variables, Meter meter) {
        this.clauses = clauses;
        occurrences = Adjacency.invert(clauses, clauses.length, 2 * variables, meter);
        notFalse = Arrays.stream(clauses).mapToInt(clause -> clause.length).toArray();
        isTrue = new boolean[2 * variables];
    }

    /** A factor for each sum, all of which must be {@link WeightedSum#isClause clauses}. */
    static Optional<BigInteger[]> of(List<WeightedSum> sums, int variables, Meter meter) {
        int[][] clauses = new int[sums.size()][];
        for (int i = 0; i < clauses.length; i++) {
            clauses[i] = sums.get(i).literals();
            meter.spend((long) WORK_PER_LITERAL * clauses[i].length);
        }
        PropagationFactors search = new PropagationFactors(clauses, variables, meter);
        int violated = search.propagate();
        return violated < 0 ? Optional.empty() : Optional.of(search.factors(violated));
    }

    /** The clause that is violated, or -1. */
    private int propagate() {
        for (int clause = 0; clause < clauses.length; clause++) {
            if (notFalse[clause] <= 1 && !satisfy(clause)) return clause;
        }
        for (int head = 0; head < trail.size(); head++) {
            for (int clause : occurrences[not(trail.getInt(head))]) {
                if (--notFalse[clause] == 1 && !satisfy(clause)) return clause;
            }
        }
        return -1;
    }

    /** For a clause with at most one literal that is not false. */
    private boolean satisfy(int clause) {
        for (int literal : clauses[clause]) {
            if (isTrue[not(literal)]) continue;
            if (!isTrue[literal]) {
                isTrue[literal] = true;
                trail.add(literal);
                reasons.add(clause);
            }
            return true;
        }
        return false;
    }

    /** Going back along the trail, each reason is added as often as the total so far has the opposite of its literal. */
    private BigInteger[] factors(int violated) {
        BigInteger[] factors = new BigInteger[clauses.length];
        BigInteger[] inTotal = new BigInteger[isTrue.length];
        Arrays.fill(factors, BigInteger.ZERO);
        Arrays.fill(inTotal, BigInteger.ZERO);
        for (int place = trail.size(); place >= 0; place--) {
            int clause = place == trail.size() ? violated : reasons.getInt(place);
            factors[clause] = place == trail.size() ? BigInteger.ONE : inTotal[not(trail.getInt(place))];
            for (int literal : clauses[clause]) inTotal[literal] = inTotal[literal].add(factors[clause]);
        }
        return factors;
    }
}
