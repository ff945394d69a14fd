package org.muster.query;

import org.jspecify.annotations.Nullable;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** All MCSes. The empty one, of a satisfiable formula, is told by the state instead. */
public final class RepairSource implements Source {
    private final Run run;
    private @Nullable CorrectionSets sets;

    public RepairSource(Run run) {
        this.run = run;
    }

    @Override
    public int next(int[] positions) {
        if (sets == null) sets = new CorrectionSets(run.cnf(), run.meter);
        boolean found = sets.next(Meter.UNLIMITED) == Outcome.FOUND;
        int size = found ? Source.copy(sets.current(), positions) : 0;
        if (size > 0) return size;
        run.end(found ? State.SATISFIABLE : State.COMPLETE);
        return END;
    }
}
