import org.jspecify.annotations.NullMarked;

/** Lists, counts and explains the minimal unsatisfiable subsets of a formula. Start at {@link org.muster.Muster}. */
@NullMarked
@SuppressWarnings("requires-automatic") // fastutil is a plain jar.
module org.muster {
    requires it.unimi.dsi.fastutil.core;
    requires org.muster.encoder;
    requires org.muster.enumerator;
    requires org.muster.explainer;
    requires org.muster.formula;
    requires transitive org.muster.solver;
    requires static transitive org.jspecify;

    exports org.muster;
}
