package org.muster.engine.diagram;

import java.util.SplittableRandom;
import org.muster.family.Diagrams;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * A way to build a formula's diagram, whose size depends on the order by factors of ten. Without a budget to look for
 * one, buckets are eliminated in the order of the elimination tree. Otherwise that order is {@link Annealed}.
 *
 * @param width that of the elimination
 */
public record Attempt(Construction construction, int width) {
    /** A pass of annealing costs the square of the number of items. */
    private static final int MOST_ITEMS_TO_ANNEAL = 1000;

    public static Attempt of(
            GroupedCnf formula, long budget, NodeAllowance nodes, SplittableRandom random, Meter meter) {
        return of(formula, budget, Meter.UNLIMITED, nodes, random, meter);
    }

    /** For a caller that will not wait for a dear sweep, and so limits the search for its order. */
    public static Attempt of(
            GroupedCnf formula,
            long budget,
            long mostSearching,
            NodeAllowance nodes,
            SplittableRandom random,
            Meter meter) {
        Items items = new Items(formula);
        EliminationOrder order = new EliminationOrder(items, random, meter);
        boolean plain = budget == 0 || items.count() > MOST_ITEMS_TO_ANNEAL || order.width() > EliminationOrder.WIDEST;
        return new Attempt(
                plain
                        ? new BucketElimination(
                                formula, items.groups(order.row), order.positions, new Diagrams(nodes, meter))
                        : new Annealed(items, order.row, budget, mostSearching, nodes, random, meter),
                order.width());
    }

    public static int widthOf(GroupedCnf formula, SplittableRandom random, Meter meter) {
        return new EliminationOrder(new Items(formula), random, meter).width();
    }
}
