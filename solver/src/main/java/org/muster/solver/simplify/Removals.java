package org.muster.solver.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The clauses that left with a variable, in order, each with its literal of that variable: the witness. Going backwards
 * and making the witness of each violated clause true repairs a model (Järvisalo, Heule and Biere 2012).
 */
final class Removals {
    private final IntArrayList witnesses = new IntArrayList();
    private final List<int[]> clauses = new ArrayList<>();

    void add(int witness, int... clause) {
        witnesses.add(witness);
        clauses.add(clause);
    }

    int size() {
        return clauses.size();
    }

    int witness(int index) {
        return witnesses.getInt(index);
    }

    int[] clause(int index) {
        return clauses.get(index);
    }
}
