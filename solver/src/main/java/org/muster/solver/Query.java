package org.muster.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.muster.solver.Search.Check;
import org.muster.solver.Search.Strategy;
import org.muster.solver.work.SolverTuning;

/** The options of a {@link Search}. It changes only a fresh copy, before anything else sees that. */
final class Query {
    /** Which answer sets are listed. */
    enum Kind {
        /** All, or ever cheaper ones if there are costs. The other kinds range over the optimal ones. */
        PLAIN,
        OPTIMAL,
        MINIMAL,
        PROJECTED
    }

    final Program program;
    Kind kind = Kind.PLAIN;
    /** Those to be minimal on, to project on, or to find the consequences among. */
    int[] atoms = {};

    int[] assumptions = {};
    Strategy strategy = Strategy.BOTH;
    Check check = Check.QUICK;
    long limit = Long.MAX_VALUE;
    /** For each literal of the completion. Tests set it, so that small programs are simplified too. */
    long workBeforeSimplifying = SolverTuning.SIMPLIFICATION_WORK_PER_LITERAL;

    @Nullable
    Duration timeout;

    BooleanSupplier cancelled = () -> false;

    Query(Program program) {
        this.program = program;
    }

    Query copy() {
        Query copy = new Query(program);
        copy.kind = kind;
        copy.atoms = atoms;
        copy.assumptions = assumptions;
        copy.strategy = strategy;
        copy.check = check;
        copy.limit = limit;
        copy.workBeforeSimplifying = workBeforeSimplifying;
        copy.timeout = timeout;
        copy.cancelled = cancelled;
        return copy;
    }
}
