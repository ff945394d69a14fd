import org.jspecify.annotations.NullMarked;

/** Prepared models and their reasons. Nothing here is public API: use {@code org.muster}. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "exports"}) // Its friends are built later, and read what it does.
module org.muster.explainer {
    requires it.unimi.dsi.fastutil.core;
    requires org.muster.formula;
    requires org.muster.solver;

    exports org.muster.audit to
            org.muster;
    exports org.muster.prepared to
            org.muster;
    exports org.muster.proof to
            org.muster;
    exports org.muster.prover to
            org.muster;
    exports org.muster.reason to
            org.muster;
    exports org.muster.sums to
            org.muster;
    exports org.muster.words to
            org.muster;
    exports org.muster.steps to
            org.muster;
}
