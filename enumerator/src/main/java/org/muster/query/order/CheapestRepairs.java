package org.muster.query.order;

import static org.muster.enumerator.EnumeratorTuning.QUANTA_FROM_BELOW;
import static org.muster.enumerator.EnumeratorTuning.QUANTA_PER_DIRECTION;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.run.Run;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * The MCSes by ascending weight: MaxSAT, with each answer blocked. What a model drops need not be minimal if it is not
 * yet optimal, if weights are 0, or if the model was made to violate the required group; so a second solver shrinks it.
 */
public final class CheapestRepairs implements Ordered {
    private final Run run;

    private final FormulaSolver relaxation;
    private final long[] weights;
    private final Optimiser optimiser;
    private final boolean optimaAreMinimal;
    private @Nullable CorrectionSets corrections;
    private int @Nullable [] best;
    private boolean isFirst = true;
    private long turns;

    public CheapestRepairs(Run run, IntToLongFunction weightOf) {
        this.run = run;

        relaxation = run.filter.relax(run.cnf(), run.meter);

        int[] groups = SortedInts.range(run.cnf().groups());
        weights = Arrays.stream(groups).mapToLong(weightOf).toArray();
        optimiser = new Optimiser(
                relaxation.solver, Arrays.stream(groups).map(relaxation::drops).toArray(), weights, run.meter);
        optimaAreMinimal = run.filter.passesAll() && Arrays.stream(weights).allMatch(weight -> weight > 0);
    }

    @Override
    public int @Nullable [] next() {
        while (true) {
            int[] repair = isFirst ? keepingAnAnswerReady() : optimum();
            if (repair == null) return null;
            relaxation.block(repair);
            optimiser.reopen();
            if (!run.filter.passes(repair)) continue;
            isFirst = false;
            return repair;
        }
    }

    private int @Nullable [] optimum() {
        if (optimiser.solve(Meter.UNLIMITED) == Outcome.NONE) return null;
        int[] dropped = relaxation.dropped(optimiser::isTrue);
        if (optimaAreMinimal) return dropped;
        corrections().within(dropped, Meter.UNLIMITED);
        return corrections().current();
    }

    /** Takes turns between the optimiser and the shrinking of its latest model. */
    private int @Nullable [] keepingAnAnswerReady() {
        int[] unshrunk = null;
        while (best == null || cost(best).compareTo(optimiser.lowerBound()) > 0) {
            Outcome outcome = improve();
            if (outcome == Outcome.NONE || optimiser.isOptimal()) return optimum();
            if (outcome == Outcome.FOUND) unshrunk = relaxation.dropped(optimiser::isTrue);
            if (unshrunk == null || corrections().within(unshrunk, run.settings.quantum) != Outcome.FOUND) continue;
            unshrunk = null;
            int[] repair = corrections().current();
            if (run.filter.passes(repair) && (best == null || cost(repair).compareTo(cost(best)) < 0)) best = repair;
        }
        return best;
    }

    /** If only one answer is wanted, the others may be cut off, and a search that drags on takes turns from above. */
    private Outcome improve() {
        long quantum = run.settings.quantum;
        if (run.settings.limit > 1 || !run.filter.passesAll()) return optimiser.improve(quantum);
        boolean isFromAbove = ++turns > QUANTA_FROM_BELOW && turns / QUANTA_PER_DIRECTION % 2 == 0;
        Outcome outcome = isFromAbove ? optimiser.descend(quantum) : optimiser.improve(quantum);
        if (outcome == Outcome.FOUND) optimiser.harden();
        return outcome;
    }

    /** It keeps heavy groups first. */
    private CorrectionSets corrections() {
        if (corrections == null)
            corrections = CorrectionSets.byPriority(
                    run.cnf(), group -> 1 + Long.SIZE - Long.numberOfLeadingZeros(weights[group]), run.meter);
        return corrections;
    }

    private BigInteger cost(int[] repair) {
        run.meter.spend(4L * repair.length);
        return Arrays.stream(repair)
                .mapToObj(group -> BigInteger.valueOf(weights[group]))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return best;
    }
}
