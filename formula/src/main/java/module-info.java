import org.jspecify.annotations.NullMarked;

/** Formulas, their readers and their kernels. Nothing here is public API: use {@code org.muster}. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "exports"}) // Its friends are built later, and read what it does.
module org.muster.formula {
    requires it.unimi.dsi.fastutil.core;
    requires org.muster.solver;

    exports org.muster.formula to
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.dimacs to
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.expression to
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.kernel to
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.read to
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.rules to
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.formula.saved to
            org.muster;
    exports org.muster.formula.subsets to
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
}
