package org.muster.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** One thread's engines on one part. An engine is built when its first turn comes. */
final class Portfolio {
    /** See {@link Strategy#isApart}. */
    private static final int SHARE_APART = 4;

    private final Context context;
    private final Shares<Entry> finding = new Shares<>();
    private final Shares<Entry> apart = new Shares<>();
    private final List<Shares.Account<Entry>> accounts = new ArrayList<>();

    /** Those whose turn it is. */
    private Shares<Entry> shares = finding;
    /** The work that the engines apart are behind. */
    private long owed;

    private static final class Entry {
        final Task.Engine engine;

        @Nullable
        Finder finder;

        Entry(Task.Engine engine) {
            this.engine = engine;
        }
    }

    Portfolio(Task task, Context context) {
        this.context = context;
        for (Task.Engine engine : task.engines()) {
            long delay = engine.strategy().headStart() * context.plan().quantum();
            if (engine.strategy().isApart()) owed = Math.min(owed, -SHARE_APART * delay);
            accounts.add((engine.strategy().isApart() ? apart : finding).add(new Entry(engine), (double) delay));
        }
    }

    boolean isOver() {
        return context.ledger().isComplete() || (finding.isEmpty() && apart.isEmpty());
    }

    /** Gives one engine a turn, and returns about how many new MUSes it found. */
    double step() {
        shares = finding.isEmpty() || (owed > 0 && !apart.isEmpty()) ? apart : finding;
        Entry entry = shares.next();
        long start = context.meter().spent();
        if (entry.finder == null) entry.finder = entry.engine.factory().apply(context);
        double found = entry.finder.step(context.plan().quantum());
        context.meter().spend(1);
        long work = context.meter().spent() - start;
        owed += entry.engine.strategy().isApart() ? -work : SHARE_APART * work;
        double promise = entry.finder.promise();
        if (promise == 0) shares.remove();
        else shares.charge(work, found, promise);
        while (entry.finder.leavesThePart() && !finding.isEmpty()) finding.remove();
        return found;
    }

    /** Drops the engine whose turn was cut short. What it found is in the ledger, and its successor starts from there. */
    void abandonStep() {
        Entry entry = shares.next();
        if (entry.finder != null) entry.finder.retire((name, amount) -> {});
        entry.finder = null;
    }

    void retire(ObjLongConsumer<String> figures) {
        for (Shares.Account<Entry> account : accounts) {
            if (account.job.finder == null) continue;
            String name = account.job.engine.strategy().name().toLowerCase(Locale.ROOT);
            figures.accept(name + " work", account.yield.work());
            figures.accept(name + " MUSes", (long) account.yield.found());
            account.job.finder.retire(figures);
        }
    }
}
