package org.muster.solver.check;

import static org.muster.solver.work.SolverTuning.MOST_SAT4J_LEARNED_CLAUSES;

import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** One long-lived Sat4j instance, and everything that it takes to use Sat4j as an incremental oracle. */
final class Sat4jOracle implements Oracle {
    private static final int WORK_PER_DECISION = 200;
    private static final int WORK_PER_INSPECTION = 12;

    private final ISolver sat4j = SolverFactory.newDefault();
    private final Meter meter;
    private final int variables;
    private final int mostLearned;
    private final VecInt buffer = new VecInt();
    /** Sat4j forgets a contradiction that it met while adding a clause. */
    private boolean contradictory;

    Sat4jOracle(int variables, Meter meter) {
        this(variables, MOST_SAT4J_LEARNED_CLAUSES, meter);
    }

    Sat4jOracle(int variables, int mostLearned, Meter meter) {
        this.variables = variables;
        this.mostLearned = mostLearned;
        this.meter = meter;
        sat4j.newVar(variables);
        // A hot solver keeps its activities between calls, but breaks on a variable that it first meets later.
        for (int variable = 1; variable <= variables; variable++) sat4j.registerLiteral(variable);
        sat4j.setKeepSolverHot(true);
        // With a limit on conflicts rather than on time, Sat4j starts no timer thread.
        sat4j.setTimeoutOnConflicts(Integer.MAX_VALUE);
        sat4j.setSearchListener(new Metering(((org.sat4j.minisat.core.Solver<?>) sat4j).getStats(), meter));
    }

    @Override
    public void addClause(int... literals) {
        meter.spend(20L * literals.length);
        try {
            sat4j.addClause(load(IntList.of(literals)));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    @Override
    public boolean isSatisfiable(IntList assumptions) {
        meter.spend(variables + 20L * assumptions.size());
        if (contradictory) return false;
        // Sat4j's own reduction starts its count anew with each call, so short calls never reach it.
        if (learnedClauses() > mostLearned) sat4j.clearLearntClauses();
        while (true) {
            try {
                return sat4j.isSatisfiable(load(assumptions), true);
            } catch (TimeoutException e) {
                // The limit on conflicts adds up over all calls, and is not meant to be one.
                sat4j.expireTimeout();
                sat4j.setTimeoutOnConflicts(Integer.MAX_VALUE);
            }
        }
    }

    int learnedClauses() {
        return ((org.sat4j.minisat.core.Solver<?>) sat4j)
                .getLearnedConstraints()
                .size();
    }

    @Override
    public boolean value(int variable) {
        return sat4j.model(variable + 1);
    }

    private VecInt load(IntList literals) {
        buffer.clear();
        for (int i = 0; i < literals.size(); i++) buffer.push(Literals.toDimacs(literals.getInt(i)));
        return buffer;
    }

    /** Sat4j ignores interrupts, so the meter's {@link Stopped} is thrown through it, from its decisions. */
    private static final class Metering extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1;

        private final transient SolverStats stats;
        private final transient Meter meter;
        private long inspected;

        Metering(SolverStats stats, Meter meter) {
            this.stats = stats;
            this.meter = meter;
        }

        /** On a hard formula nearly all the work between two decisions is in visits to learned clauses. */
        @Override
        public void assuming(int literal) {
            long fresh = Math.max(0, stats.getInspects() - inspected);
            inspected = stats.getInspects();
            meter.spend(WORK_PER_DECISION + WORK_PER_INSPECTION * fresh);
        }
    }
}
