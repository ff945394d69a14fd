package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.BASE_WORK_PER_PILOT_WORK;
import static org.muster.enumerator.EnumeratorTuning.FIRST_RUN_STEPS;
import static org.muster.enumerator.EnumeratorTuning.PILOT_STEPS_PER_RUN_STEP;
import static org.muster.enumerator.EnumeratorTuning.RUN_GROWTH;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An independent estimate of a part, with its own first MUS, pilot chain and base. Each round is
 * a leg of the pilot chain, a try at a larger base, and a run. Rounds grow by a fixed ratio, so that more time buys better
 * mixing as well as more precision, and no length has to be guessed.
 */
final class Replica {
    private final SliceDiagrams diagrams;
    private final PartReports reports;
    private final PilotChain pilot;
    private final Predicate<BigInteger> mayCount;
    private @Nullable BaseSearch bases;
    private final List<Trace.Weight> weights = new ArrayList<>();
    private double length = FIRST_RUN_STEPS;
    private long legSteps;
    private long legWork;
    private @Nullable AnnealingRun run;

    Replica(SliceDiagrams diagrams, PartReports reports, Predicate<BigInteger> mayCount, PilotChain pilot) {
        this.diagrams = diagrams;
        this.reports = reports;
        this.pilot = pilot;
        this.mayCount = mayCount;
    }

    /** Takes one step of a chain, and returns whether that ended a round. */
    boolean step() {
        if (run == null) {
            long start = diagrams.meter().spent();
            pilot.step();
            legWork += diagrams.meter().spent() - start;
            if (++legSteps < PILOT_STEPS_PER_RUN_STEP * length) return false;
            pilot.endLeg();
            if (reports.part.isWanted(pilot.mus())) beginRun();
            legSteps = 0;
            legWork = 0;
            return run == null;
        }
        if (!run.step()) return false;
        weights.add(new Trace.Weight((long) length, run.logWeight()));
        report(0, run.base);
        run = null;
        length *= RUN_GROWTH;
        return true;
    }

    private void beginRun() {
        if (bases == null) bases = new BaseSearch(diagrams, reports.part, mayCount, pilot.mus());
        bases.improve(pilot.mus(), pilot.blame(), (long) (BASE_WORK_PER_PILOT_WORK * legWork));
        report((long) length, bases.best());
        run = new AnnealingRun(diagrams, reports.part, bases.best(), pilot.slicing(), (long) length);
    }

    private void report(long unfinished, Base base) {
        reports.enter(
                this,
                new Trace(List.copyOf(weights), unfinished, pilot.blame()),
                new PartReports.Position(pilot.mus(), pilot.slicing(), (long) length),
                base.count());
    }
}
