package org.muster.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.family.Walk;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Expansion;
import org.muster.query.search.Engines;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;
import org.muster.solver.work.SortedInts;

/** All MUSes: each batch of the engines is walked, and each of its sets expanded, before they are asked for more. */
public final class MusSource implements Source {
    private final Run run;
    private @Nullable Precheck precheck;
    private @Nullable Search search;
    private @Nullable Walk walk;

    /** The MUS that was listed ahead of the kernel, until the engines come across it again. */
    private int @Nullable [] early;

    private record Search(Engines engines, Expansion expansion) {}

    public MusSource(Run run) {
        this.run = run;
    }

    @Override
    public int next(int[] positions) {
        if (search == null) {
            if (precheck == null) {
                precheck = Precheck.quick(run);
                if (run.settings.isPortfolio())
                    early = precheck.mus().filter(this::isWanted).orElse(null);
                if (early != null) return Source.copy(early, positions);
            }
            Engines engines = new Engines(run, precheck.hardenedKernel(true), false);
            search = new Search(engines, new Expansion(engines.circuit.nodes()));
        }
        while (search.expansion().advance() || (run.settings.required < 0 ? walkOn(search) : narrowNext(search))) {
            int size = search.expansion().copyTo(positions);
            run.meter.spend(8 + size / 4);
            if (early == null || !Arrays.equals(early, 0, early.length, positions, 0, size)) return size;
            early = null;
        }
        Ending.ofEngines(run, search.engines().scheduler, run.listed > 0);
        return END;
    }

    private boolean isWanted(int[] mus) {
        return run.settings.required < 0 || SortedInts.contains(mus, run.settings.required);
    }

    private boolean walkOn(Search at) {
        while (walk == null || !walk.advance()) {
            Batch batch = at.engines().scheduler.next();
            if (batch == null) return false;
            walk = new Walk(batch.family(), batch.part().nodes());
        }
        at.expansion().start(walk.members(), walk.size());
        return true;
    }

    /** Moves to the next batch that has MUSes with the required group, and to just those. */
    private boolean narrowNext(Search at) {
        int root = Derivations.NONE;
        while (root == Derivations.NONE) {
            Batch batch = at.engines().scheduler.next();
            if (batch == null) return false;
            at.engines().circuit.clear();
            root = at.engines().add(batch);
        }
        at.expansion().restart(root);
        return true;
    }
}
