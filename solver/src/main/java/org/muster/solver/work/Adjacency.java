package org.muster.solver.work;

import java.util.function.IntFunction;

/** Inverts a relation between small ints: from the literals of each clause to the clauses of each literal, say. */
public final class Adjacency {
    private static final int[] EMPTY = {};

    private Adjacency() {}

    /** For each of {@code targets} values, the rows that hold it, ascending. */
    public static int[][] invert(int rows, IntFunction<int[]> row, int targets) {
        int[] counts = new int[targets];
        for (int i = 0; i < rows; i++) {
            for (int target : row.apply(i)) counts[target]++;
        }
        int[][] inverse = new int[targets][];
        for (int target = 0; target < targets; target++) {
            inverse[target] = counts[target] == 0 ? EMPTY : new int[counts[target]];
        }
        for (int i = rows - 1; i >= 0; i--) {
            for (int target : row.apply(i)) inverse[target][--counts[target]] = i;
        }
        return inverse;
    }

    /** For the first {@code count} rows, which may be many enough that a search must be able to stop in between. */
    public static int[][] invert(int[][] rows, int count, int targets, Meter meter) {
        IntFunction<int[]> paidRow = i -> {
            meter.spend(1 + rows[i].length / 2);
            return rows[i];
        };
        return invert(count, paidRow, targets);
    }

    public static int[][] invert(int[][] rows, int targets) {
        return invert(rows.length, i -> rows[i], targets);
    }
}
