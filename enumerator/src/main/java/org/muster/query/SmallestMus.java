package org.muster.query;

import java.util.Optional;
import org.muster.query.order.CheapestMuses;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.run.State;

/** The first MUS in the order of size, and how far a search that was cut short had come. */
public final class SmallestMus {
    private SmallestMus() {}

    /** No MUS has fewer groups than {@code atLeast}. */
    public record Answer(Optional<int[]> mus, int atLeast) {}

    public static Answer of(Run run) {
        Settings justOne = run.settings.copy();
        justOne.limit = 1;
        Optional<CheapestMuses> search =
                run.compute(() -> new CheapestMuses(run.branch(run.problem, justOne), group -> 1));
        if (search.isEmpty()) return new Answer(Optional.empty(), 0);
        run.attempt(() -> Ending.ofMuses(run, search.get().next() != null));
        Optional<int[]> mus = Optional.ofNullable(search.get().bestSoFar());
        int size = mus.map(set -> set.length).orElse(0);
        // If any MUS has a group, all have.
        int bound = Math.max(Math.min(1, size), search.get().lowerBound().intValueExact());
        return new Answer(mus, run.state() == State.COMPLETE ? size : bound);
    }
}
