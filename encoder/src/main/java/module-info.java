import org.jspecify.annotations.NullMarked;

/** The saturation program and its heuristics. Nothing here is public API: use {@code org.muster}. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "exports"}) // Its friends are built later, and read what it does.
module org.muster.encoder {
    requires it.unimi.dsi.fastutil.core;
    requires org.muster.formula;
    requires org.muster.solver;

    exports org.muster.encoder to
            org.muster.enumerator,
            org.muster;
}
