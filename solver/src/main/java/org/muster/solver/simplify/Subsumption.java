package org.muster.solver.simplify;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.MOST_SUBSUMPTION_OCCURRENCES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/**
 * Lets each new clause remove the clauses that contain it, and strengthen those that contain it but for one sign (Eén
 * and Biere 2005).
 */
final class Subsumption {
    private static final int UNRELATED = -2;

    private final Clauses clauses;
    private final Units units;
    private final Meter meter;
    /** By clause, a bit for each of its variables, which rules out most pairs without a look at them. */
    private final IntArrayList signatures = new IntArrayList();

    private int next;

    Subsumption(Clauses clauses, Units units, Meter meter) {
        this.clauses = clauses;
        this.units = units;
        this.meter = meter;
    }

    /** Works off the new clauses until the meter reads {@code end}, and leaves no unit among them. */
    void run(long end) {
        units.propagate();
        while (next < clauses.end() && !clauses.isContradictory() && !meter.reached(end)) {
            int clause = next++;
            if (clauses.isRemoved(clause)) continue;
            int rarest = rarestLiteral(clauses.literals(clause));
            if (frequency(rarest) > MOST_SUBSUMPTION_OCCURRENCES) continue;
            simplifyBy(clause, rarest);
            simplifyBy(clause, not(rarest));
            units.propagate();
        }
    }

    private int rarestLiteral(int[] clause) {
        meter.spend(2L * clause.length);
        int rarest = clause[0];
        for (int literal : clause) {
            if (frequency(literal) < frequency(rarest)) rarest = literal;
        }
        return rarest;
    }

    private int frequency(int literal) {
        return clauses.count(literal) + clauses.count(not(literal));
    }

    private void simplifyBy(int clause, int shared) {
        while (signatures.size() < clauses.end()) signatures.add(signature(clauses.literals(signatures.size())));
        int signature = signatures.getInt(clause);
        int[] others = clauses.occurrences(shared);
        int count = clauses.count(shared);
        meter.spend(2 + count);
        for (int i = 0; i < count; i++) {
            int other = others[i];
            if (other == clause || (signature & ~signatures.getInt(other)) != 0) continue;
            int opposed = opposedLiteral(clauses.literals(clause), clauses.literals(other));
            if (opposed == Literals.NONE) clauses.remove(other);
            else if (opposed != UNRELATED) clauses.strengthen(other, opposed);
        }
    }

    private int signature(int[] clause) {
        meter.spend(1 + clause.length / 4);
        int signature = 0;
        for (int literal : clause) signature |= 1 << variable(literal);
        return signature;
    }

    /** The literal of the large clause whose sign keeps it from containing the small one; none; or UNRELATED. */
    private int opposedLiteral(int[] small, int[] large) {
        meter.spend(2 + large.length / 4);
        int opposed = Literals.NONE;
        int at = 0;
        for (int literal : small) {
            while (at < large.length && variable(large[at]) < variable(literal)) at++;
            if (at == large.length) return UNRELATED;
            if (large[at] == literal) continue;
            if (large[at] != not(literal) || opposed != Literals.NONE) return UNRELATED;
            opposed = large[at];
        }
        return opposed;
    }
}
