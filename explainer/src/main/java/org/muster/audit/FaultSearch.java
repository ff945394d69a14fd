package org.muster.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.rules.RuleSet;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.tuning.ExplainerTuning;

/**
 * Seeks the faults of a model: those of its features in one job, and its redundant constraints in many. The jobs do not
 * depend on the number of threads, and so neither do the reasons.
 */
public final class FaultSearch {
    private static final Comparator<Fault> BY_KIND_AND_PLACE =
            Comparator.comparing(Fault::kind).thenComparingInt(Fault::subject);

    private final long limit;
    private final LongConsumer progress;
    private final List<Fault> found = new ArrayList<>();

    /**
     * A search for at most so many faults, the first ones.
     *
     * @param progress is told how many are found so far, by one thread at a time
     */
    public FaultSearch(long limit, LongConsumer progress) {
        this.limit = limit;
        this.progress = progress;
    }

    /**
     * Unless the model is void, its prover then holds the wishes.
     *
     * @param causes if given, it gets the faults of features as soon as all are found
     */
    public void run(ModelWithWishes wished, SharedWork work, @Nullable CauseSearch causes) {
        // Where all rules are hard the two provers are one, and this one must not come to hold the wishes.
        Prover ofHard = wished.proverOfHardRules().copy();
        ModelOrCore answer = wished.solve(List.of());
        if (answer instanceof ModelOrCore.Core core) {
            add(new Fault(Fault.Kind.VOID, 0, wished.shrink(core, List.of())));
            return;
        }
        FaultChecker first =
                new FaultChecker(wished, wished.holdWishes((ModelOrCore.Model) answer), ofHard, wished.meter());
        List<SharedWork.Job> jobs = new ArrayList<>();
        jobs.add(meter -> findFeatures(first.forJob(meter), causes));
        List<RuleClauses> constraints = constraints(wished);
        int from = 0;
        // The constraints are checked in an order of their own. So under a limit they come in batches that double.
        do {
            int end = from + (int) Math.min(constraints.size() - from, Math.max(from, limit));
            addJobs(CheckOrder.sorted(constraints.subList(from, end), wished), first, jobs);
            work.runAll(jobs, wished.meter());
            jobs.clear();
            from = end;
        } while (from < constraints.size() && found.size() < limit);
    }

    private void findFeatures(FaultChecker checker, @Nullable CauseSearch causes) {
        List<Fault> features = new ArrayList<>();
        Consumer<Fault> listener = features::add;
        new FeatureSearch(checker, limit, listener.andThen(this::add)).run();
        if (causes != null) causes.placeFeatures(checker, features);
    }

    private static List<RuleClauses> constraints(ModelWithWishes wished) {
        RuleSet rules = wished.rules();
        return wished.prover().permanent().stream()
                .filter(rule -> rule.isSoft() && rules.isConstraint(rule.rule) && !rules.isWish(rule.rule))
                .toList();
    }

    private void addJobs(List<RuleClauses> checks, FaultChecker first, List<SharedWork.Job> jobs) {
        int length = Math.max(ExplainerTuning.FEWEST_CHECKS_IN_JOB, checks.size() / ExplainerTuning.AUDIT_JOBS + 1);
        for (int from = 0; from < checks.size(); from += length) {
            List<RuleClauses> some = checks.subList(from, Math.min(from + length, checks.size()));
            jobs.add(meter -> first.forJob(meter).checkRedundancy(some, this::add));
        }
    }

    private synchronized void add(Fault fault) {
        found.add(fault);
        progress.accept(Math.min(found.size(), limit));
    }

    /** By kind, and then in the order of the model. After a stop, those found so far. */
    public List<Fault> faults() {
        found.sort(BY_KIND_AND_PLACE);
        return List.copyOf(found.subList(0, (int) Math.min(found.size(), limit)));
    }
}
