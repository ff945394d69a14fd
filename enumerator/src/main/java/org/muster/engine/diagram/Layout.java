package org.muster.engine.diagram;

import static org.muster.enumerator.EnumeratorTuning.COMPETING_ELIMINATIONS;
import static org.muster.enumerator.EnumeratorTuning.DEAREST_SWEEP;
import static org.muster.enumerator.EnumeratorTuning.FIRST_BEAM;
import static org.muster.enumerator.EnumeratorTuning.FRUITLESS_BEAM_GROWTH;
import static org.muster.enumerator.EnumeratorTuning.MOST_ITEMS_TO_ORDER;
import static org.muster.enumerator.EnumeratorTuning.SWEEP_WORK;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_BEAM;
import static org.muster.enumerator.EnumeratorTuning.WIDEST_ELIMINATION;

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
        if (items.count() > MOST_ITEMS_TO_ORDER || width() > WIDEST_ELIMINATION) return false;
        for (long end = meter.after(budget); beam <= lastBeam; beam *= 2) {
            if (search == null) search = new BeamSearch(items, beam, random, meter);
            if (!search.advance(meter.until(end))) return true;
            if (search.cost() < cost) {
                lastBeam = Math.min(WIDEST_BEAM, FRUITLESS_BEAM_GROWTH * beam);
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
        for (int i = 0; i < COMPETING_ELIMINATIONS; i++) {
            EliminationOrder order = new EliminationOrder(items, random, meter);
            // Where the tree branches much, its own row is the better.
            field.add(eliminating(i < COMPETING_ELIMINATIONS / 2 ? order.row : IntArrays.reverse(cheapest), order));
        }
        return new Knockout(field, 1 + budget / (COMPETING_ELIMINATIONS * COMPETING_ELIMINATIONS));
    }

    private BucketElimination eliminating(int[] row, EliminationOrder order) {
        return new BucketElimination(items.formula(), items.groups(row), order.positions, new Diagrams(nodes, meter));
    }
}
