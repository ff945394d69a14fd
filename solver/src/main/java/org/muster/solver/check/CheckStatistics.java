package org.muster.solver.check;

import java.util.function.ObjLongConsumer;

/** How the minimality checks of one search were answered. */
public final class CheckStatistics {
    long checks;
    long repaired;
    long rotated;
    long sat4jCalls;
    long nogoods;
    long nogoodLiterals;

    public void report(ObjLongConsumer<String> figures) {
        figures.accept("minimality checks", checks);
        figures.accept("checks answered by repair", repaired);
        figures.accept("checks answered by Sat4j", sat4jCalls);
        figures.accept("check nogoods", nogoods);
        figures.accept("check nogoods by rotation", rotated);
        figures.accept("check nogood literals", nogoodLiterals);
    }
}
