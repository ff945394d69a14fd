package org.muster.run;

import static org.muster.enumerator.EnumeratorTuning.QUANTUM;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.muster.engine.StandardEngine;
import org.muster.family.NodeAllowance;
import org.muster.schedule.EngineType;

/** The options of a question. The API changes only fresh copies. */
public final class Settings {
    public List<EngineType> engines = StandardEngine.portfolio();

    /** If so, the fallback runs instead from the threshold of clauses on. */
    public boolean hybrid;

    public int threshold = 5000;
    public List<EngineType> fallback = List.of(StandardEngine.UNIMUS);
    public Set<Integer> heuristics = Set.of(1, 2, 3, 4, 5);
    public boolean kernel = true;
    public boolean sat4jChecks;
    public Ranking order = Ranking.ANY;

    /** The position of a group that every set must hold, or -1. Questions read it as {@link Run#filter}. */
    public int required = -1;

    public double confidence = 0.99;
    public long limit = Long.MAX_VALUE;

    @Nullable
    public Duration timeout;

    public long seed;
    public int threads = 1;

    @Nullable
    public Executor executor;

    public BooleanSupplier cancelled = () -> false;

    @Nullable
    public BiConsumer<BigInteger, Duration> listener;

    /** Tests make these two tiny, to force changes of engine and overflows on small formulas. */
    public long quantum = QUANTUM;

    public long nodes = NodeAllowance.halfOfHeap();

    public Settings copy() {
        Settings copy = new Settings();
        copy.engines = engines;
        copy.hybrid = hybrid;
        copy.threshold = threshold;
        copy.fallback = fallback;
        copy.heuristics = heuristics;
        copy.kernel = kernel;
        copy.sat4jChecks = sat4jChecks;
        copy.order = order;
        copy.required = required;
        copy.confidence = confidence;
        copy.limit = limit;
        copy.timeout = timeout;
        copy.seed = seed;
        copy.threads = threads;
        copy.executor = executor;
        copy.cancelled = cancelled;
        copy.listener = listener;
        copy.quantum = quantum;
        copy.nodes = nodes;
        return copy;
    }

    public List<EngineType> enginesFor(Problem problem) {
        return hybrid && problem.clauses() >= threshold ? fallback : engines;
    }

    /** Whether several engines share the work, so that the order of the MUSes is no one engine's. */
    public boolean isPortfolio() {
        return engines.size() > 1;
    }
}
