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
 * elimination tree, and improves by annealing for as long as its owner likes. A narrow row is swept; on a wide one,
 * eliminations compete.
 */
public final class Layout {
    /** A pass of annealing costs the square of the number of items. */
    private static final int MOST_ITEMS_TO_ANNEAL = 1000;

    private static final int MOST_PASSES = 150;

    /** A dearer row has too many states even to forecast. */
    private static final double DEAREST_ROW = 30_000;

    /** A row whose cost is within this factor of the least may well have the fewest states. */
    private static final double NEARLY = 1.5;

    /** No allowance of nodes holds a larger sweep. */
    private static final double MOST_STATES = 1e8;

    /** For sweeping and minimising together. */
    private static final double WORK_PER_STATE = 75;

    private static final int CONTESTANTS = 8;

    private final Items items;
    private final EliminationOrder elimination;
    private final NodeAllowance nodes;
    private final SplittableRandom random;
    private final Meter meter;
    private int passes = 8;
    private @Nullable Annealing annealing;
    private @Nullable Annealing cheapest;
    private @Nullable Row narrowest;
    private double states = MOST_STATES;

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

    /** Looks for a better order for about the budget. Returns false, at once, if the formula is too large or wide. */
    public boolean improve(long budget) {
        if (items.count() > MOST_ITEMS_TO_ANNEAL || width() > EliminationOrder.WIDEST) return false;
        for (long end = meter.after(budget); !meter.reached(end); ) {
            if (annealing == null)
                annealing = new Annealing(items, IntArrays.reverse(elimination.row), passes, random, meter);
            if (!annealing.cool(meter.until(end))) break;
            consider(annealing);
            annealing = null;
            passes = Math.min(MOST_PASSES, 3 * passes);
        }
        return true;
    }

    private void consider(Annealing cooled) {
        if (cheapest == null || cooled.cost() < cheapest.cost()) cheapest = cooled;
        if (cooled.cost() > Math.min(DEAREST_ROW, NEARLY * cheapest.cost())) return;
        Row row = Row.of(items, cooled.row());
        double foretold = row == null ? states : Forecast.statesOf(row, states, nodes, meter);
        if (foretold >= states) return;
        states = foretold;
        narrowest = row;
    }

    /** The work that the construction is expected to need, or 0 if there is no telling. */
    long forecast() {
        return narrowest == null ? 0 : (long) (WORK_PER_STATE * states);
    }

    /** The budget is about what the caller will spend on it. */
    public Construction construction(long budget) {
        if (narrowest != null) return new Sweep(narrowest, nodes, meter);
        if (cheapest == null) return eliminating(elimination.row, elimination);
        List<BucketElimination> field = new ArrayList<>();
        for (int i = 0; i < CONTESTANTS; i++)
            field.add(eliminating(IntArrays.reverse(cheapest.row()), new EliminationOrder(items, random, meter)));
        return new Knockout(field, 1 + budget / (CONTESTANTS * CONTESTANTS));
    }

    private BucketElimination eliminating(int[] row, EliminationOrder order) {
        return new BucketElimination(items.formula(), items.groups(row), order.positions, new Diagrams(nodes, meter));
    }
}
