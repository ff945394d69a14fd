package org.muster.run;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.StopSignal;
import org.muster.solver.work.Stopped;

/** One question being answered: its limits, its progress, and how it ended. */
public final class Run {
    private static final long PROGRESS_NANOS = 100_000_000;

    public final Problem problem;
    public final Settings settings;
    public final GroupFilter filter;
    public final Meter meter;
    /** One for a run and all its branches. */
    public final NodeAllowance nodes;

    /** What progress reports: the two are added. */
    public long listed;

    public BigInteger counted = BigInteger.ZERO;

    /** Whether the set that came in place of a first answer may not be minimal. */
    public boolean gaveUnproven;

    private final StopSignal signal;
    private final Map<String, Long> statistics;
    private final Set<Run> branches = new LinkedHashSet<>();
    private final List<Runnable> cleanUps = new ArrayList<>();
    private final @Nullable Run parent;
    private volatile Thread asker = Thread.currentThread();
    private long nextProgress = PROGRESS_NANOS;

    private State state = State.RUNNING;

    public Run(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        signal = new StopSignal(settings.timeout, settings.cancelled);
        parent = null;
        filter = new GroupFilter(settings.required);
        nodes = new NodeAllowance(settings.nodes);
        meter = new Meter(this::mustStop);
        statistics = Collections.synchronizedMap(new LinkedHashMap<>());
    }

    private Run(Run parent, Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        this.parent = parent;
        filter = new GroupFilter(settings.required);
        nodes = parent.nodes;
        signal = parent.signal;
        meter = parent.meter;
        statistics = parent.statistics;
    }

    /** A run under the same limits, with a state, a tally and engines of its own. It ends with this one at the latest. */
    public Run branch() {
        return branch(problem, settings);
    }

    /** As the other, for a question of its own. The timeout, the cancellation, the listener and the nodes stay this run's. */
    public Run branch(Problem subproblem, Settings subsettings) {
        Run branch = new Run(this, subproblem, subsettings);
        branches.add(branch);
        return branch;
    }

    private boolean mustStop() {
        BiConsumer<BigInteger, Duration> listener = settings.listener;
        if (listener != null && Thread.currentThread().equals(asker) && signal.elapsedNanos() >= nextProgress) {
            long elapsed = signal.elapsedNanos();
            nextProgress = elapsed + PROGRESS_NANOS;
            listener.accept(counted.add(BigInteger.valueOf(listed)), Duration.ofNanos(elapsed));
        }
        return signal.getAsBoolean();
    }

    /** What a branch finds is built upon, where the user can be told of a doubt. */
    public boolean isBranch() {
        return parent != null;
    }

    public GroupedCnf cnf() {
        return problem.cnf().apply(meter);
    }

    public void onEnd(Runnable cleanUp) {
        cleanUps.add(cleanUp);
    }

    /** Does some work, and ends the run if that is cut short or fails. */
    public void attempt(Runnable work) {
        if (!Thread.currentThread().equals(asker)) asker = Thread.currentThread();
        try {
            work.run();
        } catch (Stopped e) {
            end(signal.timedOut() ? State.TIMED_OUT : State.CANCELLED);
        } catch (OutOfMemoryError e) {
            end(State.OUT_OF_MEMORY);
        } catch (RuntimeException | Error e) {
            end(State.CANCELLED);
            throw e;
        }
    }

    /** As {@link #attempt}, for work that has a result unless it is cut short. */
    public <T> Optional<T> compute(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        attempt(() -> result.add(work.get()));
        return result.stream().findFirst();
    }

    /** Ends a run that has given its whole answer. */
    public void finish(boolean isUnsatisfiable) {
        end(isUnsatisfiable ? State.COMPLETE : State.SATISFIABLE);
    }

    /** The first reason stands. */
    public void end(State reason) {
        if (state != State.RUNNING) return;
        if (parent != null) parent.branches.remove(this);
        for (Deque<Run> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
            Run run = open.remove();
            if (run.state == State.RUNNING) run.state = reason;
            run.cleanUps.forEach(Runnable::run);
            run.cleanUps.clear();
            open.addAll(run.branches);
            run.branches.clear();
        }
    }

    public State state() {
        return state;
    }

    /** Adds to a statistic. Any thread may. */
    public void note(String name, long amount) {
        statistics.merge(name, amount, Long::sum);
    }

    public Map<String, Long> statistics() {
        synchronized (statistics) {
            return Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
        }
    }
}
