import org.jspecify.annotations.NullMarked;

/** The engines and the questions. Nothing here is public API: use {@code org.muster}. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "exports"}) // Its friends are built later, and read what it does.
module org.muster.enumerator {
    requires it.unimi.dsi.fastutil.core;
    requires org.muster.encoder;
    requires org.muster.formula;
    requires org.muster.solver;

    exports org.muster.engine to
            org.muster;
    exports org.muster.estimate to
            org.muster;
    exports org.muster.family to
            org.muster;
    exports org.muster.query to
            org.muster;
    exports org.muster.run to
            org.muster;
    exports org.muster.schedule to
            org.muster;
}
