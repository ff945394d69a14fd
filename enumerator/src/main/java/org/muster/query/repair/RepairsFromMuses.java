package org.muster.query.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.Family;
import org.muster.family.OutOfNodes;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Part;
import org.muster.query.search.Engines;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.schedule.Batch;

/** Tries to get all MCSes of an unsatisfiable formula at once: the engines find all MUSes, and those are dualised. */
final class RepairsFromMuses {
    /** A node of the circuit, with its weight and its function, takes the room of this many in a diagram. */
    private static final int NODE_ROOM = 4;

    private final Run run;
    private final Engines engines;
    private final Diagrams diagrams;
    private final IntArrayList roots = new IntArrayList();

    /** By part, its largest batch, whose order of groups the BDD takes over. */
    private final Map<Part, Batch> largest = new LinkedHashMap<>();

    private @Nullable Dualisation dualisation;

    RepairsFromMuses(Run whole, GroupedCnf formula) {
        run = Subquestions.onMuses(whole, formula);
        engines = new Engines(run, Precheck.quick(run).hardenedKernel(true), true);
        diagrams = new Diagrams(run.settings.nodes.get(), run.meter);
    }

    /** The work of the engines, which does not show on the run's meter. */
    long work() {
        return engines.scheduler.work();
    }

    boolean canGoOn() {
        return run.state() == State.RUNNING;
    }

    /** Works for a moment. Once it can, it gives the MCSes. */
    @Nullable
    Family step() {
        try {
            if (dualisation != null) return dualisation.step(run.settings.quantum);
            if (!engines.scheduler.isOver()) collect();
            else if (engines.scheduler.isComplete()) dualisation = dualise();
            else stop();
        } catch (OutOfNodes e) {
            stop();
        }
        return null;
    }

    private void collect() {
        Batch batch = engines.scheduler.poll();
        if (batch == null) {
            engines.scheduler.step();
            return;
        }
        diagrams.table.borrow(NODE_ROOM * batch.family().nodes());
        roots.add(engines.add(batch));
        largest.merge(
                batch.part(),
                batch,
                (first, second) -> first.family().nodes() < second.family().nodes() ? second : first);
    }

    private Dualisation dualise() {
        IntArrayList leading = new IntArrayList();
        for (Batch batch : largest.values()) {
            int[] derivations = batch.part().nodes();
            run.meter.spend(derivations.length + 20L * batch.family().nodes());
            GroupOrder.of(batch.family(), derivations.length).forEach(group -> leading.add(derivations[group]));
        }
        return new Dualisation(engines.circuit.nodes(), engines.circuit.anyOf(roots), leading, diagrams);
    }

    void stop() {
        run.end(State.CANCELLED);
        diagrams.close();
    }
}
