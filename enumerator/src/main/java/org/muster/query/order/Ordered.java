package org.muster.query.order;

import org.jspecify.annotations.Nullable;

/** Sets of groups, each ascending, the best first. A satisfiable formula has the empty repair, and no MUS. */
public interface Ordered {
    /** The next set, once its place is proven, or null at the end. */
    int @Nullable [] next();

    /** After a stop in the first call of {@link #next}: the best set that was found, if any. */
    default int @Nullable [] bestSoFar() {
        return null;
    }

    /** As {@link #bestSoFar}, for when that has none: a set that will do, but is not proven to be minimal. */
    default int @Nullable [] unprovenSoFar() {
        return null;
    }
}
