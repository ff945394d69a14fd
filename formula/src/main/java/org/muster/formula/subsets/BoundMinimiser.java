package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cutting.CuttingPlanes;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Minimises from above, with the cost as one more sum. Cutting planes can add that sum to the others, and so see in one step
 * that six missing shifts take two rules to drop. A search by cores would meet each pair of rules alone.
 *
 * <p>The bound is a binary number that is assumed, so what is learned holds under every bound.
 */
public final class BoundMinimiser implements Minimiser {
    private static final long NO_MODEL = Long.MAX_VALUE;

    private final GroupedCnf formula;
    private final long[] weights;
    private final long total;
    private final int bits;
    private final Meter meter;
    private final CuttingPlanes solver;
    private final IntArrayList assumptions = new IntArrayList();
    private final BitSet model = new BitSet();
    private int[] dropped = {};
    private long lower;
    private long upper = NO_MODEL;
    /** By how much the next model is to be better. It doubles while that succeeds at once. */
    private long stride = 1;
    /** Whether the last optimum's cost is to be tried again first. */
    private boolean triesLower;

    /** Whether the formula has sums, and the weights fit in one. */
    public static boolean suits(GroupedCnf formula, long[] weights) {
        return formula.hasSums()
                && Arrays.stream(weights).asDoubleStream().sum() < (double) Inequality.GREATEST_TOTAL / 8;
    }

    /** The weights are by group. */
    public BoundMinimiser(GroupedCnf formula, long[] weights, Meter meter) {
        this.formula = formula;
        this.weights = weights;
        this.meter = meter;
        total = Arrays.stream(weights).sum();
        bits = Long.SIZE - Long.numberOfLeadingZeros(total);
        solver = new CuttingPlanes(bit(bits), meter);
        List<Inequality> rows = Inequalities.of(
                formula,
                formula.clauses().length,
                clause -> formula.owner(clause) == GroupedCnf.HARD
                        ? Literals.NONE
                        : positive(guard(formula.owner(clause))),
                meter);
        rows.forEach(solver::add);
        solver.add(costWithinBound());
    }

    /** The variable that drops a group. */
    private int guard(int group) {
        return formula.variables() + group;
    }

    /** The variable for a binary digit of the bound. */
    private int bit(int position) {
        return guard(formula.groups()) + position;
    }

    /** The weight of the kept groups and the bound reach the total. */
    private Inequality costWithinBound() {
        int[] groups = IntStream.range(0, weights.length)
                .filter(group -> weights[group] > 0)
                .toArray();
        int[] literals = new int[groups.length + bits];
        long[] factors = new long[literals.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = i < groups.length ? negative(guard(groups[i])) : positive(bit(i - groups.length));
            factors[i] = i < groups.length ? weights[groups[i]] : 1L << (i - groups.length);
        }
        return new Inequality(literals, factors, total);
    }

    @Override
    public Outcome improve(long budget) {
        long end = meter.after(budget);
        while (lower < upper && lower <= total) {
            long bound = triesLower ? lower : upper == NO_MODEL ? total : Math.max(lower, upper - stride);
            assumptions.clear();
            for (int i = 0; i < bits; i++) assumptions.add((bound >> i & 1) == 1 ? positive(bit(i)) : negative(bit(i)));
            Outcome outcome = solver.solve(assumptions, meter.until(end));
            stride = outcome == Outcome.FOUND ? Math.min(2 * stride, total + 1) : 1;
            if (outcome == Outcome.PAUSED) return outcome;
            triesLower = false;
            if (outcome == Outcome.FOUND) return takeModel();
            lower = bound + 1;
        }
        return Outcome.NONE;
    }

    /** A group counts as dropped only if it is violated, which no blocked set minds. */
    private Outcome takeModel() {
        for (int variable = 0; variable < formula.variables(); variable++)
            model.set(variable, solver.isTrue(positive(variable)));
        dropped = IntStream.range(0, weights.length)
                .filter(group -> solver.isTrue(positive(guard(group))) && isViolated(group))
                .toArray();
        upper = Arrays.stream(dropped).mapToLong(group -> weights[group]).sum();
        meter.spend(formula.variables() + formula.groups());
        return Outcome.FOUND;
    }

    private boolean isViolated(int group) {
        return IntStream.range(formula.firstClause(group), formula.endClause(group))
                .anyMatch(clause -> !formula.inequality(clause).holds(solver::isTrue));
    }

    @Override
    public boolean isOptimal() {
        return lower >= upper;
    }

    @Override
    public BigInteger lowerBound() {
        return BigInteger.valueOf(lower);
    }

    @Override
    public int[] dropped() {
        return dropped;
    }

    @Override
    public BitSet model() {
        return model;
    }

    @Override
    public void block(int[] groups) {
        solver.add(Inequality.ofClause(
                Arrays.stream(groups).map(group -> negative(guard(group))).toArray()));
        triesLower = isOptimal();
        upper = NO_MODEL;
    }
}
