package org.muster.query;

import org.muster.query.order.CheapestMuses;
import org.muster.query.order.CheapestRepairs;
import org.muster.query.order.PreferredMuses;
import org.muster.query.order.PreferredRepairs;
import org.muster.run.Run;

/** The listings, in the order that a run asks for. */
public final class Sources {
    private Sources() {}

    public static SetSource muses(Run run) {
        return switch (run.settings.order) {
            case ANY -> new MusSource(run);
            case SIZE -> OrderedSource.ofMuses(run, () -> new CheapestMuses(run, group -> 1));
            case WEIGHT -> OrderedSource.ofMuses(run, () -> new CheapestMuses(run, run.problem.weights()));
            case PREFERENCE -> OrderedSource.ofMuses(run, () -> new PreferredMuses(run));
        };
    }

    public static SetSource repairs(Run run) {
        return switch (run.settings.order) {
            case ANY -> new RepairSource(run);
            case SIZE -> OrderedSource.ofRepairs(run, () -> new CheapestRepairs(run, group -> 1));
            case WEIGHT -> OrderedSource.ofRepairs(run, () -> new CheapestRepairs(run, run.problem.weights()));
            case PREFERENCE -> OrderedSource.ofRepairs(run, () -> new PreferredRepairs(run));
        };
    }
}
