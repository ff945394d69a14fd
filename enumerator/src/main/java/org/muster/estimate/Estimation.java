package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.LEAST_REPLICAS;
import static org.muster.enumerator.EnumeratorTuning.SAMPLING_DELAY_QUANTA;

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
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.query.Ending;
import org.muster.query.search.MusSearch;
import org.muster.run.Run;
import org.muster.schedule.Batch;
import org.muster.schedule.Context;
import org.muster.schedule.EngineType;
import org.muster.schedule.RunningEngine;

/** One search in which the exact engines and an {@link Annealer} share the work on each part. */
final class Estimation implements EngineType {
    private final Run run;
    private final MusSearch search;
    private final Predicate<BigInteger> mayCount;
    private final List<PartReports> allReports = new ArrayList<>();
    private final Map<GroupedCnf, PartReports> byFormula = new HashMap<>();
    private final AtomicBoolean changed = new AtomicBoolean();
    private BigInteger found = BigInteger.ZERO;
    private @Nullable Evidence sufficient;

    /** For {@code sharing} see {@link MusSearch#forCounting(Run, boolean)}. */
    Estimation(Run run, boolean sharing, Predicate<BigInteger> mayCount) {
        this.run = run;
        this.mayCount = mayCount;
        search = MusSearch.forCounting(run, sharing && run.filter.passesAll());
        search.parts().forEach(part -> {
            run.meter.spend(part.formula().size() + 10L * part.nodes().length);
            PartReports reports = new PartReports(new WeightedPart(part, search.circuit), () -> changed.set(true));
            allReports.add(reports);
            byFormula.put(part.formula(), reports);
        });
    }

    Derivations derivations() {
        return search.circuit.nodes();
    }

    /** In the order of the kernel's parts. */
    List<PartReports> allReports() {
        return allReports;
    }

    Evidence evidence() {
        return new Evidence(
                run.settings.confidence,
                Set.of(run.settings.seed),
                true,
                allReports.stream().map(PartReports::evidence).toList());
    }

    /**
     * Works until the count is exact or the figures suffice.
     *
     * @param delivery takes what the exact engines find
     */
    Evidence until(Predicate<Figures> suffice, BiConsumer<PartReports, Muses> delivery) {
        Deque<PartReports> open = new ArrayDeque<>(allReports);
        search.addEngine(this);
        try (search) {
            search.drainWhile(() -> goesOn(open, suffice), batch -> take(batch, delivery));
            if (sufficient != null) return sufficient;
            closeCompleteParts(open);
        }
        return evidence();
    }

    private boolean goesOn(Deque<PartReports> open, Predicate<Figures> suffice) {
        closeCompleteParts(open);
        if (open.isEmpty() || !changed.getAndSet(false)) return !open.isEmpty();
        Evidence evidence = evidence();
        Figures figures = evidence.figures();
        run.counted = figures.atLeast();
        if (suffice.test(figures)) sufficient = evidence;
        return sufficient == null;
    }

    private void take(Batch batch, BiConsumer<PartReports, Muses> delivery) {
        PartReports reports = reportsOn(batch.part().formula());
        Muses muses = reports.part.wanted(batch.family());
        if (muses.isEmpty()) return;
        BigInteger count = reports.part.count(muses, run.meter);
        delivery.accept(reports, muses);
        reports.add(count);
        found = found.add(count);
        run.counted = run.counted.max(found);
    }

    /** Looks at the parts in turn, up to the first that is still open. */
    private void closeCompleteParts(Deque<PartReports> open) {
        while (!open.isEmpty() && search.isComplete(open.element().part.part))
            open.remove().complete();
        if (!open.isEmpty()) open.add(open.remove());
    }

    /** Ends a run whose search was not cut short. */
    void finish() {
        Ending.ofMuses(run, evidence().found().signum() > 0);
    }

    private PartReports reportsOn(GroupedCnf formula) {
        return Objects.requireNonNull(byFormula.get(formula));
    }

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public int headStart() {
        return SAMPLING_DELAY_QUANTA;
    }

    @Override
    public boolean findsMuses() {
        return false;
    }

    @Override
    public boolean suits(GroupedCnf formula) {
        return true;
    }

    @Override
    public Function<Context, RunningEngine> factory() {
        int replicas = (LEAST_REPLICAS + run.settings.threads - 1) / run.settings.threads;
        return context -> new Annealer(context, reportsOn(context.formula()), replicas, mayCount);
    }
}
