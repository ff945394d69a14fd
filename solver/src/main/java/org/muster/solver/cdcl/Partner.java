package org.muster.solver.cdcl;

import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.solver.work.Outcome;

/** A second way of reasoning that takes turns with a {@link Solver}. It answers with implied clauses, or with a model to follow. */
public interface Partner {
    /** The work that the search may do before the partner's next turn. */
    long patience();

    /** Called after each stretch of the search, with its work and how it ended. */
    void searched(long work, Outcome outcome);

    /** Called while the search is paused, with its trail standing. */
    void takeTurn(IntList assumed, long budget);
}
