package org.muster.encoder;

import java.util.BitSet;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.LeanKernel;
import org.muster.solver.work.Meter;

/** H1: no MUS needs a clause that an autarky satisfies, so the program has rules for the {@link LeanKernel} alone. */
final class H1LeanKernel {
    private H1LeanKernel() {}

    /** The clauses that get a rule. */
    static BitSet clauses(GroupedCnf formula, long budget, Meter meter) {
        return LeanKernel.clauses(formula, budget, meter);
    }
}
