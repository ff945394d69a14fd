package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * The order in which to build a formula's diagram, which decides its size by factors of ten. It starts as that of the
 * elimination tree, and ever wider beam searches improve it for as long as its owner likes. A narrow row is swept; on a
 * wide one, eliminations compete.
 */
public final class Layout {
    /** A search costs about the square of the number of items. */
    private static final int MOST_ITEMS = 1000;

    private static final int FIRST_BEAM = 4;
    private static final int WIDEST_BEAM = 1024;

    /** The search ends when its beam has grown so many times without a gain. */
    private static final int FRUITLESS_GROWTH = 8;

    /** No allowance of nodes holds the sweep of a dearer row. */
    private static final double DEAREST_SWEEP = 30_000;

    /** The work of a sweep and its minimal sets, over the square of its row's cost. Fitted on random formulas. */
    private static final double SWEEP_WORK = 3;

    private static final int CONTESTANTS = 8;

    private final Items items;
    private final EliminationOrder elimination;
    private final NodeAllowance nodes;
    private final SplittableRandom random;
    private final Meter meter;
    private int beam = FIRST_BEAM;
    private int lastBeam = FIRST_BEAM;
    private @Nullable BeamSearch search;
    private int @Nullable [] cheapest;
    private double cost = Double.POSITIVE_INFINITY;
    private @Nullable Row narrow;

    public Layout(GroupedCnf formula, NodeAllowance nodes, SplittableRandom random, Meter meter) {
        this.nodes = nodes;
        this.random = random;
        this.meter = meter;
        items = new Items(formula);
        elimination = new EliminationOrder(items, random, meter);
    }

    /** That of the elimination. */
    public int width() {
        return elimination.width();
    }

    /** Looks for a better order for about the budget. Returns false once there is no point in that. */
    public boolean improve(long budget) {
        if (items.count() > MOST_ITEMS || width() > EliminationOrder.WIDEST) return false;
        for (long end = meter.after(budget); beam <= lastBeam; beam *= 2) {
            if (search == null) search = new BeamSearch(items, beam, random, meter);
            if (!search.advance(meter.until(end))) return true;
            if (search.cost() < cost) {
                lastBeam = Math.min(WIDEST_BEAM, FRUITLESS_GROWTH * beam);
                cost = search.cost();
                cheapest = search.row();
                narrow = cost <= DEAREST_SWEEP ? Row.of(items, cheapest) : null;
            }
            search = null;
        }
        return false;
    }

    /** The work that the construction is expected to need, or 0 if there is no telling. */
    long forecast() {
        return narrow == null ? 0 : (long) (SWEEP_WORK * cost * cost);
    }

    /** The budget is about what the caller will spend on it. */
    public Construction construction(long budget) {
        if (narrow != null) return new Sweep(narrow, nodes, meter);
        if (cheapest == null) return eliminating(elimination.row, elimination);
        List<BucketElimination> field = new ArrayList<>();
        for (int i = 0; i < CONTESTANTS; i++) {
            EliminationOrder order = new EliminationOrder(items, random, meter);
            // Where the tree branches much, its own row is the better.
            field.add(eliminating(i < CONTESTANTS / 2 ? order.row : IntArrays.reverse(cheapest), order));
        }
        return new Knockout(field, 1 + budget / (CONTESTANTS * CONTESTANTS));
    }

    private BucketElimination eliminating(int[] row, EliminationOrder order) {
        return new BucketElimination(items.formula(), items.groups(row), order.positions, new Diagrams(nodes, meter));
    }
}
