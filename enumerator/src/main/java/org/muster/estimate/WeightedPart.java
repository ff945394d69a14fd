package org.muster.estimate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.muster.family.Family;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.query.circuit.FamilyCircuit;
import org.muster.run.GroupFilter;
import org.muster.solver.work.Meter;

/**
 * A part of a kernel, and how many of the user's MUSes each of its own stands for. Its common groups follow those of its
 * formula: they are in each of its MUSes, and a chain does not see them.
 */
final class WeightedPart {
    final Part part;
    /** By group, its derivation, narrowed to the sets that hold the required group if some do. */
    final int[] nodes;

    private final Derivations derivations;

    private final GroupFilter filter;

    private final double[] logWeights;
    private final int[][] singletons;

    /** If the circuit requires a group of the user's, its derivations must share nothing, and the part must have it. */
    WeightedPart(Part part, FamilyCircuit circuit) {
        this.part = part;
        derivations = circuit.nodes();
        singletons = IntStream.range(0, part.nodes().length)
                .mapToObj(group -> new int[] {group})
                .toArray(int[][]::new);
        nodes = Arrays.stream(part.nodes()).map(circuit::narrowed).toArray();
        filter = circuit.filterOn(part);
        logWeights = Arrays.stream(nodes).mapToDouble(this::logWeightOfNode).toArray();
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

    boolean isWanted(int[] mus) {
        return filter.passes(mus);
    }

    Muses wanted(Family family) {
        return wanted(new Muses(family, singletons));
    }

    Muses wanted(Muses muses) {
        return filter.passesAll() ? muses : muses.holding(filter.group());
    }

    /** Until a chain has met a wanted MUS it walks among all. */
    Muses preferWanted(Muses muses) {
        Muses wanted = wanted(muses);
        return wanted.isEmpty() ? muses : wanted;
    }

    /** The sets of the user's groups behind some of the part's. */
    BigInteger count(Muses muses, Meter meter) {
        return muses.family().count(bundle -> weight(muses.bundles()[bundle]), meter);
    }

    BigInteger commonWeight() {
        return weight(commonGroups().toArray());
    }

    private BigInteger weight(int[] groups) {
        BigInteger product = BigInteger.ONE;
        for (int group : groups) {
            if (!derivations.isUnique(nodes[group])) product = product.multiply(derivations.weight(nodes[group]));
        }
        return product;
    }

    int[] withCommonGroups(int[] mus) {
        return IntStream.concat(Arrays.stream(mus), commonGroups()).toArray();
    }

    /** One of the user's MUSes behind a set of groups, each with the same chance. */
    int[] expand(int[] groups, SplittableRandom random) {
        return derivations.expand(
                Arrays.stream(groups).map(group -> nodes[group]).toArray(),
                node -> random.nextDouble()
                        < StrictMath.exp(logWeightOfNode(derivations.first(node)) - logWeightOfNode(node)));
    }

    /** Tells apart the parts of different formulas, but for rare accidents. */
    long fingerprint() {
        long hash = filter.group()
                + 31L
                        * Arrays.stream(nodes)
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
