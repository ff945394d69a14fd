package org.muster.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.solver.work.Meter;

/**
 * Sweeps a row from both ends, always where there are fewer states. One direction often has five times the states of
 * the other, and it stalls as soon as it gets wider than the other ever is.
 */
final class TwoWaySweep implements Construction {
    private Sweep forward;
    private @Nullable Sweep backward;

    TwoWaySweep(Items items, int[] row, NodeAllowance nodes, Meter meter) {
        forward = new Sweep(items, row, new Diagrams(nodes, meter));
        backward = new Sweep(items, IntArrays.reverse(row.clone()), new Diagrams(nodes, meter));
    }

    @Override
    public @Nullable MusDiagram advance(long budget) {
        if (backward == null) return forward.advance(budget);
        Sweep narrower = backward.width() < forward.width() ? backward : forward;
        Sweep wider = backward.width() < forward.width() ? forward : backward;
        if (!narrower.isThrough()) return narrower.advance(budget);
        wider.close();
        forward = narrower;
        backward = null;
        return null;
    }

    @Override
    public void close() {
        forward.close();
        if (backward != null) backward.close();
    }
}
