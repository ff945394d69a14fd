package org.muster.schedule;

import java.util.function.Function;
import org.muster.formula.GroupedCnf;

/** What the scheduler knows of an engine before it is built. */
public interface EngineType {
    /** For the statistics. */
    String name();

    /** The quanta that the others get first. Most parts are small, and over before a second engine is built. */
    int headStart();

    /** Whether it is worth building beside other engines. */
    boolean suits(GroupedCnf formula);

    /**
     * False for an engine that only samples MUSes. No yield can speak for it, so it gets a fixed share once the others
     * have had their head start.
     */
    default boolean findsMuses() {
        return true;
    }

    /** Builds the engine for one part, once for each thread. Those of one factory may share their search. */
    Function<Context, RunningEngine> factory();
}
