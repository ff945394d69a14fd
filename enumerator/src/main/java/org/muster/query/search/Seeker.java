package org.muster.query.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.schedule.Context;
import org.muster.schedule.Finder;
import org.muster.solver.work.Outcome;

/**
 * An engine for just the MUSes that hold one of some groups, which the others may never come across. It is MARCO with
 * seeds that are satisfiable without the group. Once it has them all it ends the search, whatever other MUSes there are.
 */
final class Seeker implements Finder {
    private final Context context;
    private final IntArrayList groups;
    private Selection seeds;
    private Refuter refuter;
    private @Nullable IntArrayList seed;

    Seeker(Context context, int[] groups) {
        this.context = context;
        this.groups = new IntArrayList(groups);
        startGroup();
    }

    @Override
    public double step(long budget) {
        if (seed == null) {
            Outcome outcome = seeds.solver.solve(IntList.of(), budget);
            if (outcome != Outcome.FOUND) return outcome == Outcome.NONE ? finishGroup() : 0;
            seed = seeds.selected(seeds.solver.trail()::isTrue);
        }
        IntArrayList tested = seed;
        Outcome outcome = refuter.test(tested, budget);
        if (outcome != Outcome.PAUSED) seed = null;
        if (outcome != Outcome.NONE) return 0;
        int[] mus = refuter.shrink(tested);
        seeds.exclude(mus);
        return context.ledger().claim(mus);
    }

    private void startGroup() {
        GroupedCnf formula = context.formula();
        seeds = new Selection(formula, groups.topInt(), context.meter());
        refuter = new Refuter(formula, seeds, group -> 1, context.meter());
        for (int group = 0; group < formula.groups(); group++) {
            context.meter().spend(10);
            seeds.solver.prefer(seeds.selects(group), 1);
        }
    }

    private double finishGroup() {
        groups.popInt();
        if (groups.isEmpty()) context.ledger().complete();
        else startGroup();
        return 0;
    }

    /** The yield that the others are rewarded for may hold none of the groups, so it claims a like share outright. */
    @Override
    public double promise() {
        return context.plan().counting() ? 2 : 16;
    }
}
