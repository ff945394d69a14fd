package org.muster.schedule;

import java.util.function.ObjLongConsumer;

/** One engine at work on one part. It enters its MUSes in the ledger, and completes the ledger when none is left. */
public interface RunningEngine {
    /** Works for about the budget, or until it has found something. Returns about how many new MUSes it found. */
    double step(long budget);

    /** How much effort it deserves whatever its yield, 1 being usual. At 0 it has given up. */
    default double promise() {
        return 1;
    }

    /** Whether another thread is, for now, set to find all MUSes of the part. This engine then gets no turns. */
    default boolean isWaiting() {
        return false;
    }

    /** Gives back what it holds, and adds its figures to the statistics. */
    default void retire(ObjLongConsumer<String> figures) {}
}
