package org.muster.estimate;

import static org.muster.enumerator.EnumeratorTuning.LEAST_REPLICAS;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.formula.kernel.Derivations;
import org.muster.solver.work.Meter;

/**
 * Each group's share of all MUSes. Within a part it is exact if the part is, and otherwise the mean of the surveys. That
 * is scaled by the part's share of the count, and handed down the derivations, which must share nothing.
 */
final class BlameEstimate {
    private final Meter meter;

    /** By part and group, the logarithm of the number of delivered MUSes that hold the group. */
    private final Map<PartReports, double[]> delivered = new HashMap<>();

    BlameEstimate(Meter meter) {
        this.meter = meter;
    }

    void add(PartReports reports, Muses muses) {
        double[] shares = new double[reports.part.nodes.length];
        Distribution distribution = new Distribution(muses, reports.part::logWeight, meter);
        distribution.addShares(shares);
        double[] logs = delivered.get(reports);
        for (int group = 0; group < shares.length; group++) {
            double log = StrictMath.log(shares[group]) + distribution.logTotal();
            shares[group] = logs == null ? log : Logs.sum(logs[group], log);
        }
        delivered.put(reports, shares);
        meter.spend(shares.length);
    }

    List<Share> byGroup(Derivations derivations, List<PartReports> allReports, Evidence evidence) {
        Figures whole = evidence.figures();
        if (whole.doubt() != null) return List.of();
        Share[] shares = new Share[derivations.size()];
        Arrays.fill(shares, Share.NONE);
        List<Figures> figures = evidence.figuresByPart();
        for (int i = 0; i < allReports.size(); i++) {
            if (figures.get(i).value().signum() == 0) continue;
            Share ofPart = shareOfPart(figures.get(i), whole);
            int[] nodes = allReports.get(i).part.nodes;
            for (int group = 0; group < nodes.length; group++) {
                // A common group may belong to several parts.
                Share share = withinPart(allReports.get(i), evidence.parts().get(i), group);
                shares[nodes[group]] = shares[nodes[group]].plus(share.times(ofPart));
            }
        }
        handDown(shares, derivations);
        return Arrays.asList(shares).subList(0, derivations.leaves());
    }

    private static Share shareOfPart(Figures part, Figures whole) {
        double least = fraction(part.low(), part.low().add(whole.high()).subtract(part.high()));
        double most = fraction(part.high(), part.high().add(whole.low()).subtract(part.low()));
        double value = fraction(part.value(), whole.value());
        return new Share(value, Math.max(most - value, value - least));
    }

    private static double fraction(BigInteger some, BigInteger all) {
        return StrictMath.exp(Logs.of(some) - Logs.of(all));
    }

    private Share withinPart(PartReports reports, PartEvidence evidence, int group) {
        if (group >= reports.part.formula().groups()) return new Share(1, 0);
        double[] logs = delivered.get(reports);
        if (evidence.exact() && logs != null)
            return new Share(StrictMath.exp(logs[group] - Logs.of(evidence.found())), 0);
        Mean mean = evidence.blame(group);
        // Chains that all say "never" or "always" are still only so long: the rule of three.
        double least = 3.0
                * LEAST_REPLICAS
                / evidence.traces().stream().mapToLong(Trace::steps).sum();
        return new Share(mean.value(), Math.max(least, mean.margin()));
    }

    private static void handDown(Share[] shares, Derivations derivations) {
        for (int node = shares.length - 1; node >= derivations.leaves(); node--) {
            if (shares[node].value() == 0) continue;
            for (int child : new int[] {derivations.first(node), derivations.second(node)}) {
                double chance =
                        derivations.isEither(node) ? fraction(derivations.weight(child), derivations.weight(node)) : 1;
                shares[child] = shares[child].plus(shares[node].times(chance));
            }
        }
    }
}
