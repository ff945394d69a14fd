package org.muster.estimate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One line of inquiry into a part, which shares nothing with the others: its own first MUS, survey and base. Each round is
 * a leg of the survey, a try at a larger base, and a run. Rounds grow by a fixed ratio, so that more time buys better
 * mixing as well as more precision, and no length has to be guessed.
 */
final class Replica {
    private static final double FIRST_STEPS = 8;
    private static final double GROWTH = 1.2;
    private static final double LEG_PER_RUN = 0.5;
    private static final double BASE_PER_LEG = 0.5;

    private final SliceDiagrams diagrams;
    private final Logbook logbook;
    private final Survey survey;
    private final Predicate<BigInteger> mayCount;
    private @Nullable BaseSearch bases;
    private final List<Trace.Weight> weights = new ArrayList<>();
    private double length = FIRST_STEPS;
    private long legSteps;
    private long legWork;
    private @Nullable AnnealingRun run;

    Replica(SliceDiagrams diagrams, Logbook logbook, Predicate<BigInteger> mayCount, Survey survey) {
        this.diagrams = diagrams;
        this.logbook = logbook;
        this.survey = survey;
        this.mayCount = mayCount;
    }

    /** Takes one step of a chain, and returns whether that ended a round. */
    boolean step() {
        if (run == null) {
            long start = diagrams.meter().spent();
            survey.step();
            legWork += diagrams.meter().spent() - start;
            if (++legSteps < LEG_PER_RUN * length) return false;
            survey.endLeg();
            if (logbook.part.isWanted(survey.mus())) beginRun();
            legSteps = 0;
            legWork = 0;
            return run == null;
        }
        if (!run.step()) return false;
        weights.add(new Trace.Weight((long) length, run.logWeight()));
        report(0, run.base);
        run = null;
        length *= GROWTH;
        return true;
    }

    private void beginRun() {
        if (bases == null) bases = new BaseSearch(diagrams, logbook.part, mayCount, survey.mus());
        bases.improve(survey.mus(), survey.blame(), (long) (BASE_PER_LEG * legWork));
        report((long) length, bases.best());
        run = new AnnealingRun(diagrams, logbook.part, bases.best(), survey.slicing(), (long) length);
    }

    private void report(long unfinished, Base base) {
        logbook.enter(
                this,
                new Trace(List.copyOf(weights), unfinished, survey.blame()),
                new Logbook.Position(survey.mus(), survey.slicing(), (long) length),
                base.count());
    }
}
