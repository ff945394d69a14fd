package org.muster.solver.simplify;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.Supplier;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Partner;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SolverTuning;

/**
 * Gives the clauses of a solver to the {@link Simplifier} once the search for one answer has proved hard, and again at
 * growing intervals, as the search finds facts. A solver whose answers come easily is left alone.
 */
public final class LateSimplifier implements Partner {
    private final Solver solver;
    private final int variables;
    private final Supplier<BitSet> frozen;
    private final Meter meter;
    private long interval;
    private long sinceAnswer;

    /**
     * @param frozen gives those of the solver's present variables that a propagator reads, or that a later clause or
     *     assumption may name. Those of weight constraints, and all variables that are added later, are frozen anyway.
     * @param patience the work that one answer may take before the first simplification
     */
    public LateSimplifier(Solver solver, Supplier<BitSet> frozen, long patience, Meter meter) {
        this.solver = solver;
        this.frozen = frozen;
        this.meter = meter;
        variables = solver.variables();
        interval = patience;
    }

    @Override
    public long patience() {
        return interval - sinceAnswer;
    }

    @Override
    public void searched(long work, Outcome outcome) {
        sinceAnswer = outcome == Outcome.PAUSED ? sinceAnswer + work : 0;
    }

    @Override
    public void takeTurn(IntList assumed, long budget) {
        BitSet kept = solver.weighedVariables();
        kept.or(frozen.get());
        kept.set(variables, solver.variables());
        for (int i = 0; i < assumed.size(); i++) kept.set(Literals.variable(assumed.getInt(i)));
        Simplified result = Simplifier.simplify(solver.variables(), solver.openClauses(), kept, meter);
        solver.replaceClauses(result.clauses(), result.eliminated(), result.extension());
        interval = SolverTuning.SIMPLIFICATION_INTERVAL_GROWTH * (interval + 1);
        sinceAnswer = 0;
    }
}
