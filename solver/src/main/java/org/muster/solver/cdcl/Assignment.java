package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/** A full assignment that knows which clauses it violates, and is cheap to change one variable at a time. */
public final class Assignment {
    /** Makes the clauses sums: the weights of the true literals of each must reach its degree. */
    public record Weights(Weight weight, IntToLongFunction degree) {}

    public interface Weight {
        /** That of the literal at an index of a clause. */
        long of(int clause, int index);
    }

    /** What is added to the surplus of a waived clause: more than twice the total of any weights. */
    private static final long WAIVED = 1L << 62;

    private final int[][] occurrences;
    private final Meter meter;
    private final boolean[] values;
    private final int[] trueCounts;
    private final int[] violated;
    private final int[] slots;
    /** For sums: by literal, its weight in each of its clauses, and by clause, the weight that it can spare. */
    private final long[][] weights;

    private final long[] surpluses;
    private final boolean hasWeights;
    private int violatedCount;

    /** Starts with every variable false. No clause may repeat a variable. */
    public Assignment(int variables, int[][] clauses, Meter meter) {
        this(variables, clauses, null, meter);
    }

    public Assignment(int variables, int[][] clauses, @Nullable Weights sums, Meter meter) {
        this.meter = meter;
        occurrences = Adjacency.invert(clauses, clauses.length, 2 * variables, meter);
        values = new boolean[variables];
        trueCounts = new int[clauses.length];
        violated = new int[clauses.length];
        slots = new int[clauses.length];
        surpluses = new long[sums == null ? 0 : clauses.length];
        weights = sums == null ? new long[0][] : weigh(clauses, sums);
        hasWeights = sums != null;
        for (int clause = 0; clause < clauses.length; clause++) {
            for (int literal : clauses[clause]) trueCounts[clause] += literal & 1;
            if (sums == null ? trueCounts[clause] == 0 : surpluses[clause] < 0) violate(clause);
            meter.spend(1);
        }
    }

    private long[][] weigh(int[][] clauses, Weights sums) {
        long[][] byLiteral = new long[occurrences.length][];
        Arrays.setAll(byLiteral, literal -> new long[occurrences[literal].length]);
        int[] filled = new int[occurrences.length];
        for (int clause = 0; clause < clauses.length; clause++) {
            surpluses[clause] = -sums.degree().applyAsLong(clause);
            for (int i = 0; i < clauses[clause].length; i++) {
                int literal = clauses[clause][i];
                long weight = sums.weight().of(clause, i);
                byLiteral[literal][filled[literal]++] = weight;
                if (isTrue(literal)) surpluses[clause] += weight;
            }
            meter.spend(2 + 2L * clauses[clause].length);
        }
        return byLiteral;
    }

    /** Takes the values of a solver's model, whose first variables are these. */
    public void copy(Trail model) {
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != model.isTrue(Literals.positive(variable))) flip(variable);
        }
        meter.spend(values.length / 4);
    }

    public void copy(boolean[] model) {
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != model[variable]) flip(variable);
        }
        meter.spend(values.length / 4);
    }

    public void flip(int variable) {
        values[variable] = !values[variable];
        int literal = values[variable] ? Literals.positive(variable) : Literals.negative(variable);
        if (!hasWeights) count(literal);
        else addUp(literal, weights[literal], weights[not(literal)]);
        meter.spend(2 + (occurrences[literal].length + occurrences[not(literal)].length) / 2);
    }

    private void count(int literal) {
        for (int clause : occurrences[literal]) {
            if (trueCounts[clause]++ == 0) satisfy(clause);
        }
        for (int clause : occurrences[not(literal)]) {
            if (--trueCounts[clause] == 0) violate(clause);
        }
    }

    private void addUp(int literal, long[] gains, long[] losses) {
        for (int i = 0; i < gains.length; i++) {
            int clause = occurrences[literal][i];
            if (surpluses[clause] < 0 && surpluses[clause] + gains[i] >= 0) satisfy(clause);
            surpluses[clause] += gains[i];
        }
        for (int i = 0; i < losses.length; i++) {
            int clause = occurrences[not(literal)][i];
            if (surpluses[clause] >= 0 && surpluses[clause] < losses[i]) violate(clause);
            surpluses[clause] -= losses[i];
        }
    }

    private void satisfy(int clause) {
        int last = violated[--violatedCount];
        violated[slots[clause]] = last;
        slots[last] = slots[clause];
    }

    private void violate(int clause) {
        slots[clause] = violatedCount;
        violated[violatedCount++] = clause;
    }

    public boolean isTrue(int literal) {
        return values[variable(literal)] == Literals.isPositive(literal);
    }

    public int violatedCount() {
        return violatedCount;
    }

    /** The violated clauses stand in no order, and a flip shuffles them. */
    public int violatedAt(int index) {
        return violated[index];
    }

    /** The weight by which the true literals of a clause pass its degree: negative if it is violated. */
    public long surplus(int clause) {
        return !hasWeights ? trueCounts[clause] - 1 : surpluses[clause];
    }

    /** The number of true literals in a clause, where there are no sums. */
    public int trueCount(int clause) {
        return trueCounts[clause];
    }

    public int[] occurrences(int literal) {
        return occurrences[literal];
    }

    /** Where there are sums: the literal's weight in each of its occurrences. */
    public long[] weights(int literal) {
        return weights[literal];
    }

    /** Where there are sums: makes a clause count as satisfied from now on, whatever is flipped. */
    public void waive(int clause) {
        if (surpluses[clause] < 0) satisfy(clause);
        if (surpluses[clause] < WAIVED / 2) surpluses[clause] += WAIVED;
    }

    /** Whether a clause is violated, or would be if it were not waived. */
    public boolean lacksWeight(int clause) {
        long surplus = surplus(clause);
        return surplus < 0 || (surplus >= WAIVED / 2 && surplus < WAIVED);
    }
}
