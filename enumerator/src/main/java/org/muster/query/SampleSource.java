package org.muster.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Derivations;
import org.muster.query.search.MusSearch;
import org.muster.run.Run;
import org.muster.run.State;

/** Uniform draws, of which there are none until all MUSes are known. */
public final class SampleSource implements SetSource {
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
        if (run.state() == State.RUNNING && remaining-- > 0) return SetSource.copy(sampler.draw(), positions);
        run.end(State.COMPLETE);
        return END;
    }

    private Sampler findAll() {
        MusSearch search = MusSearch.forCounting(run);
        IntArrayList roots = new IntArrayList();
        search.drainWhile(() -> true, batch -> roots.add(search.add(batch)));
        int root = search.circuit.anyOf(roots);
        if (!search.isComplete() || root == Derivations.NONE) Ending.ofEngines(run, search, false);
        return new Sampler(search.circuit.nodes(), root, run.settings.seed, run.meter);
    }
}
