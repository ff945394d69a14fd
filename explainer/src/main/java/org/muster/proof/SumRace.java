package org.muster.proof;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;
import org.muster.tuning.ExplainerTuning;

/**
 * Lets {@link CaseSums} race against a search for a model, as there is no telling which of the two would hang. Sat4j
 * cannot pause, so the sums take their turns whenever the other search asks its meter whether to stop.
 */
final class SumRace {
    private final RuleSet rules;
    private final Meter meter;
    private final long headStart;
    private @Nullable CaseSums sums;
    private boolean isRefuted;

    SumRace(RuleSet rules, Meter meter) {
        this.rules = rules;
        this.meter = meter;
        long size = Arrays.stream(Subsets.presentRules(rules))
                .mapToLong(rule -> Math.max(1, rules.clauses().of(rule).length))
                .sum();
        headStart = ExplainerTuning.HEAD_START_PER_RULE * size;
    }

    /** What the search says, or false as soon as sums refute the rules. These get so much work for each unit of its. */
    boolean isSatisfiable(Predicate<Meter> search, int share) {
        try {
            return !isRefuted && search.test(new Turns(share).rival);
        } catch (Stopped e) {
            if (isRefuted) return false;
            throw e;
        }
    }

    private final class Turns {
        final Meter rival = new Meter(this::take);

        private final int share;
        private long charged;
        /** The work that the sums may still do. One step of theirs can overdraw it. */
        private long credit;

        Turns(int share) {
            this.share = share;
            credit = -share * headStart;
        }

        private boolean take() {
            long work = rival.spent() - charged;
            charged += work;
            meter.spend(work);
            credit += share * work;
            if (credit <= 0) return false;
            long before = meter.spent();
            if (sums == null) sums = new CaseSums(new Relaxation(new LinearRules(rules, meter).all(), meter), meter);
            isRefuted = sums.advance(credit);
            credit -= meter.spent() - before;
            return isRefuted;
        }
    }
}
