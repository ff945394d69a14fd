package org.muster.solver.simplex;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.SIMPLEX_START_WORK_PER_SIZE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Whole factors with which some inequalities add up to one that no values from 0 to 1 satisfy. By Farkas's lemma there are
 * such factors exactly when the linear relaxation fails. The simplex proposes them, and exact arithmetic decides.
 */
public final class Farkas {
    private Farkas() {}

    /** A factor for each row, most of them 0. Empty if the relaxation holds, is too close to call, or takes too long. */
    public static Optional<long[]> factors(int variables, List<Inequality> rows, long budget, Meter meter) {
        LocalSearch start = LocalSearch.of(variables, rows, meter);
        UnitRows units = new UnitRows(variables, rows);
        units.fixIn(start);
        long size = rows.stream().mapToLong(row -> 1L + row.size()).sum();
        if (start.run(Math.min(budget, SIMPLEX_START_WORK_PER_SIZE * size))) return Optional.empty();
        Simplex simplex = new Simplex(variables, meter);
        simplex.startFrom(start.assignment);
        units.fixIn(simplex);
        for (Inequality row : rows) simplex.add(row);
        return simplex.solve(budget) == Outcome.NONE
                ? exact(units.complete(simplex.ray()), rows, meter)
                : Optional.empty();
    }

    /** As {@link #factors}, from a ray: its own fractions if they are small, or else its coarsest rounding that refutes. */
    public static Optional<long[]> exact(Ray ray, List<Inequality> rows, Meter meter) {
        long[] whole = ray.asSmallFractions();
        double greatest = Arrays.stream(ray.factors()).max().orElse(1);
        for (int bits = 0; whole == null || !refutes(ray.rows(), whole, rows, meter); bits += 1 + bits / 4) {
            if (bits > Long.SIZE - 2) return Optional.empty();
            whole = ray.rounded((double) (1L << bits) / greatest);
        }
        long divisor = Math.max(1, Arrays.stream(whole).reduce(0, Inequality::gcd));
        long[] factors = new long[rows.size()];
        for (int i = 0; i < whole.length; i++) factors[ray.rows()[i]] += whole[i] / divisor;
        return Optional.of(factors);
    }

    private static boolean refutes(int[] used, long[] factors, List<Inequality> rows, Meter meter) {
        Map<Integer, BigInteger> coefficients = new HashMap<>();
        BigInteger needed = BigInteger.ZERO;
        for (int i = 0; i < used.length; i++) {
            Inequality row = rows.get(used[i]);
            BigInteger factor = BigInteger.valueOf(factors[i]);
            needed = needed.add(factor.multiply(BigInteger.valueOf(row.degree())));
            for (int j = 0; j < row.size(); j++) {
                int literal = row.literals()[j];
                BigInteger weight = factor.multiply(BigInteger.valueOf(row.weights()[j]));
                coefficients.merge(variable(literal), isPositive(literal) ? weight : weight.negate(), BigInteger::add);
                if (!isPositive(literal)) needed = needed.subtract(weight);
            }
            meter.spend(20 + 20L * row.size());
        }
        for (BigInteger coefficient : coefficients.values()) needed = needed.subtract(coefficient.max(BigInteger.ZERO));
        return needed.signum() > 0;
    }
}
