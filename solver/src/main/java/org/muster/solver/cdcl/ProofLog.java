package org.muster.solver.cdcl;

/**
 * Hears of each clause that is derived or forgotten, in an order that makes a DRAT proof (Wetzler, Heule and Hunt 2014).
 * A derived clause follows by unit propagation from the caller's clauses and those derived before it, less the deleted
 * ones. A refutation ends with the empty clause. The arrays are only lent, and hold {@link Literals}.
 */
public interface ProofLog {
    void derive(int[] literals, int from, int to);

    void delete(int[] literals, int from, int to);

    default void derive(int... literals) {
        derive(literals, 0, literals.length);
    }
}
