package org.muster.query.order;

import static org.muster.enumerator.EnumeratorTuning.STAND_IN_QUANTA;

import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.run.Run;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** The MCSes by ascending sum of 2^-position, which is the order in which a solver finds them that keeps early groups first. */
public final class PreferredRepairs implements Ordered {
    private final Run run;
    private final CorrectionSets corrections;
    /** With sums the first answer may be long in coming. Meanwhile this finds one that drops few early groups. */
    private @Nullable CheapestRepairs standIn;

    private boolean isFirst = true;

    public PreferredRepairs(Run run) {
        this.run = run;
        GroupedCnf formula = run.cnf();
        corrections = run.filter.correctionSets(formula, group -> formula.groups() - group, run.meter);
    }

    @Override
    public int @Nullable [] next() {
        boolean needsStandIn = isFirst && run.cnf().hasSums();
        isFirst = false;
        while (true) {
            Outcome outcome = corrections.next(needsStandIn ? STAND_IN_QUANTA * run.settings.quantum : Meter.UNLIMITED);
            if (outcome != Outcome.PAUSED) return outcome == Outcome.FOUND ? corrections.current() : null;
            if (standIn == null)
                standIn = new CheapestRepairs(run, group -> run.cnf().groups() - group);
            needsStandIn = standIn.takeTurn() == Outcome.PAUSED;
        }
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return standIn == null ? null : standIn.bestSoFar();
    }

    @Override
    public int @Nullable [] unprovenSoFar() {
        return standIn == null ? null : standIn.unprovenSoFar();
    }
}
