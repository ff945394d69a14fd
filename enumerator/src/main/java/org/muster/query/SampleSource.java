package org.muster.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Derivations;
import org.muster.query.search.Engines;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.run.State;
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
        if (sampler == null) sampler = findAll();
        if (run.state() == State.RUNNING && remaining-- > 0) return Source.copy(sampler.draw(), positions);
        run.end(State.COMPLETE);
        return END;
    }

    private Sampler findAll() {
        Engines engines = new Engines(run, Precheck.quick(run).hardenedKernel(true), true);
        Scheduler scheduler = engines.scheduler;
        IntArrayList roots = new IntArrayList();
        for (Batch batch = scheduler.next(); batch != null; batch = scheduler.next()) roots.add(engines.add(batch));
        int root = engines.circuit.anyOf(roots);
        if (!scheduler.isComplete() || root == Derivations.NONE) Ending.ofEngines(run, scheduler, false);
        return new Sampler(engines.circuit.nodes(), root, run.settings.seed, run.meter);
    }
}
