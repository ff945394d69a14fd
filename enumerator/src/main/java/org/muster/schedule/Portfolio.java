package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.SAMPLING_SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** One thread's engines on one part. An engine is built when its first turn comes. */
final class Portfolio {
    private final Context context;
    private final Shares<Entry> finding = new Shares<>();
    private final Shares<Entry> sampling = new Shares<>();
    /** Those of the two that have engines. */
    private final Shares<Shares<Entry>> teams = new Shares<>();

    private final List<Shares.Account<Entry>> accounts = new ArrayList<>();
    /** The last engine that was found waiting for another thread. */
    private @Nullable Entry waiting;

    private static final class Entry {
        final Task.Factory factory;

        @Nullable
        RunningEngine engine;

        Entry(Task.Factory factory) {
            this.factory = factory;
        }

        boolean isWaiting() {
            return engine != null && engine.isWaiting();
        }
    }

    Portfolio(Task task, Context context) {
        this.context = context;
        long samplingDelay = 0;
        for (Task.Factory factory : task.factories()) {
            long delay = factory.type().headStart() * context.plan().quantum();
            if (!factory.type().findsMuses()) samplingDelay = Math.max(samplingDelay, delay);
            accounts.add((factory.type().findsMuses() ? finding : sampling).add(new Entry(factory), delay));
        }
        if (!finding.isEmpty()) teams.add(finding, 0);
        if (!sampling.isEmpty()) teams.add(sampling, samplingDelay);
    }

    boolean isOver() {
        return context.ledger().isComplete() || teams.isEmpty();
    }

    /** Whether it has nothing to do until another thread has finished the part, or failed to. */
    boolean isWaiting() {
        return sampling.isEmpty() && isFindingWaiting();
    }

    /** A count has no use for what other engines find meanwhile, and they would only slow that thread down. */
    private boolean isFindingWaiting() {
        return waiting != null
                && waiting.isWaiting()
                && (context.plan().counting() || finding.allMatch(Entry::isWaiting));
    }

    /** Gives one engine a turn, and returns about how many new MUSes it found. Whoever waits loses a turn. */
    double step() {
        Shares<Entry> team = teams.next();
        Entry entry = team.next();
        long quantum = context.plan().quantum();
        if (team == finding && isFindingWaiting()) teams.charge(quantum, 1);
        else if (entry.isWaiting()) team.charge(quantum, 1);
        else return turn(team, entry);
        return 0;
    }

    private double turn(Shares<Entry> team, Entry entry) {
        long start = context.meter().spent();
        if (entry.engine == null) entry.engine = entry.factory.build().apply(context);
        double found = entry.engine.step(context.plan().quantum());
        context.meter().spend(1);
        long work = context.meter().spent() - start;
        double promise = entry.engine.promise();
        if (promise == 0) team.remove();
        else team.charge(work, found, promise);
        if (team.isEmpty()) teams.remove();
        else teams.charge(work, team == finding ? 1 : SAMPLING_SHARE);
        if (entry.isWaiting()) waiting = entry;
        return found;
    }

    /** Drops the engine whose turn was cut short. What it found is in the ledger, and its successor starts from there. */
    void abandonStep() {
        Entry entry = teams.next().next();
        if (entry.engine != null) entry.engine.retire((name, amount) -> {});
        entry.engine = null;
    }

    void retire(ObjLongConsumer<String> figures) {
        for (Shares.Account<Entry> account : accounts) {
            if (account.job.engine == null) continue;
            String name = account.job.factory.type().name().toLowerCase(Locale.ROOT);
            figures.accept(name + " work", account.yield.work());
            figures.accept(name + " MUSes", (long) account.yield.found());
            account.job.engine.retire(figures);
        }
    }
}
