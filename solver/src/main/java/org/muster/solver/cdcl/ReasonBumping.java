package org.muster.solver.cdcl;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.variable;
import static org.muster.solver.work.SolverTuning.REASON_BUMPS_PER_LITERAL;

/** Bumps the variables one step behind a learned clause too, as they lead to its conflict (Liang et al. 2016). */
final class ReasonBumping {
    private final Trail trail;
    private final VariableOrder order;
    private final Antecedents antecedents;
    private final Marks marks;

    ReasonBumping(Constraints constraints, Antecedents antecedents, Marks marks) {
        this.antecedents = antecedents;
        this.marks = marks;
        trail = constraints.trail;
        order = constraints.order;
    }

    /** Passes over the variables that are marked as seen. Returns the work done. */
    long bump(int[] clause, int size) {
        long work = 0;
        for (int i = 1; i < size && work < (long) REASON_BUMPS_PER_LITERAL * size; i++) {
            if (trail.reasons[variable(clause[i])] == Reasons.NONE) continue;
            antecedents.ofImplied(not(clause[i]));
            for (int at = antecedents.from; at < antecedents.to; at++) {
                int variable = variable(antecedents.literals[at]);
                if (marks.of(variable) == Marks.SEEN || trail.levels[variable] == 0) continue;
                marks.set(variable, Marks.SEEN);
                order.bump(variable, 1);
                work++;
            }
        }
        return work + size;
    }
}
