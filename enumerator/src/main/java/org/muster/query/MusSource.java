package org.muster.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.family.Walk;
import org.muster.formula.kernel.Expansion;
import org.muster.formula.kernel.Kernel;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;
import org.muster.schedule.Scheduler;

/** All MUSes: each batch of the engines is walked, and each of its sets expanded, before they are asked for more. */
public final class MusSource implements Source {
    private final Run run;
    private @Nullable Precheck precheck;
    private @Nullable Engines engines;
    private @Nullable Walk walk;

    /** The MUS that was listed ahead of the kernel, until the engines come across it again. */
    private int @Nullable [] early;

    private record Engines(Scheduler scheduler, Expansion expansion) {}

    public MusSource(Run run) {
        this.run = run;
    }

    @Override
    public int next(int[] positions) {
        if (engines == null) {
            if (precheck == null) {
                precheck = Precheck.quick(run);
                if (run.settings.isPortfolio()) early = precheck.mus().orElse(null);
                if (early != null) return Source.copy(early, positions);
            }
            Kernel kernel = precheck.kernel(true);
            engines = new Engines(run.schedule(kernel, false), new Expansion(kernel.derivations()));
        }
        while (advance(engines)) {
            int size = engines.expansion().copyTo(positions);
            run.meter.spend(8 + size / 4);
            if (early == null || !Arrays.equals(early, 0, early.length, positions, 0, size)) return size;
            early = null;
        }
        run.finish(run.listed > 0);
        return END;
    }

    private boolean advance(Engines at) {
        if (at.expansion().advance()) return true;
        while (walk == null || !walk.advance()) {
            Batch batch = at.scheduler().next();
            if (batch == null) return false;
            walk = new Walk(batch.family(), batch.part().nodes());
        }
        at.expansion().start(walk.members(), walk.size());
        return true;
    }
}
