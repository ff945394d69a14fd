package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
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

    BitSet variables() {
        BitSet variables = new BitSet();
        for (int i = 0; i < witnesses.size(); i++) variables.set(variable(witnesses.getInt(i)));
        return variables;
    }

    void repair(boolean[] values) {
        for (int i = witnesses.size() - 1; i >= 0; i--) {
            int witness = witnesses.getInt(i);
            if (!holds(clauses.get(i), values)) values[variable(witness)] = isPositive(witness);
        }
    }

    private static boolean holds(int[] clause, boolean[] values) {
        for (int literal : clause) {
            if (values[variable(literal)] == isPositive(literal)) return true;
        }
        return false;
    }
}
