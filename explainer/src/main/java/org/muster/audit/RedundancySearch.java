package org.muster.audit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
 * Checks each of some constraints against all other rules.
 *
 * <p>In real models thousands of clauses share the same few literals, which are the dear ones to flip. So the checks are
 * sorted by their literals, the commonest first, and the prover's baseline can follow them. They are then cut into jobs,
 * each on a fresh copy of the prover, so the reasons are the same on any number of threads.
 */
final class RedundancySearch {
    @SuppressWarnings("ArrayRecordComponent") // Checks are compared by their literals alone.
    private record Check(int place, RuleClauses constraint, int[] literals) {}

    private final ModelWithWishes wished;
    private final Prover ofAll;
    private final Prover ofHard;
    private final List<Check> checks = new ArrayList<>();
    /** By the place of the constraint. */
    private final @Nullable Fault[] faults;

    RedundancySearch(ModelWithWishes wished, Prover ofHard, List<RuleClauses> constraints) {
        this.wished = wished;
        this.ofHard = ofHard;
        ofAll = wished.prover();
        faults = new Fault[constraints.size()];
        int[] counts = new int[2 * wished.variables()];
        for (RuleClauses constraint : constraints) {
            int[] literals = Denials.literals(constraint);
            for (int literal : literals) counts[literal]++;
            checks.add(new Check(checks.size(), constraint, literals));
        }
        IntComparator commonestFirst = (first, second) -> Integer.compare(counts[second], counts[first]);
        for (Check check : checks) {
            wished.meter().spend(10 + 4L * check.literals.length);
            IntArrays.mergeSort(check.literals, commonestFirst);
        }
        checks.sort(Comparator.comparing(Check::literals, Arrays::compare));
    }

    void run(SharedWork work) {
        int length = Math.max(ExplainerTuning.FEWEST_CHECKS_IN_JOB, checks.size() / ExplainerTuning.AUDIT_JOBS + 1);
        List<SharedWork.Job> jobs = new ArrayList<>();
        for (int from = 0; from < checks.size(); from += length) {
            List<Check> some = checks.subList(from, Math.min(from + length, checks.size()));
            jobs.add(meter -> check(some, meter));
        }
        work.runAll(jobs, wished.meter());
    }

    private void check(List<Check> some, Meter meter) {
        Prover prover = ofAll.copy();
        Prover shrinking = ofHard.copy();
        for (Check check : some) {
            int rule = check.constraint.rule;
            List<RuleClauses> denial = Denials.of(Fault.Kind.REDUNDANT, rule, wished, meter);
            prover.exclude(check.constraint);
            if (prover.solve(denial, meter) instanceof ModelOrCore.Core core) {
                int[] reason = new Shrinker(shrinking, denial, meter).groups(core);
                faults[check.place] = new Fault(Fault.Kind.REDUNDANT, rule, reason);
            }
            prover.include(check.constraint);
        }
    }

    /** In the order of the constraints. After a stop, those found so far. */
    List<Fault> faults() {
        return Arrays.stream(faults).filter(Objects::nonNull).toList();
    }
}
