package org.muster.query.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.query.search.Refuter;
import org.muster.query.search.Selection;
import org.muster.run.GroupFilter;
import org.muster.solver.optimise.Optimiser;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Implicit hitting sets (Ignatiev, Previti, Liffiton and Marques-Silva 2015). Every MUS hits every correction set, so a
 * cheapest hitting set of those known bounds all MUSes from below, and is either unsatisfiable or shows a new one.
 * Optimising is the dear step. So each hitting set is extended greedily until it is unsatisfiable, which collects many
 * correction sets and a MUS (Gamba, Bogaerts and Guns 2021).
 */
final class ImplicitHittingSets {
    private static final BigInteger HEAVIEST = BigInteger.valueOf(Long.MAX_VALUE);

    private final BigInteger[] costs;
    private final Selection selection;
    private final Optimiser optimiser;
    private final Refuter refuter;

    /** By group: the correction sets that hold it. */
    private final int[] hits;

    private @Nullable IntArrayList candidate;
    private boolean isCheapest;
    private int rounds;
    private int[] mus = {};

    ImplicitHittingSets(GroupedCnf formula, GroupFilter filter, BigInteger[] costs, Meter meter) {
        this.costs = costs;
        selection = new Selection(formula, filter, meter);
        optimiser = new Optimiser(selection.solver, new int[0], new long[0], meter);
        refuter = new Refuter(formula, selection, group -> 1, meter);
        hits = new int[formula.groups()];
    }

    /** No MUS that is still to be found costs less. */
    BigInteger lowerBound() {
        return optimiser.lowerBound();
    }

    /** FOUND with a MUS, which may not be new or wanted; NONE once all have been found. */
    Outcome step(long budget) {
        if (candidate == null) return choose(budget);
        Outcome outcome = refuter.test(candidate, budget);
        if (outcome == Outcome.FOUND) extend(candidate, refuter.correction());
        if (outcome != Outcome.NONE) return Outcome.PAUSED;
        mus = refuter.shrink(candidate);
        // Any other would only clutter the selection, and is found again if its turn ever comes.
        if (isCheapest) selection.exclude(mus);
        endRound();
        return Outcome.FOUND;
    }

    private Outcome choose(long budget) {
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

    /** The first round collects disjoint correction sets, which give a good bound for nothing. */
    private void extend(IntArrayList groups, int[] correction) {
        isCheapest = false;
        for (int group : correction) hits[group]++;
        if (correction.length == 0) endRound();
        else if (correction.length == 1) addNecessary(groups);
        else if (rounds == 0) groups.addElements(groups.size(), correction);
        else groups.add(mostUseful(correction));
    }

    private void addNecessary(IntArrayList groups) {
        BitSet missing = (BitSet) refuter.necessary().clone();
        groups.forEach(missing::clear);
        missing.stream().forEach(groups::add);
    }

    private int mostUseful(int[] correction) {
        int best = correction[0];
        for (int group : correction) {
            if (hits[group] * costs[best].doubleValue() > hits[best] * costs[group].doubleValue()) best = group;
        }
        return best;
    }

    private void endRound() {
        rounds++;
        candidate = null;
        optimiser.reopen();
    }

    /** The MUS just found, ascending. */
    int[] mus() {
        return mus;
    }
}
