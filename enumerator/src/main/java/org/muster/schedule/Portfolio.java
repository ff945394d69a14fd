package org.muster.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * Shares one thread's effort on one part among engines. Each has a share for its promise, so that the search ends if any
 * engine can end it, and a share for its yield per unit of work. An engine is built when its first turn comes.
 */
final class Portfolio {
    private static final double LISTING_YIELD_SHARE = 16;
    private static final double COUNTING_YIELD_SHARE = 2;

    private final GroupedCnf formula;
    private final Ledger ledger;
    private final Plan plan;
    private final long seed;
    private final Meter meter;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Strategy strategy;

        @Nullable
        Finder finder;

        long work;
        double found;

        /** Work, each unit divided by the share at the time. The entry that is furthest behind goes next. */
        double clock;

        Entry(Strategy strategy, double clock) {
            this.strategy = strategy;
            this.clock = clock;
        }

        double yieldRate() {
            return found / (work + 1);
        }
    }

    Portfolio(GroupedCnf formula, Ledger ledger, Plan plan, long seed, Meter meter) {
        this.formula = formula;
        this.ledger = ledger;
        this.plan = plan;
        this.seed = seed;
        this.meter = meter;
        List<Strategy> strategies = plan.strategies();
        for (Strategy strategy : strategies) {
            if (strategies.size() > 1 && !strategy.suits(formula)) continue;

            entries.add(new Entry(strategy, (double) strategy.headStart() * plan.quantum()));
        }
    }

    /** Returns whether there is more for it to do. */
    boolean step() {
        if (ledger.isComplete()) return false;
        Entry entry = entries.get(0);
        for (Entry other : entries) {
            if (other.clock < entry.clock) entry = other;
        }
        long start = meter.spent();
        if (entry.finder == null)
            entry.finder = entry.strategy.start(new Context(formula, ledger, plan, new SplittableRandom(seed), meter));
        entry.found += entry.finder.step(plan.quantum());
        meter.spend(1);
        long work = meter.spent() - start;
        entry.work += work;
        double promise = entry.finder.promise();
        entry.clock += promise == 0 ? Double.POSITIVE_INFINITY : work / (promise + yieldShare(entry));
        return !ledger.isComplete() && (entries.size() > 1 || promise > 0);
    }

    private double yieldShare(Entry entry) {
        double best = Double.MIN_NORMAL;
        for (Entry other : entries) best = Math.max(best, other.yieldRate());
        return (plan.counting() ? COUNTING_YIELD_SHARE : LISTING_YIELD_SHARE) * (entry.yieldRate() / best);
    }

    void retire(ObjLongConsumer<String> figures) {
        for (Entry entry : entries) {
            if (entry.finder == null) continue;
            String name = entry.strategy.name().toLowerCase(Locale.ROOT);
            figures.accept(name + " work", entry.work);
            figures.accept(name + " MUSes", (long) entry.found);
            entry.finder.retire(figures);
        }
    }
}
