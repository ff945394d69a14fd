package org.muster.query.order;

import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.run.Run;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** The MCSes by ascending sum of 2^-position, which is the order in which a solver finds them that keeps early groups first. */
public final class PreferredRepairs implements Ordered {
    private final CorrectionSets corrections;

    public PreferredRepairs(Run run) {
        GroupedCnf formula = run.cnf();
        corrections = run.filter.correctionSets(formula, group -> formula.groups() - group, run.meter);
    }

    @Override
    public int @Nullable [] next() {
        if (corrections.next(Meter.UNLIMITED) == Outcome.NONE) return null;

        return corrections.current();
    }
}
