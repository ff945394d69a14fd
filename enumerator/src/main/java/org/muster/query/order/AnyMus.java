package org.muster.query.order;

import org.jspecify.annotations.Nullable;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.solver.work.SortedInts;

/** The MUS that the question for just one would give. An ordered search starts from it, and so is never worse. */
final class AnyMus {
    private AnyMus() {}

    /** That MUS may well lack a required group, so it is then not worth a long wait. */
    static Precheck precheck(Run run) {
        return run.settings.required < 0 ? Precheck.thorough(run) : Precheck.quick(run);
    }

    /** Null if there is none, or it lacks the required group. */
    static int @Nullable [] of(Precheck precheck, Run run) {
        int required = run.settings.required;
        return precheck.mus()
                .filter(mus -> required < 0 || SortedInts.contains(mus, required))
                .orElse(null);
    }
}
