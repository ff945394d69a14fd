package org.muster.query;

import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.query.search.MusSearch;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.solver.work.SortedInts;

/** How a run ends whose search has nothing more to give. */
public final class Ending {
    private Ending() {}

    static void ofEngines(Run run, MusSearch search, boolean foundAny) {
        if (search.isComplete()) ofMuses(run, foundAny);
        else run.end(State.OUT_OF_MEMORY);
    }

    public static void ofMuses(Run run, boolean foundAny) {
        run.finish(foundAny || (!run.filter.passesAll() && !isSatisfiable(run)));
    }

    /** The empty repair, which tells a satisfiable formula, is found only if no group is required. */
    static void ofRepairs(Run run, boolean foundAny) {
        run.finish(foundAny || run.filter.passesAll() || !isSatisfiable(run));
    }

    private static boolean isSatisfiable(Run run) {
        return new SubsetSolver(run.cnf(), run.meter)
                .isSatisfiable(IntList.of(SortedInts.range(run.cnf().groups())));
    }
}
