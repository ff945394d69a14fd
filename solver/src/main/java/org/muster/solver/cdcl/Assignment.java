package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;

import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/** A full assignment that knows which clauses it violates, and is cheap to change one variable at a time. */
public final class Assignment {
    private final int[][] occurrences;
    private final Meter meter;
    private final boolean[] values;
    private final int[] trueCounts;
    private final int[] violated;
    private final int[] slots;
    private int violatedCount;

    /** Starts with every variable false. No clause may repeat a variable. */
    public Assignment(int variables, int[][] clauses, Meter meter) {
        this.meter = meter;
        occurrences = Adjacency.invert(clauses, clauses.length, 2 * variables, meter);
        values = new boolean[variables];
        trueCounts = new int[clauses.length];
        violated = new int[clauses.length];
        slots = new int[clauses.length];
        for (int clause = 0; clause < clauses.length; clause++) {
            for (int literal : clauses[clause]) trueCounts[clause] += literal & 1;
            if (trueCounts[clause] == 0) violate(clause);
            meter.spend(1);
        }
    }

    /** Takes the values of a solver's model, whose first variables are these. */
    public void copy(Trail model) {
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != model.isTrue(Literals.positive(variable))) flip(variable);
        }
        meter.spend(values.length / 4);
    }

    public void copy(boolean[] model) {
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != model[variable]) flip(variable);
        }
        meter.spend(values.length / 4);
    }

    public void flip(int variable) {
        values[variable] = !values[variable];
        int literal = values[variable] ? Literals.positive(variable) : Literals.negative(variable);
        for (int clause : occurrences[literal]) {
            if (trueCounts[clause]++ > 0) continue;
            int last = violated[--violatedCount];
            violated[slots[clause]] = last;
            slots[last] = slots[clause];
        }
        for (int clause : occurrences[not(literal)]) {
            if (--trueCounts[clause] == 0) violate(clause);
        }
        meter.spend(2 + (occurrences[literal].length + occurrences[not(literal)].length) / 2);
    }

    private void violate(int clause) {
        slots[clause] = violatedCount;
        violated[violatedCount++] = clause;
    }

    public boolean isTrue(int literal) {
        return values[variable(literal)] == Literals.isPositive(literal);
    }

    public int violatedCount() {
        return violatedCount;
    }

    /** The violated clauses stand in no order, and a flip shuffles them. */
    public int violatedAt(int index) {
        return violated[index];
    }

    /** The number of true literals in a clause. */
    public int trueCount(int clause) {
        return trueCounts[clause];
    }

    public int[] occurrences(int literal) {
        return occurrences[literal];
    }
}
