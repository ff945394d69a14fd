package org.muster.query;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Kernel;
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
            Kernel kernel = Precheck.quick(run).kernel(true);
            addUp(kernel, batch -> Counts.total(batch, kernel.derivations(), run.meter));
        });
        boolean capped = run.state() == State.LIMIT_REACHED;
        return capped ? BigInteger.valueOf(run.settings.limit) : run.counted;
    }

    public SortedMap<Integer, BigInteger> sizes() {
        run.attempt(() -> {
            Kernel kernel = Precheck.quick(run).kernel(false);
            SizeTally tally = new SizeTally(kernel.derivations(), run.meter);
            sizes = tally;
            addUp(kernel, batch -> tally.add(batch, run.meter));
        });
        return Collections.unmodifiableSortedMap(sizes == null ? new TreeMap<>() : sizes.bySize());
    }

    /** By group, the MUSes that hold it, out of {@link Run#counted}. Empty if there was no time to begin. */
    public BigInteger[] blame() {
        run.attempt(() -> {
            Kernel kernel = Precheck.quick(run).kernel(false);
            BlameTally tally = new BlameTally(kernel.derivations());
            blame = tally;
            addUp(kernel, batch -> tally.add(batch, run.meter));
        });
        return blame == null ? new BigInteger[0] : blame.byGroup();
    }

    /** The tally takes each batch in, and says how many MUSes it holds. */
    private void addUp(Kernel kernel, Function<Batch, BigInteger> tally) {
        Scheduler scheduler = run.schedule(kernel, true);
        long limit = run.settings.limit;
        for (Batch batch = scheduler.next(); batch != null; batch = scheduler.next()) {
            run.counted = run.counted.add(tally.apply(batch));
            if (limit != Long.MAX_VALUE && run.counted.compareTo(BigInteger.valueOf(limit)) >= 0) {
                run.end(State.LIMIT_REACHED);
                return;
            }
        }
        run.finish(run.counted.signum() > 0);
    }
}
