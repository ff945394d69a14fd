package org.muster.solver.simplex;

import static org.muster.solver.work.SolverTuning.MOST_BASIS_CHANGES;

import java.util.Arrays;
import org.muster.solver.work.Meter;

/**
 * The basic variables, and the equations that give their values. Variable {@code variables + i} is the value of row i.
 *
 * <p>Nearly all rows are basic, and their values follow from the columns by a plain sum. So only the others, the tight
 * rows, are equations here, and the factors are as small as the number of basic columns. A basic row is included just
 * before it leaves, and one that has entered stays until the next factorisation.
 */
final class Basis {
    static final int NONE = -1;

    final Inverse inverse;
    /** By position: the row of the equation, and the basic variable. */
    int[] rows = {};

    int[] heads = {};
    /** The position of each row's equation, and of each variable, if there is one. */
    int[] rowPositions = {};

    int[] positions = {};

    private final Matrix matrix;
    private final Meter meter;
    private final Markowitz factors;
    private long workToFactor;

    Basis(Matrix matrix, Meter meter) {
        this.matrix = matrix;
        this.meter = meter;
        factors = new Markowitz(meter);
        inverse = new Inverse(factors, meter);
    }

    void reserve(int rowCapacity) {
        rows = Arrays.copyOf(rows, rowCapacity);
        heads = Arrays.copyOf(heads, rowCapacity);
        rowPositions = padded(rowPositions, rowCapacity);
        positions = padded(positions, matrix.variables + rowCapacity);
    }

    private static int[] padded(int[] old, int length) {
        int[] longer = Arrays.copyOf(old, length);
        Arrays.fill(longer, old.length, length, NONE);
        return longer;
    }

    int size() {
        return inverse.size();
    }

    boolean isBasic(int variable) {
        return positions[variable] != NONE
                || (variable >= matrix.variables && rowPositions[variable - matrix.variables] == NONE);
    }

    /** The position of a basic variable, which a row gets here if it has none. */
    int include(int variable) {
        if (positions[variable] != NONE) return positions[variable];
        int row = variable - matrix.variables;
        for (int entry = matrix.rows.start(row); entry < matrix.rows.end(row); entry++) {
            int position = positions[matrix.rows.index(entry)];
            if (position != NONE) inverse.addToNewRow(position, matrix.rows.value(entry));
        }
        place(size(), row, variable);
        inverse.appendRow();
        return positions[variable];
    }

    private void place(int position, int row, int variable) {
        rows[position] = row;
        rowPositions[row] = position;
        heads[position] = variable;
        positions[variable] = position;
    }

    /** Adds a multiple of a variable's column to a vector over the equations. */
    void addColumn(int variable, double factor, double[] vector) {
        if (variable >= matrix.variables) {
            vector[rowPositions[variable - matrix.variables]] -= factor;
            return;
        }
        SparseVector column = matrix.columns[variable];
        for (int i = 0; i < column.size; i++) {
            int position = rowPositions[column.indices[i]];
            if (position != NONE) vector[position] += factor * column.values[i];
        }
    }

    void exchange(int position, int entering, double[] solvedColumn) {
        inverse.replaceColumn(position, solvedColumn);
        positions[heads[position]] = NONE;
        heads[position] = entering;
        positions[entering] = position;
    }

    /** New factors pay once the changes have cost as much as the last ones did. They also end the drift of errors. */
    boolean isStale() {
        return inverse.workOnChanges() > workToFactor || inverse.changeCount() > MOST_BASIS_CHANGES;
    }

    /** If rounding has made the basis singular, all rows become basic, as at the start. */
    void factor() {
        long start = meter.spent();
        int[] tight = new int[size()];
        int[] columns = new int[size()];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            if (!isBasic(matrix.variables + rows[i])) tight[count++] = rows[i];
        }
        for (int i = 0, column = 0; i < size(); i++) {
            if (heads[i] < matrix.variables) columns[column++] = heads[i];
            rowPositions[rows[i]] = NONE;
            positions[heads[i]] = NONE;
        }
        if (!eliminate(tight, columns, count)) {
            count = 0;
            factors.reset(0);
        }
        for (int i = 0; i < count; i++) {
            rows[factors.rowSteps[i]] = tight[i];
            heads[factors.columnSteps[i]] = columns[i];
        }
        for (int i = 0; i < count; i++) place(i, rows[i], heads[i]);
        inverse.restart(count);
        workToFactor = 2 * (meter.spent() - start) + 1000;
    }

    private boolean eliminate(int[] tight, int[] columns, int count) {
        factors.reset(count);
        for (int i = 0; i < count; i++) rowPositions[tight[i]] = i;
        for (int i = 0; i < count; i++) {
            SparseVector column = matrix.columns[columns[i]];
            for (int entry = 0; entry < column.size; entry++) {
                int row = rowPositions[column.indices[entry]];
                if (row != NONE) factors.set(row, i, column.values[entry]);
            }
            meter.spend(4 + column.size);
        }
        for (int i = 0; i < count; i++) rowPositions[tight[i]] = NONE;
        return factors.eliminate();
    }
}
