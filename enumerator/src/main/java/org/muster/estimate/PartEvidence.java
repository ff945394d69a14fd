package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.LEAST_EFFECTIVE_RUNS;
import static org.muster.enumerator.EnumeratorTuning.LEAST_MARGIN;
import static org.muster.enumerator.EnumeratorTuning.LEAST_REPLICAS;
import static org.muster.enumerator.EnumeratorTuning.LEAST_RUN_STEPS;
import static org.muster.enumerator.EnumeratorTuning.MOST_BLAME_VARIANCE;
import static org.muster.enumerator.EnumeratorTuning.MOST_RELATIVE_ERROR;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is known of the count of one part, and the tests that an estimate of it must pass.
 *
 * @param size of the part's formula
 * @param found MUSes that were really counted
 */
record PartEvidence(long fingerprint, long size, BigInteger found, boolean exact, List<Trace> traces)
        implements Serializable {

    PartEvidence plus(PartEvidence other) {
        if (exact || other.exact) return exact ? this : other;
        List<Trace> all = Stream.concat(traces.stream(), other.traces.stream()).toList();
        return new PartEvidence(fingerprint, size, found.max(other.found), false, all);
    }

    /** The risk is the chance that {@code atLeast} may be wrong. */
    Figures figures(double risk) {
        if (exact) return Figures.exactly(found);
        BigInteger atLeast = found.max(Logs.count(LowerBound.log(traces, risk)));
        if (traces.stream().filter(trace -> trace.steps() >= LEAST_RUN_STEPS).count() < LEAST_REPLICAS)
            return Figures.doubtful(atLeast, Doubt.TOO_FEW_RUNS);
        if (blameVariance() > MOST_BLAME_VARIANCE) return Figures.doubtful(atLeast, Doubt.CHAINS_DISAGREE);
        return interval(atLeast);
    }

    private double blameVariance() {
        return IntStream.range(0, traces.get(0).blame().length)
                .mapToDouble(group -> blame(group).variance())
                .max()
                .orElse(0);
    }

    /** Over the replicas. */
    Mean blame(int group) {
        return Mean.of(traces, Trace::steps, trace -> trace.blame()[group]);
    }

    /**
     * A mean of skewed weights is mostly too low, and their spread then looks too small as well. Their logarithms give it
     * away: the error is taken to be at least that of log-normal weights, and the interval is laid around the logarithm.
     */
    private Figures interval(BigInteger atLeast) {
        List<Trace.Weight> runs =
                traces.stream().flatMap(trace -> trace.runs().stream()).toList();
        double unit = runs.stream().mapToDouble(Trace.Weight::log).max().orElseThrow();
        Mean mean = Mean.of(runs, Trace.Weight::say, run -> StrictMath.exp(run.log() - unit));
        Mean logs = Mean.of(runs, Trace.Weight::say, run -> run.log() - unit);
        double error = Math.max(
                mean.error() / mean.value(), Math.sqrt(StrictMath.expm1(logs.variance()) / logs.observations()));
        double effective = Mean.of(runs, run -> run.say() * StrictMath.exp(run.log() - unit), run -> 0)
                .observations();
        if (effective < LEAST_EFFECTIVE_RUNS || error > MOST_RELATIVE_ERROR)
            return Figures.doubtful(atLeast, Doubt.FEW_WEIGHTS_DOMINATE);
        double log = unit + StrictMath.log(mean.value());
        double margin = Math.max(LEAST_MARGIN, Mean.margin(error, effective));
        BigInteger high = Logs.count(log + margin).add(BigInteger.ONE);
        if (high.compareTo(atLeast) < 0) return Figures.doubtful(atLeast, Doubt.MORE_WERE_FOUND);
        BigInteger nearest = Logs.count(Logs.sum(log, StrictMath.log(0.5)));
        return new Figures(atLeast, null, Logs.count(log - margin).max(atLeast), nearest.max(atLeast), high);
    }
}
