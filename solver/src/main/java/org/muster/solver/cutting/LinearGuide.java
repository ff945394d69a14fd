package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.simplex.Ray;
import org.muster.solver.simplex.Simplex;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * The linear relaxation of the given rows under the trail. If it fails, its ray is added up in whole numbers, and gives a
 * conflict like any other (Devriendt, Gleixner and Nordström 2021). If it holds, its solution says what to decide.
 */
final class LinearGuide {
    private final List<Inequality> given;
    private final SlackPropagation state;
    private final Branching branching;
    private final Meter meter;
    private final Simplex simplex;
    private final Derivation sum;
    /** The trail as the simplex knows it. */
    private final IntArrayList fixed = new IntArrayList();

    private final IntArrayList fractional = new IntArrayList();
    private int loaded;

    /** The list may grow. The simplex starts from where a local search has got to, if there is one. */
    LinearGuide(
            List<Inequality> given,
            SlackPropagation state,
            Branching branching,
            @Nullable LocalSearch start,
            Meter meter) {
        this.given = given;
        this.state = state;
        this.branching = branching;
        this.meter = meter;
        simplex = new Simplex(state.levels.length, meter);
        if (start != null) simplex.startFrom(start.assignment);
        sum = new Derivation(state.values);
    }

    Outcome solve(long budget) {
        while (loaded < given.size()) simplex.add(given.get(loaded++));
        int shared = 0;
        while (shared < Math.min(fixed.size(), state.size) && fixed.getInt(shared) == state.trail[shared]) shared++;
        meter.spend(shared / 8 + 2L * (fixed.size() + state.size - 2 * shared));
        while (fixed.size() > shared) {
            int variable = variable(fixed.popInt());
            if (state.values[positive(variable)] == 0) simplex.setBounds(variable, 0, 1);
        }
        for (int position = shared; position < state.size; position++) {
            int value = isPositive(state.trail[position]) ? 1 : 0;
            simplex.setBounds(variable(state.trail[position]), value, value);
            fixed.add(state.trail[position]);
        }
        return simplex.solve(budget);
    }

    /** After a failure: a violated row, unless the failure was one of rounding. */
    @Nullable
    SortedRow conflict() {
        Ray ray = simplex.ray();
        double magnitude = 0;
        for (int i = 0; i < ray.rows().length; i++) magnitude += ray.factors()[i] * magnitude(ray.rows()[i]);
        long[] small = ray.asSmallFractions();
        boolean isViolated = (small != null && addUp(ray.rows(), small))
                || addUp(ray.rows(), ray.rounded((double) Inequality.GREATEST_TOTAL / (4 * magnitude)));
        return isViolated ? new SortedRow(sum.toInequality(), true) : null;
    }

    private double magnitude(int row) {
        return (double) given.get(row).total() + (double) given.get(row).degree();
    }

    /** Returns whether the sum is in range, and violated. */
    private boolean addUp(int[] rows, long[] factors) {
        double magnitude = 0;
        for (int i = 0; i < rows.length; i++) magnitude += (double) factors[i] * magnitude(rows[i]);
        if (2 * magnitude > (double) Inequality.GREATEST_TOTAL) return false;
        sum.clear();
        for (int i = 0; i < rows.length; i++) {
            Inequality row = given.get(rows[i]);
            if (factors[i] > 0) sum.add(row.literals(), row.weights(), row.degree(), factors[i]);
            meter.spend(10 + 2L * row.size());
        }
        sum.saturate();
        return sum.slack() < 0;
    }

    /** After a solution: the most active fractional variable, and of those the greatest, to be made true. None if all are whole. */
    int branch() {
        fractional.clear();
        simplex.addFractional(fractional);
        int best = Literals.NONE;
        double bestActivity = -1;
        double bestValue = 0;
        for (int i = 0; i < fractional.size(); i++) {
            int variable = fractional.getInt(i);
            double activity = branching.activity(variable);
            double value = simplex.value(variable);
            if (state.values[positive(variable)] != 0) continue;
            if (activity < bestActivity || (activity == bestActivity && value <= bestValue)) continue;
            best = positive(variable);
            bestActivity = activity;
            bestValue = value;
        }
        return best;
    }

    /** After a solution: the literal of a variable that is nearer to true. */
    int rounded(int variable) {
        return simplex.value(variable) > 0.5 ? positive(variable) : negative(variable);
    }
}
