package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.muster.family.Diagrams;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * A way to build a formula's diagram, whose size depends on the order by factors of ten. Without a budget to look for
 * one, buckets are eliminated in the order of the elimination tree. Otherwise that order is annealed, and swept if it has
 * become narrow; if not, eliminations compete on it.
 *
 * @param width that of the elimination
 */
public record Attempt(Construction construction, int width) {
    private static final int MOST_ITEMS_TO_ANNEAL = 1000;
    private static final int ITEMS_PER_BUDGET = 110;
    private static final int RESTARTS = 4;
    private static final int MOST_PASSES = 300;
    private static final int CONTESTANTS = 8;
    private static final double DEAREST_SWEEP = 30_000;

    public static Attempt of(
            GroupedCnf formula, long budget, NodeAllowance nodes, SplittableRandom random, Meter meter) {
        Items items = new Items(formula);
        EliminationOrder order = new EliminationOrder(items, random, meter);
        if (budget == 0 || items.count() > MOST_ITEMS_TO_ANNEAL || order.width() > EliminationOrder.WIDEST) {
            return new Attempt(
                    new BucketElimination(
                            formula, items.groups(order.row), order.positions, new Diagrams(nodes, meter)),
                    order.width());
        }
        Annealing best = anneal(items, order.row, budget, random, meter);
        if (best.cost() <= DEAREST_SWEEP)
            return new Attempt(new TwoWaySweep(items, best.row(), nodes, meter), order.width());
        List<BucketElimination> field = new ArrayList<>();
        for (int i = 0; i < CONTESTANTS; i++) {
            int[] groups = items.groups(IntArrays.reverse(best.row()));
            int[] positions = new EliminationOrder(items, random, meter).positions;
            field.add(new BucketElimination(formula, groups, positions, new Diagrams(nodes, meter)));
        }
        return new Attempt(new Knockout(field, 1 + budget / CONTESTANTS), order.width());
    }

    /** A sweep is steady. The cost of an elimination has a heavy tail, so a new attempt is soon the better bet. */
    public boolean isSteady() {
        return construction instanceof TwoWaySweep;
    }

    public static int widthOf(GroupedCnf formula, SplittableRandom random, Meter meter) {
        return new EliminationOrder(new Items(formula), random, meter).width();
    }

    private static Annealing anneal(Items items, int[] start, long budget, SplittableRandom random, Meter meter) {
        // A longer row has more to gain from a good order, and a pass costs the square of its length.
        long work = budget * Math.max(1, start.length / ITEMS_PER_BUDGET);
        int passes = (int) Math.min(MOST_PASSES, 1 + work / (1 + (long) RESTARTS * start.length * start.length));
        return Stream.generate(() -> new Annealing(items, start, random, meter).cool(passes))
                .limit(RESTARTS)
                .min(Comparator.comparingDouble(Annealing::cost))
                .orElseThrow();
    }
}
