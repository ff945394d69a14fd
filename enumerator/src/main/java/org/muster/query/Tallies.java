package org.muster.query;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.query.circuit.Sharing;
import org.muster.query.search.Engines;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.schedule.Batch;
import org.muster.schedule.Scheduler;

/** The questions that are answered by adding up all batches. What was added before a stop stays a lower bound. */
public final class Tallies {
    private final Run run;
    private @Nullable SizeTally sizes;
    private @Nullable BlameTally blame;

    public Tallies(Run run) {
        this.run = run;
    }

    public BigInteger count() {
        run.attempt(() -> {
            Engines engines = new Engines(run, Precheck.quick(run).hardenedKernel(true), true);
            addUp(engines, batch -> countOf(batch, engines));
        });
        return capped(run);
    }

    /** Without a required group, the batch need not enter the circuit. */
    private BigInteger countOf(Batch batch, Engines engines) {
        Derivations nodes = engines.circuit.nodes();
        if (run.settings.required >= 0) return nodes.weight(engines.add(batch));
        return batch.family().count(group -> nodes.weight(batch.part().nodes()[group]), run.meter);
    }

    public SortedMap<Integer, BigInteger> sizes() {
        addUpUnfolded(nodes -> {
            sizes = new SizeTally(nodes, run.meter);
            return sizes::add;
        });
        return Collections.unmodifiableSortedMap(sizes == null ? new TreeMap<>() : sizes.bySize());
    }

    /** By group, the MUSes that hold it, out of {@link Run#counted}. Empty if there was no time to begin. */
    public BigInteger[] blame() {
        addUpUnfolded(nodes -> {
            blame = new BlameTally(nodes, run.meter);
            return blame::add;
        });
        return blame == null ? new BigInteger[0] : blame.byGroup();
    }

    /** Starts a tally on the derivations, and then gives it a node for each batch in which nothing is shared. */
    private void addUpUnfolded(Function<Derivations, IntConsumer> start) {
        run.attempt(() -> {
            Kernel kernel = Sharing.affordable(Precheck.quick(run)::hardenedKernel, run.meter);
            Sharing sharing = new Sharing(kernel, run.meter);
            Engines engines = new Engines(run, kernel, true);
            Derivations nodes = engines.circuit.nodes();
            IntConsumer tally = start.apply(nodes);
            addUp(engines, batch -> {
                int root = sharing.unfold(nodes, engines.add(batch), run.meter);
                if (root != Derivations.NONE) tally.accept(root);
                return nodes.weight(root);
            });
        });
    }

    /** The tally takes each batch in, and says how many MUSes it holds. */
    private void addUp(Engines engines, Function<Batch, BigInteger> tally) {
        Scheduler scheduler = engines.scheduler;
        for (Batch batch = scheduler.next(); batch != null; batch = scheduler.next()) {
            if (!record(run, run.counted.add(tally.apply(batch)))) return;
            engines.circuit.clear();
        }
        Ending.ofEngines(run, scheduler, run.counted.signum() > 0);
    }

    /** Sets the count of a run, and ends the run if that reaches its limit. Returns whether it goes on. */
    static boolean record(Run run, BigInteger count) {
        run.counted = count;
        long limit = run.settings.limit;
        if (limit != Long.MAX_VALUE && count.compareTo(BigInteger.valueOf(limit)) >= 0) run.end(State.LIMIT_REACHED);
        return run.state() == State.RUNNING;
    }

    static BigInteger capped(Run run) {
        return run.state() == State.LIMIT_REACHED ? BigInteger.valueOf(run.settings.limit) : run.counted;
    }
}
