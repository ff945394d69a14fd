package org.muster.sums;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muster.reason.Unknown;
import org.muster.reason.WeightedSum;
import org.muster.solver.work.Meter;

/**
 * Finds the factors of a few sums whose numbers are too large for floating point: x < y and y < x fail by 2, in a range
 * of a billion. It is the simplex of Dutertre and de Moura (2006) with Bland's rule, on a dense tableau of whole numbers
 * over one denominator.
 *
 * <p>Its variables are the unknowns, and then the left side of each sum. Those of the columns stand at a bound.
 */
final class ExactSimplex {
    private static final int WORK_PER_CELL = 20;

    private final List<WeightedSum> sums;
    private final List<Unknown> unknowns;
    private final BigInteger[][] tableau;
    private BigInteger denominator = BigInteger.ONE;
    private final int[] ofRow;
    private final int[] ofColumn;
    private final boolean[] atMost;

    private ExactSimplex(List<WeightedSum> sums, List<Unknown> unknowns) {
        this.sums = sums;
        this.unknowns = unknowns;
        tableau = sums.stream()
                .map(sum -> unknowns.stream()
                        .map(unknown -> sum.weights().getOrDefault(unknown, ZERO))
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
        ofColumn = IntStream.range(0, unknowns.size()).toArray();
        ofRow = IntStream.range(unknowns.size(), unknowns.size() + sums.size()).toArray();
        atMost = new boolean[unknowns.size()];
    }

    /** A factor for each sum. Empty if fractions within the ranges satisfy them all, or if the budget does not reach. */
    static Optional<BigInteger[]> factors(List<WeightedSum> sums, long budget, Meter meter) {
        List<Unknown> unknowns = sums.stream()
                .flatMap(sum -> sum.weights().keySet().stream())
                .distinct()
                .toList();
        long workPerPivot = (long) WORK_PER_CELL * sums.size() * (unknowns.size() + 1);
        if (workPerPivot > budget) return Optional.empty();
        ExactSimplex simplex = new ExactSimplex(sums, unknowns);
        for (long end = meter.after(budget); !meter.reached(end); ) {
            meter.spend(workPerPivot * (1 + simplex.denominator.bitLength() / Long.SIZE));
            int row = first(simplex.ofRow, candidate -> simplex.neededMove(candidate) != 0);
            if (row < 0) break;
            int move = simplex.neededMove(row);
            int column = first(
                    simplex.ofColumn,
                    candidate -> simplex.canMove(candidate, move * simplex.tableau[row][candidate].signum()));
            if (column < 0) return Optional.of(simplex.factorsOf(row));
            simplex.pivot(row, column);
            simplex.atMost[column] = move < 0;
        }
        return Optional.empty();
    }

    /** The place of the lowest variable that qualifies, or -1. */
    private static int first(int[] variables, IntPredicate qualifies) {
        int best = -1;
        for (int place = 0; place < variables.length; place++) {
            if ((best < 0 || variables[place] < variables[best]) && qualifies.test(place)) best = place;
        }
        return best;
    }

    private boolean isSide(int variable) {
        return variable >= unknowns.size();
    }

    /** A left side has only a least value. */
    private BigInteger bound(int variable, boolean most) {
        if (isSide(variable)) return sums.get(variable - unknowns.size()).bound();
        Unknown unknown = unknowns.get(variable);
        return BigInteger.valueOf(most ? unknown.declared.most() : unknown.declared.least());
    }

    /** 1 if the variable of the row is too small, -1 if it is too large, and otherwise 0. */
    private int neededMove(int row) {
        BigInteger value = ZERO;
        for (int column = 0; column < ofColumn.length; column++) {
            value = value.add(tableau[row][column].multiply(bound(ofColumn[column], atMost[column])));
        }
        int variable = ofRow[row];
        if (value.compareTo(denominator.multiply(bound(variable, false))) < 0) return 1;
        return !isSide(variable) && value.compareTo(denominator.multiply(bound(variable, true))) > 0 ? -1 : 0;
    }

    private boolean canMove(int column, int direction) {
        return direction != 0 && atMost[column] == (direction < 0);
    }

    /** The division by the former denominator leaves no remainder (Bareiss). */
    private void pivot(int row, int column) {
        BigInteger[] pivotRow = tableau[row];
        BigInteger pivot = pivotRow[column];
        for (int i = 0; i < tableau.length; i++) {
            if (i == row) continue;
            BigInteger[] other = tableau[i];
            BigInteger entering = other[column];
            Arrays.setAll(
                    other,
                    j -> other[j].multiply(pivot)
                            .subtract(entering.multiply(pivotRow[j]))
                            .divide(denominator));
            other[column] = entering;
        }
        Arrays.setAll(pivotRow, j -> j == column ? denominator : pivotRow[j].negate());
        denominator = pivot.abs();
        if (pivot.signum() < 0) {
            for (BigInteger[] cells : tableau) Arrays.setAll(cells, j -> cells[j].negate());
        }
        int leaving = ofRow[row];
        ofRow[row] = ofColumn[column];
        ofColumn[column] = leaving;
    }

    /** A row that nothing can mend is an identity between left sides and unknowns, which their bounds contradict. */
    private BigInteger[] factorsOf(int row) {
        BigInteger[] factors = new BigInteger[sums.size()];
        Arrays.fill(factors, ZERO);
        if (isSide(ofRow[row])) factors[ofRow[row] - unknowns.size()] = denominator;
        for (int column = 0; column < ofColumn.length; column++) {
            if (isSide(ofColumn[column])) factors[ofColumn[column] - unknowns.size()] = tableau[row][column].abs();
        }
        return factors;
    }
}
