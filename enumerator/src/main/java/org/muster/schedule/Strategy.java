package org.muster.schedule;

import org.muster.formula.GroupedCnf;

/** What the scheduler knows of an engine before it is built. */
public interface Strategy {
    /** For the statistics. */
    String name();

    /** The quanta that the others get first. Most parts are small, and over before a second engine is built. */
    int headStart();

    /** Whether it is worth building beside other engines. */
    boolean suits(GroupedCnf formula);

    Finder start(Context context);
}
