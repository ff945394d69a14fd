import org.jspecify.annotations.NullMarked;

/** A solver for ground disjunctive answer set programs. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"}) // Its friends are built later; Sat4j and fastutil are plain jars.
module org.muster.solver {
    requires it.unimi.dsi.fastutil.core;
    requires java.logging;
    requires org.ow2.sat4j.core;
    requires static transitive org.jspecify;

    exports org.muster.solver;
    exports org.muster.solver.asp to
            org.muster.formula,
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.cdcl to
            org.muster.formula,
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.check to
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.cutting to
            org.muster.formula,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.linear to
            org.muster.formula,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.optimise to
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.simplex to
            org.muster.formula,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.simplify to
            org.muster.formula,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
    exports org.muster.solver.work to
            org.muster.formula,
            org.muster.encoder,
            org.muster.enumerator,
            org.muster.explainer,
            org.muster;
}
