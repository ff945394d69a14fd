package org.muster.query;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Derivations;
import org.muster.query.search.MusSearch;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.schedule.Batch;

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
            MusSearch search = MusSearch.forCounting(run);
            addUp(search, search::count);
        });
        return capped(run);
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
            MusSearch search = MusSearch.forSizes(run, Precheck.quick(run));
            Derivations nodes = search.circuit.nodes();
            IntConsumer tally = start.apply(nodes);
            addUp(search, batch -> {
                int root = search.add(batch);
                if (root != Derivations.NONE) tally.accept(root);
                return nodes.weight(root);
            });
        });
    }

    /** The tally takes each batch in, and says how many MUSes it holds. */
    private void addUp(MusSearch search, Function<Batch, BigInteger> tally) {
        search.drainWhile(() -> run.state() == State.RUNNING, batch -> {
            record(run, run.counted.add(tally.apply(batch)));
            search.circuit.clear();
        });
        if (run.state() == State.RUNNING) Ending.ofEngines(run, search, run.counted.signum() > 0);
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
