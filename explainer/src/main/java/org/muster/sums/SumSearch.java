package org.muster.sums;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.reason.Unknowns;
import org.muster.reason.WeightedSum;
import org.muster.reason.WrittenRule;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplex.Farkas;
import org.muster.solver.work.Meter;
import org.muster.tuning.ExplainerTuning;

/**
 * Looks for factors with which the rules add up to something impossible. By Farkas's lemma there are some exactly if not
 * even fractions satisfy the rules' inequalities. None of these is rounded or tightened, since a reader checks the sum
 * against the rules as they are written.
 */
public final class SumSearch {
    private final Unknowns unknowns;
    private final Meter meter;

    private SumSearch(Unknowns unknowns, Meter meter) {
        this.unknowns = unknowns;
        this.meter = meter;
    }

    /** Empty if there is no such sum, or if finding out takes too long. */
    public static Optional<RefutingSum> refute(List<WrittenRule> rules, Unknowns unknowns, Meter meter) {
        List<LinearRow> rows = new ArrayList<>();
        for (WrittenRule rule : rules) rows.addAll(Linearisation.of(rule, unknowns, meter));
        SumSearch search = new SumSearch(unknowns, meter);
        return search.refute(rows).or(() -> search.refute(AtMostOnes.recovered(rows, unknowns, meter)));
    }

    private Optional<RefutingSum> refute(List<LinearRow> rows) {
        List<LinearRow> clauses =
                rows.stream().filter(row -> row.sum().isClause()).toList();
        Optional<BigInteger[]> byPropagation = PropagationFactors.of(sums(clauses), unknowns.size(), meter);
        if (byPropagation.isPresent()) return Optional.of(new RefutingSum(clauses, byPropagation.get()));
        if (clauses.size() == rows.size()) return Optional.empty();
        return bySimplex(sums(rows)).map(factors -> withSmallFactors(rows, factors));
    }

    private static List<WeightedSum> sums(List<LinearRow> rows) {
        return rows.stream().map(LinearRow::sum).toList();
    }

    private RefutingSum withSmallFactors(List<LinearRow> rows, BigInteger[] factors) {
        cancelHalvesOfEquations(rows, factors);
        int[] places = IntStream.range(0, rows.size())
                .filter(row -> factors[row].signum() > 0)
                .toArray();
        List<LinearRow> used = Arrays.stream(places).mapToObj(rows::get).toList();
        BigInteger[] positive =
                Arrays.stream(places).mapToObj(row -> factors[row]).toArray(BigInteger[]::new);
        return new RefutingSum(used, SmallFactors.of(sums(used), positive, meter));
    }

    private static void cancelHalvesOfEquations(List<LinearRow> rows, BigInteger[] factors) {
        for (int i = 1; i < rows.size(); i++) {
            if (!rows.get(i).isAsWritten()
                    || !rows.get(i).rules().equals(rows.get(i - 1).rules())) continue;
            BigInteger both = factors[i].min(factors[i - 1]);
            factors[i] = factors[i].subtract(both);
            factors[i - 1] = factors[i - 1].subtract(both);
        }
    }

    /** Floating point is far quicker. Where it finds none among large numbers, that may be for want of precision. */
    private Optional<BigInteger[]> bySimplex(List<WeightedSum> sums) {
        BigInteger widest = sums.stream().map(SumSearch::span).reduce(BigInteger.ZERO, BigInteger::max);
        Optional<BigInteger[]> found = widest.compareTo(BigInteger.valueOf(Inequality.GREATEST_TOTAL)) > 0
                ? Optional.empty()
                : Farkas.factors(
                                unknowns.size(),
                                sums.stream().map(SumSearch::overShares).toList(),
                                ExplainerTuning.SUM_BUDGET,
                                meter)
                        .map(factors -> Arrays.stream(factors)
                                .mapToObj(BigInteger::valueOf)
                                .toArray(BigInteger[]::new));
        if (found.isPresent() || widest.compareTo(BigInteger.valueOf(ExplainerTuning.WIDEST_TRUSTED_SUM)) <= 0)
            return found;
        return ExactSimplex.factors(sums, ExplainerTuning.EXACT_SUM_BUDGET, meter);
    }

    /** How far the bound and the greatest value of the left side lie above its least value. */
    private static BigInteger span(WeightedSum sum) {
        return sum.shortfall().add(sum.slack().max(BigInteger.ZERO)).abs();
    }

    /** Each unknown becomes the share of its range that it takes, from 0 to 1. That leaves the factors as they are. */
    private static Inequality overShares(WeightedSum sum) {
        IntArrayList literals = new IntArrayList();
        LongArrayList weights = new LongArrayList();
        sum.weights().forEach((unknown, weight) -> {
            if (unknown.declared.isValue()) return;
            literals.add(weight.signum() > 0 ? positive(unknown.index) : negative(unknown.index));
            weights.add(weight.abs().longValueExact() * unknown.declared.width());
        });
        return new Inequality(
                literals.toIntArray(), weights.toLongArray(), sum.shortfall().longValueExact());
    }
}
