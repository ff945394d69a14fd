package org.muster.run;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import org.muster.engine.Method;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/** The first SAT call on a formula, which settles the cases that the engines need not know of, and may give a MUS at once. */
public final class Precheck {
    private static final long LEAST_QUANTA = 10;
    private static final long WORK_PER_SIZE = 50;

    private final Run run;
    private final GroupedCnf formula;
    private final Outcome outcome;
    private final int[] core;
    private final boolean hardClausesFail;

    private Precheck(Run run, long budget) {
        this.run = run;
        formula = run.cnf();
        SubsetSolver solver = new SubsetSolver(formula, run.meter);
        outcome = solver.solve(IntList.of(SortedInts.range(formula.groups())), budget);
        core = outcome == Outcome.NONE ? solver.core() : new int[0];
        hardClausesFail = outcome != Outcome.FOUND && !solver.isSatisfiable(IntList.of());
    }

    /** Decides the formula, however long that takes. */
    public static Precheck thorough(Run run) {
        return new Precheck(run, Meter.UNLIMITED);
    }

    /** Leaves a hard formula undecided, as one of its parts may well be easy. */
    public static Precheck quick(Run run) {
        return new Precheck(
                run,
                LEAST_QUANTA * run.settings.quantum + WORK_PER_SIZE * run.cnf().size());
    }

    /** A MUS, ascending, if the formula was found unsatisfiable. */
    public Optional<int[]> mus() {
        if (hardClausesFail) return Optional.of(new int[0]);
        return outcome == Outcome.NONE
                ? Optional.of(MusExtractor.shrink(formula, core, new BitSet(), run.meter))
                : Optional.empty();
    }

    /** For {@code sharing} see {@link Kernel#of}. */
    public Kernel kernel(boolean sharing) {
        if (outcome == Outcome.FOUND) return Kernel.ofSatisfiable(formula);
        if (hardClausesFail) return Kernel.ofContradiction(formula, run.meter);
        // The MUSes that one MUS of a kernel stands for are as alike as can be.
        boolean reduce = run.settings.kernel && !run.settings.strategies.contains(Method.DIVERSE);
        return reduce ? Kernel.of(formula, sharing, run.meter) : Kernel.whole(formula);
    }
}
