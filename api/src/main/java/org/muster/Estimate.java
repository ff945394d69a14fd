package org.muster;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import org.muster.estimate.Evidence;
import org.muster.estimate.Figures;

/**
 * What is known of the number of MUSes, in three grades. {@link #found} is certain. {@link #atLeast} is proven with a
 * stated confidence. {@link #value}, {@link #low} and {@link #high} are statistical: they assume that the chains behind
 * them have mixed, and are absent when there are signs that they have not.
 *
 * <p>Immutable. A serialised estimate opens, and pools, in every later release.
 */
public final class Estimate implements Serializable {
    private static final long serialVersionUID = 1;

    private final Evidence evidence;
    private final Figures figures;

    Estimate(Evidence evidence) {
        this.evidence = evidence;
        figures = evidence.figures();
    }

    /**
     * Joins estimates of one formula that were made with different seeds, as if one search had made all their runs. The
     * order and the grouping do not matter. {@link #atLeast} keeps its proof provided that the searches to pool were
     * chosen before their results were seen, so leave out none for being poor.
     *
     * @throws IllegalArgumentException if there is none, if two share a seed, or if they differ in formula, use of the
     *     kernel, or confidence
     */
    public static Estimate pool(Collection<Estimate> estimates) {
        return new Estimate(estimates.stream()
                .map(estimate -> estimate.evidence)
                .reduce(Evidence::plus)
                .orElseThrow(() -> new IllegalArgumentException("there is no estimate to pool")));
    }

    /** Whether all MUSes were counted. Every figure is then the count. */
    public boolean isExact() {
        return evidence.isExact();
    }

    /** The MUSes that were really counted. */
    public BigInteger found() {
        return evidence.found();
    }

    /**
     * A lower bound, never below {@link #found}. The chance that it exceeds the count is at most one less the
     * {@link #confidence}, whether or not the chains mixed and whenever the search was stopped.
     */
    public BigInteger atLeast() {
        return figures.atLeast();
    }

    /** That of {@link #atLeast}: as it was asked for, or 1 if the count is exact. */
    public double confidence() {
        return evidence.confidence();
    }

    /** The estimate itself, unless there is a {@link #reason} to withhold it. */
    public Optional<BigInteger> value() {
        return ifSound(figures.value());
    }

    /** The lower end of a 95% interval, present together with {@link #value}. */
    public Optional<BigInteger> low() {
        return ifSound(figures.low());
    }

    /** The upper end of a 95% interval, present together with {@link #value}. */
    public Optional<BigInteger> high() {
        return ifSound(figures.high());
    }

    /** Why there is no {@link #value}, for people to read. The wording may change between releases. */
    public Optional<String> reason() {
        return Optional.ofNullable(figures.doubt()).map(doubt -> doubt.text);
    }

    private Optional<BigInteger> ifSound(BigInteger figure) {
        return figures.doubt() == null ? Optional.of(figure) : Optional.empty();
    }

    @Override
    public String toString() {
        if (isExact()) return "exactly " + found();
        return reason().map(reason -> "no estimate, as " + reason)
                        .orElse("about " + figures.value() + ", from " + figures.low() + " to " + figures.high())
                + "; at least " + atLeast();
    }
}
