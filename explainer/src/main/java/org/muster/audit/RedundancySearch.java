package org.muster.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.prepared.ModelWithWishes;
import org.muster.prepared.Shrinker;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Checks each of some constraints against all other rules. The checks are cut into jobs, each on a fresh copy of the
 * prover, so the reasons are the same on any number of threads.
 */
final class RedundancySearch {
    private final ModelWithWishes wished;
    private final Prover ofAll;
    private final Prover ofHard;
    private final List<RuleClauses> checks;
    /** By group. */
    private final @Nullable Fault[] faults;

    RedundancySearch(ModelWithWishes wished, Prover ofHard, List<RuleClauses> constraints) {
        this.wished = wished;
        this.ofHard = ofHard;
        ofAll = wished.prover();
        checks = CheckOrder.sorted(constraints, wished);
        faults = new Fault[wished.groups()];
    }

    void run(SharedWork work) {
        int length = Math.max(ExplainerTuning.FEWEST_CHECKS_IN_JOB, checks.size() / ExplainerTuning.AUDIT_JOBS + 1);
        List<SharedWork.Job> jobs = new ArrayList<>();
        for (int from = 0; from < checks.size(); from += length) {
            List<RuleClauses> some = checks.subList(from, Math.min(from + length, checks.size()));
            jobs.add(meter -> check(some, meter));
        }
        work.runAll(jobs, wished.meter());
    }

    private void check(List<RuleClauses> some, Meter meter) {
        Prover prover = ofAll.copy();
        Prover shrinking = ofHard.copy();
        for (RuleClauses constraint : some) {
            int rule = constraint.rule;
            List<RuleClauses> denial = Denials.of(Fault.Kind.REDUNDANT, rule, wished, meter);
            prover.exclude(constraint);
            if (prover.solve(denial, meter) instanceof ModelOrCore.Core core) {
                int[] reason = new Shrinker(shrinking, denial, meter).groups(core);
                faults[constraint.group] = new Fault(Fault.Kind.REDUNDANT, rule, reason);
            }
            prover.include(constraint);
        }
    }

    /** In the order of the constraints. After a stop, those found so far. */
    List<Fault> faults() {
        return Arrays.stream(faults).filter(Objects::nonNull).toList();
    }
}
