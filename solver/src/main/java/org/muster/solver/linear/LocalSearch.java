package org.muster.solver.linear;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.FLIPS_WEIGHED_PER_ROW;
import static org.muster.solver.work.SolverTuning.LONGEST_TABU;
import static org.muster.solver.work.SolverTuning.ROWS_WEIGHED_PER_FLIP;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/**
 * Mends an assignment of sums by flips. Each row has a price for what it lacks, and a flip is chosen to lower the total.
 * Where none does, the violated rows get dearer (Morris 1993; Luteberget and Sartor 2023). The questions of a search for
 * MUSes differ in a few rows, so a few flips mostly turn the model of one into that of the next.
 */
public final class LocalSearch {
    private static final long FOR_EVER = Long.MAX_VALUE;

    public final Assignment assignment;

    private final int[][] rows;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(0);
    /** By variable, the step from which it may be flipped again. */
    private final long[] tabuUntil;
    /** By row: what each unit of weight that it lacks costs, and what that does at first, which is 1 for a mean weight. */
    private final float[] prices;

    private final float[] firstPrices;
    private long steps;
    private int best;
    private float bestGain;

    /** The assignment must have weights. The rows are its clauses. */
    public LocalSearch(Assignment assignment, int variables, int[][] rows, Meter meter) {
        this.assignment = assignment;
        this.rows = rows;
        this.meter = meter;
        tabuUntil = new long[variables];
        prices = new float[rows.length];
        firstPrices = new float[rows.length];
        for (int literal = 0; literal < 2 * variables; literal++) {
            int[] holders = assignment.occurrences(literal);
            for (int i = 0; i < holders.length; i++)
                firstPrices[holders[i]] += (float) assignment.weights(literal)[i];
        }
        for (int row = 0; row < rows.length; row++) firstPrices[row] = rows[row].length / Math.max(1, firstPrices[row]);
        restart();
    }

    /** Starts with every variable false. */
    public static LocalSearch of(int variables, List<Inequality> inequalities, Meter meter) {
        int[][] rows = inequalities.stream().map(Inequality::literals).toArray(int[][]::new);
        Assignment.Weights weights = new Assignment.Weights(
                (row, index) -> inequalities.get(row).weights()[index],
                row -> inequalities.get(row).degree());
        return new LocalSearch(new Assignment(variables, rows, weights, meter), variables, rows, meter);
    }

    /** Returns whether all rows hold. */
    public boolean run(long budget) {
        long end = meter.after(budget);
        while (assignment.violatedCount() > 0) {
            step();
            if (meter.reached(end)) break;
        }
        return assignment.violatedCount() == 0;
    }

    /** Frees all variables, and forgets the prices. */
    public void restart() {
        Arrays.fill(tabuUntil, 0);
        System.arraycopy(firstPrices, 0, prices, 0, prices.length);
        meter.spend((tabuUntil.length + prices.length) / 16);
    }

    /** Makes a literal true until the next restart. */
    public void fix(int literal) {
        if (!assignment.isTrue(literal)) assignment.flip(variable(literal));
        tabuUntil[variable(literal)] = FOR_EVER;
    }

    /** Makes a row dearer, by so many times its first price. */
    public void raisePrice(int row, int times) {
        prices[row] += times * firstPrices[row];
    }

    /** At most one flip. Some row must be violated. */
    public void step() {
        steps++;
        best = Literals.NONE;
        int violated = assignment.violatedCount();
        for (int i = Math.min(ROWS_WEIGHED_PER_FLIP, violated); i > 0; i--)
            weighFlips(rows[assignment.violatedAt(random.nextInt(violated))]);
        if (best == Literals.NONE || bestGain <= 0) {
            for (int i = 0; i < violated; i++) raisePrice(assignment.violatedAt(i), 1);
            meter.spend(violated / 2);
        }
        if (best == Literals.NONE) return;
        assignment.flip(variable(best));
        tabuUntil[variable(best)] = steps + 2 + random.nextInt(LONGEST_TABU);
    }

    /** Of equal flips, that of the variable which has rested longest wins. */
    private void weighFlips(int[] literals) {
        int weighed = 0;
        long work = 10;
        int index = random.nextInt(Math.max(1, literals.length));
        for (int left = literals.length; left > 0 && weighed < FLIPS_WEIGHED_PER_ROW; left--, work++) {
            int literal = literals[index];
            index = index + 1 == literals.length ? 0 : index + 1;
            if (assignment.isTrue(literal) || tabuUntil[variable(literal)] > steps) continue;
            weighed++;
            work += 4 + assignment.occurrences(literal).length + assignment.occurrences(not(literal)).length;
            float gain = gain(literal);
            if (best == Literals.NONE
                    || gain > bestGain
                    || (gain == bestGain && tabuUntil[variable(literal)] < tabuUntil[variable(best)])) {
                best = literal;
                bestGain = gain;
            }
        }
        meter.spend(work / 2);
    }

    private float gain(int literal) {
        float gain = 0;
        int[] gaining = assignment.occurrences(literal);
        long[] gains = assignment.weights(literal);
        for (int i = 0; i < gaining.length; i++) {
            long lacking = -assignment.surplus(gaining[i]);
            if (lacking > 0) gain += prices[gaining[i]] * (float) Math.min(lacking, gains[i]);
        }
        int[] losing = assignment.occurrences(not(literal));
        long[] losses = assignment.weights(not(literal));
        for (int i = 0; i < losing.length; i++) {
            long lost = losses[i] - Math.max(0, assignment.surplus(losing[i]));
            if (lost > 0) gain -= prices[losing[i]] * (float) lost;
        }
        return gain;
    }
}
