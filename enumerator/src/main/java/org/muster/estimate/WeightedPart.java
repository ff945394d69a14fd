package org.muster.estimate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.muster.family.Family;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.query.Counts;
import org.muster.schedule.Batch;
import org.muster.solver.work.Meter;

/**
 * A part of a kernel, and how many of the user's MUSes each of its own stands for. Its common groups follow those of its
 * formula: they are in each of its MUSes, and a chain does not see them.
 */
final class WeightedPart {
    final Part part;
    private final Derivations derivations;
    private final double[] logWeights;

    WeightedPart(Part part, Derivations derivations) {
        this.part = part;
        this.derivations = derivations;
        logWeights =
                Arrays.stream(part.nodes()).mapToDouble(this::logWeightOfNode).toArray();
    }

    GroupedCnf formula() {
        return part.formula();
    }

    double logWeight(int group) {
        return logWeights[group];
    }

    private double logWeightOfNode(int node) {
        return Logs.of(derivations.weight(node));
    }

    private IntStream commonGroups() {
        return IntStream.range(formula().groups(), logWeights.length);
    }

    /** The user's MUSes behind those of a slice. */
    BigInteger count(Muses muses, Meter meter) {
        List<BigInteger> weights = Arrays.stream(muses.bundles()).map(bundle -> weight(Arrays.stream(bundle))).toList();
        return muses.family().count(weights::get, meter).multiply(weight(commonGroups()));
    }

    private BigInteger weight(IntStream groups) {
        return groups.mapToObj(group -> derivations.weight(part.nodes()[group]))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    int[] withCommonGroups(int[] mus) {
        return IntStream.concat(Arrays.stream(mus), commonGroups()).toArray();
    }

    /** One of the user's MUSes behind a set of groups, each with the same chance. */
    int[] expand(int[] groups, SplittableRandom random) {
        return derivations.expand(
                Arrays.stream(groups).map(group -> part.nodes()[group]).toArray(),
                node -> random.nextDouble()
                        < Math.exp(logWeightOfNode(derivations.first(node)) - logWeightOfNode(node)));
    }

    /** Tells apart the parts of different formulas, but for rare accidents. */
    long fingerprint() {
        long hash = Arrays.stream(part.nodes())
                .mapToObj(derivations::weight)
                .toList()
                .hashCode();
        for (int clause = 0; clause < formula().clauses().length; clause++) {
            hash = 1_000_003 * (31 * hash + formula().owner(clause))
                    + Arrays.hashCode(formula().clauses()[clause]);
        }
        return hash;
    }
}
