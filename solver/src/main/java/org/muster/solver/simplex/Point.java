package org.muster.solver.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.work.Meter;

/** The values and bounds of the columns and of the rows that are awake, and which of them are violated. */
final class Point {
    static final double TOLERANCE = 1e-7;

    /** By variable, as {@link Basis} numbers them. */
    double[] values = {};

    double[] lowers = {};
    double[] uppers = {};

    private final Matrix matrix;
    private final Meter meter;
    /** Holds every violated variable, and some that no longer are. */
    private final IntArrayList suspects = new IntArrayList();

    private boolean[] isSuspect = {};

    Point(Matrix matrix, Meter meter) {
        this.matrix = matrix;
        this.meter = meter;
    }

    void reserve(int capacity) {
        int old = values.length;
        values = Arrays.copyOf(values, capacity);
        lowers = Arrays.copyOf(lowers, capacity);
        uppers = Arrays.copyOf(uppers, capacity);
        isSuspect = Arrays.copyOf(isSuspect, capacity);
        for (int variable = old; variable < capacity; variable++) {
            uppers[variable] = variable < matrix.variables ? 1 : Double.POSITIVE_INFINITY;
        }
    }

    /** What the variable lacks to its nearer bound: positive if it is too low, negative if too high, and else 0. */
    double violation(int variable) {
        double value = values[variable];
        if (value < lowers[variable] - TOLERANCE) return lowers[variable] - value;
        return value > uppers[variable] + TOLERANCE ? uppers[variable] - value : 0;
    }

    void set(int variable, double value) {
        values[variable] = value;
        review(variable);
    }

    void review(int variable) {
        if (violation(variable) == 0 || isSuspect[variable]) return;
        isSuspect[variable] = true;
        suspects.add(variable);
    }

    /** The variable whose violation is greatest for its weight, or {@link Basis#NONE}. */
    int worst(double[] weights) {
        int[] list = suspects.elements();
        int kept = 0;
        int worst = Basis.NONE;
        double greatest = 0;
        for (int i = 0; i < suspects.size(); i++) {
            int variable = list[i];
            double violation = violation(variable);
            isSuspect[variable] = violation != 0;
            if (violation == 0) continue;
            list[kept++] = variable;
            if (worst != Basis.NONE && violation * violation <= greatest * weights[variable]) continue;
            greatest = violation * violation / weights[variable];
            worst = variable;
        }
        meter.spend(2 + suspects.size() / 2);
        suspects.size(kept);
        return worst;
    }

    /** Wakes the sleeping rows that are violated, and returns whether there was one. */
    boolean wakeViolatedRows() {
        boolean any = false;
        long work = matrix.rowCount / 4;
        for (int row = 0; row < matrix.rowCount; row++) {
            if (matrix.awake[row]) continue;
            double value = matrix.rows.dot(row, values);
            work += 1 + (matrix.rows.end(row) - matrix.rows.start(row)) / 4;
            if (value >= matrix.bounds[row] - TOLERANCE) continue;
            matrix.wake(row);
            lowers[matrix.variables + row] = matrix.bounds[row];
            set(matrix.variables + row, value);
            any = true;
        }
        meter.spend(work);
        return any;
    }
}
