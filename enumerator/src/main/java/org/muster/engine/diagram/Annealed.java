package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.solver.work.Meter;

/**
 * Looks for a narrow row, and then builds on it. A narrow row is swept, at a cost that its cuts foretell, so the search
 * goes on until it has cost a fixed part of that. On a wide row, eliminations compete within the budget.
 */
final class Annealed implements Construction {
    /** The work of a sweep for each unit of its row's cost, roughly. */
    private static final double SWEEP_WORK = 30_000;

    /** The sweep of a dearer row passes a million states at a cut. */
    private static final double DEAREST_SWEEP = 30_000;

    private static final int BUILDING_PER_SEARCHING = 4;
    private static final int MOST_PASSES = 300;
    private static final int CONTESTANTS = 8;

    private final Items items;
    private final int[] start;
    private final long budget;
    private final long mostSearching;
    private final NodeAllowance nodes;
    private final SplittableRandom random;
    private final Meter meter;
    private int passes = 8;
    private long searched;
    private Annealing annealing;
    private @Nullable Annealing best;
    private @Nullable Construction building;

    Annealed(
            Items items,
            int[] start,
            long budget,
            long mostSearching,
            NodeAllowance nodes,
            SplittableRandom random,
            Meter meter) {
        this.items = items;
        this.start = start;
        this.budget = budget;
        this.mostSearching = mostSearching;
        this.nodes = nodes;
        this.random = random;
        this.meter = meter;
        annealing = new Annealing(items, start, passes, random, meter);
    }

    @Override
    public @Nullable MusDiagram advance(long work) {
        if (building != null) return building.advance(work);
        long before = meter.spent();
        boolean cooled = annealing.cool(Math.min(work, mostSearching - searched));
        searched += meter.spent() - before;
        if (cooled && (best == null || annealing.cost() < best.cost())) best = annealing;
        long worthwhile = Math.max(forecast(), isNarrow() ? 0 : budget) / BUILDING_PER_SEARCHING;
        if (searched >= Math.min(worthwhile, mostSearching)) {
            building = build((best == null ? annealing : best).row());
        } else if (cooled) {
            passes = Math.min(MOST_PASSES, 3 * passes);
            annealing = new Annealing(items, start, passes, random, meter);
        }
        return null;
    }

    private boolean isNarrow() {
        return best != null && best.cost() <= DEAREST_SWEEP;
    }

    @Override
    public long forecast() {
        return best != null && isNarrow() ? (long) (SWEEP_WORK * best.cost()) : 0;
    }

    private Construction build(int[] row) {
        if (isNarrow()) return new TwoWaySweep(items, row, nodes, meter);
        List<BucketElimination> field = new ArrayList<>();
        for (int i = 0; i < CONTESTANTS; i++) {
            int[] groups = items.groups(IntArrays.reverse(row));
            int[] positions = new EliminationOrder(items, random, meter).positions;
            field.add(new BucketElimination(items.formula(), groups, positions, new Diagrams(nodes, meter)));
        }
        return new Knockout(field, 1 + budget / (CONTESTANTS * CONTESTANTS));
    }

    @Override
    public void close() {
        if (building != null) building.close();
    }
}
