package org.muster.query.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.muster.family.Diagrams;
import org.muster.family.OutOfNodes;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.query.circuit.Sharing;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.schedule.Batch;
import org.muster.schedule.EngineType;
import org.muster.schedule.Plan;
import org.muster.schedule.Scheduler;

/**
 * All that a question sees of the engines. It takes the kernel, sets the engines to work on those parts whose MUSes may
 * pass the run's filter, and turns their batches into nodes of a circuit. Its engines and its question draw on the one
 * node allowance of the run. It ends with the run at the latest.
 */
public final class MusSearch implements AutoCloseable {
    public final FamilyCircuit circuit;

    private final Run run;
    private final Kernel kernel;
    private final int[] firstMus;
    private final boolean counting;
    private final @Nullable Sharing sharing;
    private final List<EngineType> engines;

    private @Nullable Scheduler scheduler;
    private @Nullable Diagrams diagrams;
    private long workTaken;

    private MusSearch(Run run, Precheck precheck, Kernel whole, boolean counting, @Nullable Sharing sharing) {
        this.run = run;
        this.counting = counting;
        this.sharing = sharing;
        firstMus = precheck.firstMus();
        circuit = new FamilyCircuit(whole.derivations().copy(run.meter), run.filter, run.meter);
        kernel = new Kernel(
                whole.derivations(),
                whole.parts().stream().filter(circuit::mayPass).toList());
        engines = new ArrayList<>(run.settings.enginesFor(run.problem));
        if (run.settings.isPortfolio() && !run.filter.passesAll())
            engines.add(FilteredMarco.on(kernel.parts(), circuit));
    }

    /** For a question that has use for the first MUSes. */
    public static MusSearch forListing(Run run, Precheck precheck) {
        return new MusSearch(run, precheck, precheck.hardenedKernel(true), false, null);
    }

    /** For a question that has use only for the end of the search. */
    public static MusSearch forCounting(Run run) {
        return forCounting(run, true);
    }

    /** For {@code sharing} see {@link Kernel#of}. */
    public static MusSearch forCounting(Run run, boolean sharing) {
        Precheck precheck = Precheck.quick(run);
        return new MusSearch(run, precheck, precheck.hardenedKernel(sharing), true, null);
    }

    /** As {@link #forCounting}, and in the nodes that {@link #add} gives, sizes and weights add up. */
    public static MusSearch forSizes(Run run, Precheck precheck) {
        Kernel kernel = Sharing.affordable(precheck::hardenedKernel, run.meter);
        return new MusSearch(run, precheck, kernel, true, new Sharing(kernel, run.meter));
    }

    /** Those that are searched. */
    public List<Part> parts() {
        return kernel.parts();
    }

    /** Before the first step: adds an engine to those of the settings. */
    public void addEngine(EngineType engine) {
        engines.add(engine);
    }

    private Scheduler scheduler() {
        if (scheduler != null) return scheduler;
        Settings settings = run.settings;
        run.note("kernel parts", parts().size());
        run.note(
                "kernel groups",
                parts().stream().mapToLong(part -> part.formula().groups()).sum());
        Plan plan = new Plan(
                List.copyOf(engines),
                settings.heuristics,
                settings.sat4jChecks,
                counting,
                settings.seed,
                settings.quantum,
                run.nodes);
        scheduler = new Scheduler(kernel, firstMus, plan, settings.threads, settings.executor, run.meter, run::note);
        run.onEnd(scheduler::close);
        return scheduler;
    }

    /** A batch if one is ready. Otherwise the engines work for a moment. */
    public @Nullable Batch step() {
        Batch batch = scheduler().poll();
        if (batch == null) scheduler().step();
        return batch;
    }

    /** The next batch, or null at the end. */
    public @Nullable Batch next() {
        Batch batch = null;
        while (batch == null && !isOver()) batch = step();
        return batch;
    }

    /** Hands on the batches until the search is over, or the condition fails, which is tested before each step. */
    public void drainWhile(BooleanSupplier condition, Consumer<Batch> taker) {
        while (condition.getAsBoolean() && !isOver()) {
            Batch batch = step();
            if (batch != null) taker.accept(batch);
        }
    }

    /** The node of the circuit for the MUSes of a batch that pass the filter. */
    public int add(Batch batch) {
        int root = circuit.wanted(batch.family(), batch.part().nodes());
        return sharing == null ? root : sharing.unfold(circuit.nodes(), root, run.meter);
    }

    /** The number of those MUSes. Without a filter, the batch need not enter the circuit. */
    public BigInteger count(Batch batch) {
        Derivations nodes = circuit.nodes();
        if (!run.filter.passesAll()) return nodes.weight(add(batch));
        return batch.family().count(group -> nodes.weight(batch.part().nodes()[group]), run.meter);
    }

    /** A table for the question's own diagrams, which holds its nodes until the run ends. */
    public Diagrams diagrams() {
        if (diagrams != null) return diagrams;
        diagrams = new Diagrams(run.nodes, run.meter);
        run.onEnd(diagrams::close);
        return diagrams;
    }

    /** Takes the room of so many nodes from the allowance until the run ends, or throws {@link OutOfNodes}. */
    public void reserve(long nodes) {
        diagrams().table.borrow((int) Math.min(Integer.MAX_VALUE, nodes));
    }

    /** The work of the engines so far, which does not show on the run's meter. */
    public long work() {
        return scheduler().work();
    }

    /** What has been added to that since the last call. */
    public long takeWork() {
        long before = workTaken;
        workTaken = work();
        return workTaken - before;
    }

    /** Whether no batch will come any more. */
    public boolean isOver() {
        return scheduler().isOver();
    }

    /** Whether every MUS was found. A search ends without that only when its one engine runs out of nodes. */
    public boolean isComplete() {
        return scheduler().isComplete();
    }

    /** Whether every MUS of one part has been handed on. */
    public boolean isComplete(Part part) {
        return scheduler().isComplete(part);
    }

    /** Stops the engines ahead of the run. */
    @Override
    public void close() {
        if (scheduler != null) scheduler.close();
    }
}
