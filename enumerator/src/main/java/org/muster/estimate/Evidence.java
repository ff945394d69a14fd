package org.muster.estimate;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that one or more searches have learned of a formula's count. Immutable, and small enough to ship. */
public final class Evidence implements Serializable {
    private static final long serialVersionUID = 1;

    private final double confidence;
    private final Set<Long> seeds;

    /** Whether the search got as far as a kernel. If not, it has no parts. */
    private final boolean begun;

    private final List<PartEvidence> parts;

    Evidence(double confidence, Set<Long> seeds, boolean begun, List<PartEvidence> parts) {
        this.confidence = confidence;
        this.seeds = seeds;
        this.begun = begun;
        this.parts = parts;
    }

    /** Pools the two. Throws {@link IllegalArgumentException} unless they are independent searches on the same question */
    public Evidence plus(Evidence other) {
        if (confidence != other.confidence)
            throw new IllegalArgumentException(
                    "estimates with the confidences " + confidence + " and " + other.confidence + " cannot be pooled");
        if (!Collections.disjoint(seeds, other.seeds))
            throw new IllegalArgumentException("estimates that share a seed are not independent, and cannot be pooled");
        Set<Long> allSeeds =
                Stream.concat(seeds.stream(), other.seeds.stream()).collect(Collectors.toUnmodifiableSet());
        if (!begun || !other.begun)
            return new Evidence(confidence, allSeeds, begun || other.begun, begun ? parts : other.parts);
        if (!fingerprints().equals(other.fingerprints()))
            throw new IllegalArgumentException("estimates of different formulas or kernels cannot be pooled");
        List<PartEvidence> pooled = IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).plus(other.parts.get(i)))
                .toList();
        return new Evidence(confidence, allSeeds, true, pooled);
    }

    private List<Long> fingerprints() {
        return parts.stream().map(PartEvidence::fingerprint).toList();
    }

    public double confidence() {
        return isExact() ? 1 : confidence;
    }

    public boolean isExact() {
        return begun && parts.stream().allMatch(PartEvidence::exact);
    }

    public BigInteger found() {
        return parts.stream().map(PartEvidence::found).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public Figures figures() {
        if (!begun) return Figures.doubtful(BigInteger.ZERO, Doubt.TOO_FEW_RUNS);
        return figuresByPart().stream().reduce(Figures.exactly(BigInteger.ZERO), Figures::plus);
    }

    List<PartEvidence> parts() {
        return parts;
    }

    /** The parts share the risk by their sizes, which are fixed before anything is drawn. */
    List<Figures> figuresByPart() {
        double size = parts.stream().mapToLong(PartEvidence::size).sum();
        return parts.stream()
                .map(part -> part.figures((1 - confidence) * part.size() / size))
                .toList();
    }
}
