package org.muster.query.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.family.Family;
import org.muster.family.OutOfNodes;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Part;
import org.muster.query.search.MusSearch;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.schedule.Batch;

/** Tries to get all MCSes of an unsatisfiable formula at once: the engines find all MUSes, and those are dualised. */
final class RepairsFromMuses {
    /** A node of the circuit, with its weight and its function, takes the room of this many in a diagram. */
    private static final int NODE_ROOM = 4;

    private final Run run;
    private final MusSearch search;
    private final IntArrayList roots = new IntArrayList();

    /** By part, its largest batch, whose order of groups the BDD takes over. */
    private final Map<Part, Batch> largest = new LinkedHashMap<>();

    private @Nullable Dualisation dualisation;

    RepairsFromMuses(Run whole, GroupedCnf formula) {
        run = Subquestions.onMuses(whole, formula);
        search = MusSearch.forCounting(run);
    }

    /** See {@link MusSearch#takeWork}. */
    long takeWork() {
        return search.takeWork();
    }

    boolean canGoOn() {
        return run.state() == State.RUNNING;
    }

    /** Works for a moment. Once it can, it gives the MCSes. */
    @Nullable
    Family step() {
        try {
            if (dualisation != null) return dualisation.step(run.settings.quantum);
            if (!search.isOver()) collect();
            else if (search.isComplete()) dualisation = dualise();
            else stop();
        } catch (OutOfNodes e) {
            stop();
        }
        return null;
    }

    private void collect() {
        Batch batch = search.step();
        if (batch == null) return;
        search.reserve((long) NODE_ROOM * batch.family().nodes());
        roots.add(search.add(batch));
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
        return new Dualisation(search.circuit.nodes(), search.circuit.anyOf(roots), leading, search.diagrams());
    }

    void stop() {
        run.end(State.CANCELLED);
    }
}
