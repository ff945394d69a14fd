package org.muster.solver.cutting;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** Walks back from a failure on level 0 to the assumptions that it needs. */
final class AssumptionCores {
    final IntArrayList core = new IntArrayList();

    private final SlackPropagation state;
    private final Meter meter;
    /** Positions on the trail. */
    private final BitSet needed = new BitSet();

    AssumptionCores(SlackPropagation state, Meter meter) {
        this.state = state;
        this.meter = meter;
    }

    void ofViolated(SortedRow row) {
        core.clear();
        explain(row, Literals.NONE, state.size);
        collect();
    }

    void ofFalseAssumption(int literal) {
        core.clear();
        core.add(literal);
        needed.set(state.positions[variable(literal)]);
        collect();
    }

    private void collect() {
        for (int position = needed.length() - 1; position >= 0; position = needed.previousSetBit(position - 1)) {
            int literal = state.trail[position];
            if (state.isFact(literal)) break;
            SortedRow reason = state.reasons[variable(literal)];
            if (reason == null) core.add(literal);
            else explain(reason, literal, position);
        }
        needed.clear();
    }

    /** Takes the false literals that cost nothing first, and then the heaviest, until they suffice. */
    private void explain(SortedRow row, int implied, int before) {
        long slack = -row.degree;
        for (int i = 0; i < row.literals.length; i++) {
            int literal = row.literals[i];
            if (literal != implied && !(isFalseBefore(literal, before) && isFree(literal))) slack += row.weights[i];
        }
        for (int i = 0; slack >= 0; i++) {
            int literal = row.literals[i];
            if (!isFalseBefore(literal, before) || isFree(literal)) continue;
            needed.set(state.positions[variable(literal)]);
            slack -= row.weights[i];
        }
        meter.spend(4 + row.literals.length);
    }

    private boolean isFalseBefore(int literal, int position) {
        return state.values[literal] < 0 && state.positions[variable(literal)] < position;
    }

    private boolean isFree(int falseLiteral) {
        return state.isFact(not(falseLiteral)) || needed.get(state.positions[variable(falseLiteral)]);
    }
}
