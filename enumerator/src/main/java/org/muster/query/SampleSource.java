package org.muster.query;

import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Kernel;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;
import org.muster.schedule.Scheduler;

/** Uniform draws, of which there are none until all MUSes are known. */
public final class SampleSource implements Source {
    private final Run run;
    private long remaining;
    private @Nullable Sampler sampler;

    public SampleSource(Run run, long count) {
        this.run = run;
        remaining = count;
    }

    @Override
    public int next(int[] positions) {
        if (sampler == null) {
            Kernel kernel = Precheck.quick(run).kernel(true);
            sampler = new Sampler(kernel.derivations(), run.settings.seed, run.meter);
            Scheduler scheduler = run.schedule(kernel, true);
            for (Batch batch = scheduler.next(); batch != null; batch = scheduler.next()) sampler.add(batch);
            if (!scheduler.isComplete() || sampler.isEmpty()) remaining = 0;
        }
        if (remaining-- > 0) return Source.copy(sampler.draw(), positions);
        run.finish(!sampler.isEmpty());
        return END;
    }
}
