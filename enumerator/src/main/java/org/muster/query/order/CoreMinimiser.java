package org.muster.query.order;

import static org.muster.enumerator.EnumeratorTuning.QUANTA_FROM_BELOW;
import static org.muster.enumerator.EnumeratorTuning.QUANTA_PER_DIRECTION;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.formula.subsets.Minimiser;
import org.muster.run.Run;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Outcome;

/** The core-guided {@link Optimiser} on the relaxed formula. Its models violate the group that the run's filter requires. */
final class CoreMinimiser implements Minimiser {
    private final FormulaSolver relaxation;
    private final Optimiser optimiser;
    private final int variables;
    private final boolean wantsJustOne;
    private long turns;

    CoreMinimiser(Run run, long[] weights) {
        relaxation = run.filter.relax(run.cnf(), run.meter);
        int[] drops = IntStream.range(0, weights.length).map(relaxation::drops).toArray();
        optimiser = new Optimiser(relaxation.solver, drops, weights, run.meter);
        variables = run.cnf().variables();
        wantsJustOne = run.settings.limit <= 1 && run.filter.passesAll();
    }

    /** If only one answer is wanted, the others may be cut off, and a search that drags on takes turns from above. */
    @Override
    public Outcome improve(long budget) {
        if (!wantsJustOne) return optimiser.improve(budget);
        boolean isFromAbove = ++turns > QUANTA_FROM_BELOW && turns / QUANTA_PER_DIRECTION % 2 == 0;
        Outcome outcome = isFromAbove ? optimiser.descend(budget) : optimiser.improve(budget);
        if (outcome == Outcome.FOUND) optimiser.harden();
        return outcome;
    }

    @Override
    public boolean isOptimal() {
        return optimiser.isOptimal();
    }

    @Override
    public BigInteger lowerBound() {
        return optimiser.lowerBound();
    }

    @Override
    public int[] dropped() {
        return relaxation.dropped(optimiser::isTrue);
    }

    @Override
    public BitSet model() {
        BitSet model = new BitSet(variables);
        for (int variable = 0; variable < variables; variable++)
            model.set(variable, optimiser.isTrue(Literals.positive(variable)));
        return model;
    }

    @Override
    public void block(int[] groups) {
        relaxation.block(groups);
        optimiser.reopen();
    }
}
