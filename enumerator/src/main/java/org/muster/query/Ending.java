package org.muster.query;

import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.schedule.Scheduler;
import org.muster.solver.work.SortedInts;

/** How a run ends whose search has nothing more to give. */
public final class Ending {
    private Ending() {}

    static void ofEngines(Run run, Scheduler scheduler, boolean foundAny) {
        if (scheduler.isComplete()) ofMuses(run, foundAny);
        else run.end(State.OUT_OF_MEMORY);
    }

    public static void ofMuses(Run run, boolean foundAny) {
        end(run, !foundAny && (run.settings.required < 0 || isSatisfiable(run)));
    }

    /** The empty repair, which tells a satisfiable formula, is found only if no group is required. */
    static void ofRepairs(Run run, boolean foundAny) {
        end(run, !foundAny && run.settings.required >= 0 && isSatisfiable(run));
    }

    private static boolean isSatisfiable(Run run) {
        return new SubsetSolver(run.cnf(), run.meter)
                .isSatisfiable(IntList.of(SortedInts.range(run.cnf().groups())));
    }

    private static void end(Run run, boolean isSatisfiable) {
        run.end(isSatisfiable ? State.SATISFIABLE : State.COMPLETE);
    }
}
