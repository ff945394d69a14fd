package org.muster.estimate;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.run.Run;
import org.muster.run.State;

/** The questions that an {@link Estimation} answers. What it has learned before a stop stays valid. */
public final class Estimator {
    private final Run run;
    private final Predicate<BigInteger> mayCount;
    private final Predicate<Figures> suffice;
    private @Nullable Estimation estimation;

    /** That on which the search stopped by itself. Other threads may have reported more before they noticed. */
    private @Nullable Evidence sufficient;

    public Estimator(Run run) {
        this(run, count -> true, Figures::isPrecise);
    }

    /**
     * For calibrations.
     *
     * @param mayCount says whether a base may have so many MUSes, which keeps runs from starting near the truth
     * @param suffice says when to stop
     */
    public Estimator(Run run, Predicate<BigInteger> mayCount, Predicate<Figures> suffice) {
        this.suffice = suffice;
        this.run = run;
        this.mayCount = mayCount;
    }

    public Evidence count() {
        run.attempt(() -> search(true, (reports, muses) -> {}));
        return evidence();
    }

    private Evidence evidence() {
        if (sufficient != null) return sufficient;
        return estimation == null
                ? new Evidence(run.settings.confidence, Set.of(run.settings.seed), false, List.of())
                : estimation.evidence();
    }

    /** By the user's group. Empty if the count has no estimate. */
    public List<Share> blame() {
        BlameEstimate blame = new BlameEstimate(run.meter);
        run.attempt(() -> search(false, blame::add));
        return estimation == null
                ? List.of()
                : blame.byGroup(estimation.derivations(), estimation.allReports(), evidence());
    }

    private void search(boolean sharing, BiConsumer<PartReports, Muses> delivery) {
        estimation = new Estimation(run, sharing, mayCount);
        Evidence evidence = estimation.until(figures -> suffice.test(figures) || reachesLimit(figures), delivery);
        sufficient = evidence;
        if (!evidence.isExact() && reachesLimit(evidence.figures())) run.end(State.LIMIT_REACHED);
        estimation.finish();
    }

    private boolean reachesLimit(Figures figures) {
        long limit = run.settings.limit;
        return limit != Long.MAX_VALUE && figures.atLeast().compareTo(BigInteger.valueOf(limit)) >= 0;
    }
}
