package org.muster.engine.diagram;

import org.jspecify.annotations.Nullable;
import org.muster.family.MusDiagram;

/** One attempt to build the diagram of all MUSes of a formula. It holds nodes until it is closed. */
public interface Construction extends AutoCloseable {
    /** Works for about the budget, and gives the diagram once it is whole. Throws {@link OutOfNodes} if out of nodes. */
    @Nullable
    MusDiagram advance(long budget);

    @Override
    void close();
}
