package org.muster.solver.simplex;

import static org.muster.solver.simplex.Inverse.TINY;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * For each basic variable, the squared length of its row of the inverse (Forrest and Goldfarb 1992). Mending the variable
 * whose violation is greatest for that length takes a half to a fifth of the steps that cheaper guesses take on rosters.
 */
final class SteepestEdges {
    private static final double LEAST_WEIGHT = 1e-4;

    double[] weights = {};

    private final Matrix matrix;
    private final Basis basis;
    private final Meter meter;
    /** The product of the leaving row of the inverse with each other: by position, and by row for those without one. */
    private double[] products = {};

    private double[] rowProducts = {};

    SteepestEdges(Matrix matrix, Basis basis, Meter meter) {
        this.matrix = matrix;
        this.basis = basis;
        this.meter = meter;
    }

    void reserve(int rows) {
        int old = weights.length;
        weights = Arrays.copyOf(weights, matrix.variables + rows);
        Arrays.fill(weights, old, weights.length, 1);
        products = new double[rows];
        rowProducts = new double[rows];
    }

    /** Before an exchange. The row of the inverse may have either sign. */
    void update(int position, int entering, double[] inverseRow, double[] column, Accumulator rowChanges) {
        double weight = 0;
        for (int i = 0; i < basis.size(); i++) weight += inverseRow[i] * inverseRow[i];
        System.arraycopy(inverseRow, 0, products, 0, basis.size());
        basis.inverse.solve(products);
        double pivot = Math.signum(products[position]) * column[position];
        long work = basis.size();
        for (int i = 0; i < basis.size(); i++) {
            int variable = basis.heads[i];
            if (Math.abs(column[i]) > TINY) update(variable, column[i] / pivot, products[i], weight, LEAST_WEIGHT);
            if (variable >= matrix.variables || Math.abs(products[i]) <= TINY) continue;
            SparseVector entries = matrix.columns[variable];
            for (int entry = 0; entry < entries.size; entry++)
                rowProducts[entries.indices[entry]] += products[i] * entries.values[entry];
            work += 4 + entries.size;
        }
        for (int i = 0; i < rowChanges.size; i++) {
            int row = rowChanges.indices[i];
            if (basis.rowPositions[row] == Basis.NONE)
                update(matrix.variables + row, -rowChanges.values[row] / pivot, rowProducts[row], weight, 1);
        }
        Arrays.fill(rowProducts, 0, matrix.rowCount, 0);
        weights[entering] = Math.max(LEAST_WEIGHT, weight / (pivot * pivot));
        meter.spend(work / 3 + rowChanges.size + matrix.rowCount / 32);
    }

    private void update(int variable, double share, double product, double weight, double least) {
        weights[variable] = Math.max(least, weights[variable] + share * (share * weight - 2 * product));
    }
}
