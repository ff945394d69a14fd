package org.muster.solver.simplex;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;
import org.muster.solver.linear.Inequality;

/**
 * Inequalities as rows of coefficients on variables, each scaled so that its mean weight is 1. A row sleeps until a
 * solution violates it, and the columns hold only the rows that are awake. Most rules of a roster are never violated.
 */
final class Matrix {
    final int variables;
    final SparseVectors rows = new SparseVectors();
    final SparseVector[] columns;
    int rowCount;
    /** The least value that each row may have. */
    double[] bounds = new double[16];

    double[] scales = new double[16];
    boolean[] awake = new boolean[16];

    Matrix(int variables) {
        this.variables = variables;
        columns = new SparseVector[variables];
        for (int column = 0; column < variables; column++) columns[column] = new SparseVector();
    }

    void add(Inequality inequality) {
        if (rowCount == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * rowCount);
            scales = Arrays.copyOf(scales, 2 * rowCount);
            awake = Arrays.copyOf(awake, 2 * rowCount);
        }
        double scale = inequality.size() == 0 ? 1 : inequality.size() / (double) inequality.total();
        long bound = inequality.degree();
        for (int i = 0; i < inequality.size(); i++) {
            int literal = inequality.literals()[i];
            long weight = inequality.weights()[i];
            rows.add(variable(literal), scale * (double) (isPositive(literal) ? weight : -weight));
            if (!isPositive(literal)) bound -= weight;
        }
        rows.endVector();
        scales[rowCount] = scale;
        bounds[rowCount++] = scale * (double) bound;
    }

    void wake(int row) {
        awake[row] = true;
        for (int entry = rows.start(row); entry < rows.end(row); entry++)
            columns[rows.index(entry)].add(row, rows.value(entry));
    }
}
