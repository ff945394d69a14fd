package org.muster.estimate;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Kernel;
import org.muster.query.Ending;
import org.muster.query.circuit.Circuit;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.schedule.Batch;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;
import org.muster.schedule.Scheduler;
import org.muster.schedule.Strategy;

/** One search in which the exact engines and an {@link Annealer} share the work on each part. */
final class Estimation implements Strategy {
    /** Most formulas are counted within these. */
    private static final int EXACT_QUANTA = 100;

    private final Run run;
    private final Kernel kernel;
    private final Predicate<BigInteger> mayCount;
    private final List<Logbook> logbooks = new ArrayList<>();
    private final Map<GroupedCnf, Logbook> byFormula = new HashMap<>();
    private final AtomicBoolean changed = new AtomicBoolean();
    private BigInteger found = BigInteger.ZERO;

    /** For {@code sharing} see {@link Kernel#of}. */
    Estimation(Run run, boolean sharing, Predicate<BigInteger> mayCount) {
        this.run = run;
        this.mayCount = mayCount;
        int required = run.settings.required;
        Kernel whole = Precheck.quick(run).hardenedKernel(sharing && required < 0);
        Circuit circuit = new Circuit(whole.derivations(), required, run.meter);
        kernel = new Kernel(
                circuit.nodes(),
                whole.parts().stream()
                        .filter(part -> required < 0 || circuit.holders(part.nodes()).length > 0)
                        .toList());
        kernel.parts().forEach(part -> {
            run.meter.spend(part.formula().size() + 10L * part.nodes().length);
            Logbook logbook = new Logbook(new WeightedPart(part, circuit), () -> changed.set(true));
            logbooks.add(logbook);
            byFormula.put(part.formula(), logbook);
        });
    }

    Derivations derivations() {
        return kernel.derivations();
    }

    /** In the order of the kernel's parts. */
    List<Logbook> logbooks() {
        return logbooks;
    }

    Evidence evidence() {
        return new Evidence(
                run.settings.confidence,
                Set.of(run.settings.seed),
                true,
                logbooks.stream().map(Logbook::evidence).toList());
    }

    /**
     * Works until the count is exact or the figures suffice.
     *
     * @param delivery takes what the exact engines find
     */
    Evidence until(Predicate<Figures> suffice, BiConsumer<Logbook, Muses> delivery) {
        Deque<Logbook> open = new ArrayDeque<>(logbooks);
        try (Scheduler scheduler = run.schedule(kernel, true, this)) {
            while (!open.isEmpty()) {
                Batch batch = scheduler.poll();
                if (batch != null) {
                    take(batch, delivery);
                    continue;
                }
                if (closeCompleteParts(open, scheduler)) continue;
                if (changed.getAndSet(false)) {
                    Evidence evidence = evidence();
                    Figures figures = evidence.figures();
                    run.counted = figures.atLeast();
                    if (suffice.test(figures)) return evidence;
                }
                scheduler.step();
            }
        }
        return evidence();
    }

    private void take(Batch batch, BiConsumer<Logbook, Muses> delivery) {
        Logbook logbook = logbookOf(batch.part().formula());
        Muses muses = logbook.part.wanted(batch.family());
        if (muses.isEmpty()) return;
        BigInteger count = logbook.part.count(muses, run.meter);
        delivery.accept(logbook, muses);
        logbook.add(count);
        found = found.add(count);
        run.counted = run.counted.max(found);
    }

    /** Looks at the parts in turn, up to the first that is still open. Returns whether it closed any. */
    private static boolean closeCompleteParts(Deque<Logbook> open, Scheduler scheduler) {
        int before = open.size();
        while (!open.isEmpty() && scheduler.isComplete(open.element().part.part))
            open.remove().complete();
        if (!open.isEmpty()) open.add(open.remove());
        return open.size() < before;
    }

    /** Ends a run whose search was not cut short. */
    void finish() {
        Ending.ofMuses(run, evidence().found().signum() > 0);
    }

    private Logbook logbookOf(GroupedCnf formula) {
        return Objects.requireNonNull(byFormula.get(formula));
    }

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public int headStart() {
        return EXACT_QUANTA;
    }

    @Override
    public boolean isApart() {
        return true;
    }

    @Override
    public boolean suits(GroupedCnf formula) {
        return true;
    }

    @Override
    public Function<Context, Finder> factory() {
        int replicas = (PartEvidence.LEAST_REPLICAS + run.settings.threads - 1) / run.settings.threads;
        return context -> new Annealer(context, logbookOf(context.formula()), replicas, mayCount);
    }
}
