package org.muster.solver.simplex;

import static org.muster.solver.simplex.Basis.NONE;
import static org.muster.solver.simplex.Inverse.TINY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Looks for values from 0 to 1 that satisfy some inequalities, by the dual simplex method. Each call
 * starts from the basis of the last. It computes in floating point, so its answers are
 * proposals, to be checked in whole numbers.
 *
 * <p>There is no objective. Random costs for leaving a bound stand in for one, only to keep the method from cycling. So
 * every basis is a valid start, and a cost that rounding has spoilt is simply drawn again.
 */
public final class Simplex {
    private static final double LEAST_PIVOT = 1e-8;
    private static final double LEAST_COST = 1e-7;
    /** The pivot is computed twice, by its row and by its column. Beyond this share of difference the factors are worn. */
    private static final double GREATEST_DRIFT = 1e-7;

    private final int variables;
    private final Meter meter;
    private final Matrix matrix;
    private final Basis basis;
    private final Point point;
    private final SteepestEdges edges;
    private final RatioTest ratioTest = new RatioTest();
    private final SplittableRandom random = new SplittableRandom(0);
    /** For each variable outside the basis, the cost of moving it away from its bound. */
    private double[] costs = {};
    /** Over the basis: the leaving variable's row of the inverse, the entering column, and room for other solutions. */
    private double[] inverseRow = {};

    private double[] column = {};
    private double[] scratch = {};
    /** By how much each variable outside the basis mends the leaving one, for each unit that it grows. */
    private final Accumulator gains = new Accumulator();
    /** By row: what a change of the columns does to it. */
    private final Accumulator rowChanges = new Accumulator();

    /** The moves of variables outside the basis that the others have yet to follow. */
    private final SparseVector moves = new SparseVector();

    public Simplex(int variables, Meter meter) {
        this.variables = variables;
        this.meter = meter;
        matrix = new Matrix(variables);
        basis = new Basis(matrix, meter);
        point = new Point(matrix, meter);
        edges = new SteepestEdges(matrix, basis, meter);
        reserve(16);
        for (int variable = 0; variable < variables; variable++) costs[variable] = newCost();
        meter.spend(4L * variables);
    }

    private double newCost() {
        return 1 + random.nextDouble();
    }

    private void reserve(int rows) {
        basis.reserve(rows);
        point.reserve(variables + rows);
        edges.reserve(rows);
        gains.reserve(variables + rows);
        rowChanges.reserve(rows);
        costs = Arrays.copyOf(costs, variables + rows);
        inverseRow = new double[rows];
        column = new double[rows];
        scratch = new double[rows];
    }

    /** Rows are numbered in the order in which they are added. */
    public void add(Inequality inequality) {
        if (matrix.rowCount == column.length) reserve(2 * column.length);
        matrix.add(inequality);
        meter.spend(8 + inequality.size());
    }

    /** Each bound is 0 or 1. */
    public void setBounds(int variable, int lower, int upper) {
        if (point.lowers[variable] == lower && point.uppers[variable] == upper) return;
        point.lowers[variable] = lower;
        point.uppers[variable] = upper;
        if (lower < upper) costs[variable] = newCost();
        else if (basis.isBasic(variable)) point.review(variable);
        else if (point.values[variable] != lower) flip(variable);
    }

    /**
     * Before anything but rows is given. The search stays as near to its start as it can, so one that violates few rows saves
     * most of the steps.
     */
    public void startFrom(Assignment start) {
        for (int variable = 0; variable < variables; variable++)
            point.values[variable] = start.isTrue(Literals.positive(variable)) ? 1 : 0;
    }

    private void flip(int variable) {
        moves.add(variable, 1 - 2 * point.values[variable]);
        point.values[variable] = 1 - point.values[variable];
    }

    /** FOUND if there seems to be a solution, see {@link #value}, and NONE if there seems to be none, see {@link #ray}. */
    public Outcome solve(long budget) {
        long end = meter.after(budget);
        followMoves();
        do {
            if (basis.isStale()) refactor();
            int leaving = point.worst(edges.weights);
            if (leaving == NONE && !point.wakeViolatedRows()) return Outcome.FOUND;
            if (leaving != NONE && !mend(leaving)) return Outcome.NONE;
        } while (!meter.reached(end));
        return Outcome.PAUSED;
    }

    public double value(int variable) {
        return point.values[variable];
    }

    /** After a solution: adds the variables whose values are not whole. */
    public void addFractional(IntArrayList fractional) {
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.heads[position];
            if (variable < variables && Math.abs(point.values[variable] - 0.5) < 0.5 - 10 * Point.TOLERANCE)
                fractional.add(variable);
        }
        meter.spend(basis.size() / 2);
    }

    /** After a call that found no solution: rows, with positive factors, whose sum seems impossible within the bounds. */
    public Ray ray() {
        SparseVector ray = new SparseVector();
        for (int position = 0; position < basis.size(); position++) {
            int row = basis.rows[position];
            if (inverseRow[position] > LEAST_PIVOT) ray.add(row, inverseRow[position] * matrix.scales[row]);
        }
        return new Ray(Arrays.copyOf(ray.indices, ray.size), Arrays.copyOf(ray.values, ray.size));
    }

    /** One step of the method: a violated variable goes to its bound and leaves the basis. False if it cannot. */
    private boolean mend(int leaving) {
        double violation = point.violation(leaving);
        int position = basis.include(leaving);
        findGains(position, Math.signum(violation));
        int entering = chooseEntering(Math.abs(violation));
        if (entering == NONE) return false;
        Arrays.fill(column, 0, basis.size(), 0);
        basis.addColumn(entering, 1, column);
        basis.inverse.solve(column);
        double gain = gains.values[entering];
        double drift = Math.abs(gain + Math.signum(violation) * column[position]);
        if (drift > GREATEST_DRIFT * Math.abs(gain) && basis.inverse.changeCount() > 1) {
            refactor();
            return true;
        }
        double bound = violation > 0 ? point.lowers[leaving] : point.uppers[leaving];
        updateCosts(entering, leaving);
        for (int i = 0; i < ratioTest.flips.size(); i++) flip(ratioTest.flips.getInt(i));
        followMoves();
        double step = (point.values[leaving] - bound) / column[position];
        moves.add(entering, 1);
        findRowChanges(column);
        edges.update(position, entering, inverseRow, column, rowChanges);
        advance(column, step);
        point.values[leaving] = bound;
        point.set(entering, point.values[entering] + step);
        basis.exchange(position, entering, column);
        return true;
    }

    private void findGains(int position, double direction) {
        Arrays.fill(inverseRow, 0, basis.size(), 0);
        inverseRow[position] = -direction;
        basis.inverse.solveTransposed(inverseRow);
        gains.clear();
        SparseVectors rows = matrix.rows;
        long work = basis.size() / 2;
        for (int i = 0; i < basis.size(); i++) {
            double factor = inverseRow[i];
            if (Math.abs(factor) <= TINY) continue;
            int row = basis.rows[i];
            gains.add(variables + row, -factor);
            int end = rows.end(row);
            for (int entry = rows.start(row); entry < end; entry++)
                gains.add(rows.index(entry), factor * rows.value(entry));
            work += 4 + end - rows.start(row);
        }
        meter.spend(work / 2);
    }

    /** As {@link #gains}, for a move away from the variable's bound. */
    private double gainOfLeavingBound(int variable) {
        return variable < variables && point.values[variable] > 0.5 ? -gains.values[variable] : gains.values[variable];
    }

    private int chooseEntering(double violation) {
        ratioTest.clear(variables);
        int kept = 0;
        for (int i = 0; i < gains.size; i++) {
            int variable = gains.indices[i];
            if (Math.abs(gains.values[variable]) <= TINY
                    || basis.positions[variable] != NONE
                    || point.lowers[variable] == point.uppers[variable]) {
                gains.values[variable] = 0;
                continue;
            }
            gains.indices[kept++] = variable;
            double gain = gainOfLeavingBound(variable);
            if (gain > LEAST_PIVOT) ratioTest.offer(variable, costs[variable], gain);
        }
        meter.spend(10 + gains.size + kept);
        gains.size = kept;
        return ratioTest.choose(violation, Point.TOLERANCE);
    }

    /** The cost of a variable that is about to flip changes its sign, as its bound does. */
    private void updateCosts(int entering, int leaving) {
        double price = costs[entering] / gainOfLeavingBound(entering);
        for (int i = 0; i < gains.size; i++) {
            int variable = gains.indices[i];
            double cost = Math.abs(costs[variable] - price * gainOfLeavingBound(variable));
            costs[variable] = cost >= LEAST_COST ? cost : LEAST_COST * newCost();
        }
        costs[leaving] = Math.max(price, LEAST_COST);
    }

    private void followMoves() {
        if (moves.size == 0) return;
        Arrays.fill(scratch, 0, basis.size(), 0);
        for (int i = 0; i < moves.size; i++) basis.addColumn(moves.indices[i], moves.values[i], scratch);
        basis.inverse.solve(scratch);
        findRowChanges(scratch);
        advance(scratch, 1);
    }

    /** Takes the moves, which the basic variables follow by falling as the vector says. */
    private void findRowChanges(double[] falls) {
        rowChanges.clear();
        long work = basis.size() / 2;
        for (int i = 0; i < moves.size; i++) work += addToRows(moves.indices[i], moves.values[i]);
        moves.size = 0;
        for (int i = 0; i < basis.size(); i++) {
            if (Math.abs(falls[i]) > TINY) work += addToRows(basis.heads[i], -falls[i]);
        }
        meter.spend(work / 2);
    }

    private int addToRows(int variable, double change) {
        if (variable >= variables) return 1;
        SparseVector entries = matrix.columns[variable];
        for (int i = 0; i < entries.size; i++) rowChanges.add(entries.indices[i], change * entries.values[i]);
        return 4 + entries.size;
    }

    private void advance(double[] falls, double step) {
        for (int i = 0; i < basis.size(); i++) {
            if (Math.abs(falls[i]) > TINY) point.set(basis.heads[i], point.values[basis.heads[i]] - step * falls[i]);
        }
        for (int i = 0; i < rowChanges.size; i++) {
            int row = rowChanges.indices[i];
            if (basis.rowPositions[row] == NONE)
                point.set(variables + row, point.values[variables + row] + step * rowChanges.values[row]);
        }
        meter.spend(basis.size() / 4 + rowChanges.size);
    }

    /** Also computes all values anew from the bounds. */
    private void refactor() {
        basis.factor();
        double[] values = point.values;
        for (int variable = 0; variable < variables; variable++) {
            boolean isUp = !basis.isBasic(variable) && values[variable] > 0.5;
            values[variable] = basis.isBasic(variable) ? 0 : isUp ? point.uppers[variable] : point.lowers[variable];
        }
        for (int i = 0; i < basis.size(); i++)
            scratch[i] = matrix.bounds[basis.rows[i]] - matrix.rows.dot(basis.rows[i], values);
        basis.inverse.solve(scratch);
        for (int i = 0; i < basis.size(); i++) point.set(basis.heads[i], scratch[i]);
        for (int row = 0; row < matrix.rowCount; row++) {
            if (!matrix.awake[row]) continue;
            point.set(
                    variables + row,
                    basis.isBasic(variables + row) ? matrix.rows.dot(row, values) : matrix.bounds[row]);
        }
        meter.spend(variables / 2 + matrix.rows.entries() / 8);
    }
}
