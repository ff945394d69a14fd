package org.muster.solver.simplex;

import static org.muster.solver.simplex.CountBuckets.NONE;
import static org.muster.solver.work.SolverTuning.MARKOWITZ_COLUMNS;
import static org.muster.solver.work.SolverTuning.PIVOT_SHARE_OF_ROW;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * Gaussian elimination of a sparse square matrix into L times U. Each pivot is one that causes little fill, by Markowitz's
 * count, among those that are large enough in their row (Suhl and Suhl 1990).
 */
final class Markowitz {
    private static final double LEAST_PIVOT = 1e-9;

    /** By step: the multiples of its row that it took from later rows, and that row without the pivot. */
    final SparseVectors lowerColumns = new SparseVectors();

    final SparseVectors upperRows = new SparseVectors();
    double[] pivots = {};
    /** The step in which each row and column had its pivot. */
    int[] rowSteps = {};

    int[] columnSteps = {};

    private final Meter meter;
    private final CountBuckets rowCounts = new CountBuckets();
    private final CountBuckets columnCounts = new CountBuckets();
    private SparseVector[] rows = {};
    /** The rows that have an entry in each column, those that are done included. */
    private IntArrayList[] columns = {};
    /** While a row is updated: by column, one more than its place in that row. */
    private int[] places = {};

    private int size;
    private int pivotRow;
    private int pivotColumn;

    Markowitz(Meter meter) {
        this.meter = meter;
    }

    /** Starts from the zero matrix. */
    void reset(int newSize) {
        size = newSize;
        if (rows.length < size) grow(size + size / 2);
        for (int i = 0; i < size; i++) {
            rows[i].size = 0;
            columns[i].clear();
            rowSteps[i] = NONE;
        }
        lowerColumns.clear();
        upperRows.clear();
    }

    private void grow(int capacity) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, capacity);
        columns = Arrays.copyOf(columns, capacity);
        for (int i = old; i < capacity; i++) {
            rows[i] = new SparseVector();
            columns[i] = new IntArrayList(4);
        }
        pivots = new double[capacity];
        rowSteps = new int[capacity];
        columnSteps = new int[capacity];
        places = new int[capacity];
    }

    void set(int row, int column, double value) {
        rows[row].add(column, value);
        columns[column].add(row);
    }

    /** Returns false if the matrix is singular, or nearly so. Otherwise the factors are indexed by steps. */
    boolean eliminate() {
        rowCounts.reset(size);
        columnCounts.reset(size);
        for (int i = 0; i < size; i++) {
            rowCounts.add(i, rows[i].size);
            columnCounts.add(i, columns[i].size());
        }
        for (int step = 0; step < size; step++) {
            if (!choosePivot()) return false;
            pivot(step);
            if (Math.abs(pivots[step]) < LEAST_PIVOT) return false;
        }
        lowerColumns.renumber(rowSteps);
        upperRows.renumber(columnSteps);
        return true;
    }

    private boolean choosePivot() {
        if (columnCounts.first(1) == NONE && rowCounts.first(1) != NONE) {
            pivotRow = rowCounts.first(1);
            pivotColumn = rows[pivotRow].indices[0];
            return true;
        }
        long leastFill = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= size; count++) {
            for (int column = columnCounts.first(count); column != NONE; column = columnCounts.next(column)) {
                leastFill = searchColumn(column, count, leastFill);
                if (leastFill <= 1 || (++searched >= MARKOWITZ_COLUMNS && leastFill < Long.MAX_VALUE)) return true;
            }
        }
        return leastFill < Long.MAX_VALUE;
    }

    private long searchColumn(int column, int count, long leastFill) {
        for (int i = 0; i < columns[column].size(); i++) {
            int row = columns[column].getInt(i);
            long fill = (count - 1L) * (rows[row].size - 1);
            if (rowSteps[row] != NONE || fill >= leastFill || (count > 1 && !isStable(rows[row], column))) continue;
            leastFill = fill;
            pivotRow = row;
            pivotColumn = column;
        }
        return leastFill;
    }

    private boolean isStable(SparseVector row, int column) {
        meter.spend(1 + row.size / 2);
        return Math.abs(row.values[row.find(column)]) >= PIVOT_SHARE_OF_ROW * row.greatestMagnitude();
    }

    private void pivot(int step) {
        SparseVector source = rows[pivotRow];
        pivots[step] = source.removeAt(source.find(pivotColumn));
        rowSteps[pivotRow] = step;
        columnSteps[pivotColumn] = step;
        rowCounts.remove(pivotRow);
        columnCounts.remove(pivotColumn);
        for (int i = 0; i < source.size; i++) {
            upperRows.add(source.indices[i], source.values[i]);
            columnCounts.change(source.indices[i], -1);
        }
        upperRows.endVector();
        IntArrayList others = columns[pivotColumn];
        for (int i = 0; i < others.size(); i++) {
            int row = others.getInt(i);
            if (rowSteps[row] != NONE) continue;
            double multiple = rows[row].removeAt(rows[row].find(pivotColumn)) / pivots[step];
            if (multiple != 0) {
                lowerColumns.add(row, multiple);
                if (source.size > 0) subtract(row, multiple, source);
            }
            rowCounts.change(row, rows[row].size - rowCounts.count(row));
        }
        lowerColumns.endVector();
        meter.spend(8 + 2L * (source.size + others.size()));
    }

    private void subtract(int row, double multiple, SparseVector source) {
        SparseVector target = rows[row];
        for (int i = 0; i < target.size; i++) places[target.indices[i]] = i + 1;
        for (int i = 0; i < source.size; i++) {
            int column = source.indices[i];
            if (places[column] > 0) {
                target.values[places[column] - 1] -= multiple * source.values[i];
            } else {
                set(row, column, -multiple * source.values[i]);
                columnCounts.change(column, 1);
            }
        }
        for (int i = 0; i < target.size; i++) places[target.indices[i]] = 0;
        meter.spend((target.size + source.size) / 2);
    }
}
