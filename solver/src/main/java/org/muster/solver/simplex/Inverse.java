package org.muster.solver.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.solver.work.Meter;

/**
 * Solves equations in a square matrix that keeps changing. It holds the factors L and U of an earlier matrix, and one
 * sparse vector for each change since: the product form of the inverse. Vectors are dense, and are solved in place.
 */
final class Inverse {
    /** Smaller entries are taken for rounding errors. */
    static final double TINY = 1e-11;

    private final Meter meter;
    private final Markowitz factors;
    private final SparseVectors lowerRows = new SparseVectors();
    private final SparseVectors upperColumns = new SparseVectors();
    private final SparseVectors changes = new SparseVectors();
    /** For each change, the column that it replaced, or the complement of the row that it appended. */
    private final IntArrayList changed = new IntArrayList();

    private int factored;
    private int size;
    private long workOnChanges;

    Inverse(Markowitz factors, Meter meter) {
        this.factors = factors;
        this.meter = meter;
    }

    /** Takes the factors as they now are. Rows and columns are numbered by their steps from here on. */
    void restart(int newSize) {
        factored = newSize;
        size = newSize;
        lowerRows.transpose(factors.lowerColumns);
        upperColumns.transpose(factors.upperRows);
        changes.clear();
        changed.clear();
        workOnChanges = 0;
        meter.spend(size + (long) lowerRows.entries() + upperColumns.entries());
    }

    int size() {
        return size;
    }

    int changeCount() {
        return changed.size();
    }

    /** What the changes have added to the cost of solving, which new factors would have saved. */
    long workOnChanges() {
        return workOnChanges;
    }

    /** Adds an entry to the row that is appended next. */
    void addToNewRow(int column, double value) {
        changes.add(column, value);
    }

    /** Appends that row, and a column whose only entry is -1 on the diagonal. */
    void appendRow() {
        changes.endVector();
        changed.add(~size++);
    }

    /** Replaces a column by another, which has gone through {@link #solve}. */
    void replaceColumn(int column, double[] solved) {
        double inverse = 1 / solved[column];
        for (int i = 0; i < size; i++) {
            if (i != column && Math.abs(solved[i]) > TINY) changes.add(i, -solved[i] * inverse);
        }
        changes.add(column, inverse - 1);
        changes.endVector();
        changed.add(column);
    }

    /** Turns b into the x for which the matrix times x is b. */
    void solve(double[] vector) {
        long work = factored;
        for (int i = 0; i < factored; i++) {
            if (Math.abs(vector[i]) > TINY) work += factors.lowerColumns.addTo(vector, i, -vector[i]);
        }
        for (int i = factored - 1; i >= 0; i--) work += substitute(vector, i, upperColumns);
        long extra = 2L * changed.size();
        for (int change = 0; change < changed.size(); change++) {
            int at = changed.getInt(change);
            if (at < 0) vector[~at] = changes.dot(change, vector) - vector[~at];
            else if (Math.abs(vector[at]) > TINY) extra += changes.addTo(vector, change, vector[at]);
        }
        charge(work, extra);
    }

    /** Turns b into the y for which y times the matrix is b. */
    void solveTransposed(double[] vector) {
        for (int change = changed.size() - 1; change >= 0; change--) {
            int at = changed.getInt(change);
            if (at >= 0) {
                vector[at] += changes.dot(change, vector);
            } else if (vector[~at] != 0) {
                changes.addTo(vector, change, vector[~at]);
                vector[~at] = -vector[~at];
            }
        }
        long work = factored;
        for (int i = 0; i < factored; i++) work += substitute(vector, i, factors.upperRows);
        for (int i = factored - 1; i >= 0; i--) {
            if (Math.abs(vector[i]) > TINY) work += lowerRows.addTo(vector, i, -vector[i]);
        }
        charge(work, changes.entries());
    }

    private int substitute(double[] vector, int step, SparseVectors upper) {
        if (Math.abs(vector[step]) <= TINY) {
            vector[step] = 0;
            return 0;
        }
        vector[step] /= factors.pivots[step];
        return 4 + upper.addTo(vector, step, -vector[step]);
    }

    private void charge(long onFactors, long onChanges) {
        workOnChanges += onChanges / 4;
        meter.spend(4 + (onFactors + onChanges) / 4);
    }
}
