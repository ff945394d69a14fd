package org.muster.query.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.query.search.Refuter;
import org.muster.query.search.Selection;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Implicit hitting sets. */
final class Prover {
    private static final BigInteger HEAVIEST = BigInteger.valueOf(Long.MAX_VALUE);

    private final BigInteger[] costs;
    private final Selection selection;
    private final Optimiser optimiser;
    private final Refuter refuter;
    private final int[] hits;
    private @Nullable IntArrayList candidate;
    private boolean isCheapest;
    private int[] mus = {};

    Prover(GroupedCnf formula, int required, BigInteger[] costs, Meter meter) {
        this.costs = costs;
        selection = new Selection(formula, required, meter);
        optimiser = new Optimiser(selection.solver, new int[0], new long[0], meter);
        refuter = new Refuter(formula, selection, group -> 1, meter);
        hits = new int[formula.groups()];
    }

    BigInteger lowerBound() {
        return optimiser.lowerBound();
    }

    Outcome step(long budget) {
        if (candidate == null) return chooseCheapest(budget);
        Outcome outcome = refuter.test(candidate, budget);
        if (outcome == Outcome.FOUND) extend(candidate, refuter.correction());
        if (outcome != Outcome.NONE) return Outcome.PAUSED;
        mus = refuter.shrink(candidate);
        if (isCheapest) selection.exclude(mus);
        candidate = null;
        optimiser.reopen();
        return Outcome.FOUND;
    }

    private Outcome chooseCheapest(long budget) {
        for (int group : selection.takeFresh()) {
            for (BigInteger rest = costs[group]; rest.signum() > 0; rest = rest.subtract(HEAVIEST)) {
                optimiser.add(selection.selects(group), rest.min(HEAVIEST).longValue());
            }
        }
        Outcome outcome = optimiser.solve(budget);
        if (outcome != Outcome.FOUND) return outcome;
        candidate = selection.selected(optimiser::isTrue);
        isCheapest = true;
        return Outcome.PAUSED;
    }

    private void extend(IntArrayList groups, int[] correction) {
        isCheapest = false;
        if (correction.length == 0) {
            candidate = null;
            optimiser.reopen();
            return;
        }
        int best = correction[0];
        for (int group : correction) {
            hits[group]++;
            if (hits[group] * costs[best].doubleValue() > hits[best] * costs[group].doubleValue()) best = group;
        }
        if (correction.length == 1) {
            java.util.BitSet more = (java.util.BitSet) refuter.necessary().clone();
            groups.forEach(more::clear);
            more.stream().forEach(groups::add);
        } else groups.add(best);
    }

    int[] mus() {
        return mus;
    }
}
