package org.muster.query.order;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CriticalGroups;
import org.muster.query.search.Refuter;
import org.muster.query.search.Selection;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * The MUSes by ascending sum of 2^position. The first of all comes by deletion, the others as the least hitting sets in
 * that order that are unsatisfiable. Correction sets lie as late as they can, so that each settles a further member.
 */
public final class PreferredMuses implements Ordered {
    private final Run run;
    private final int @Nullable [] any;
    private int @Nullable [] latest;
    private @Nullable HittingSetSearch search;

    private record HittingSetSearch(Selection selection, Refuter refuter) {}

    public PreferredMuses(Run run) {
        this.run = run;
        any = Precheck.forStartingMus(run).wantedMus();
    }

    @Override
    public int @Nullable [] next() {
        if (latest != null || !run.filter.passesAll()) latest = nextHittingSet();
        else if (any != null) latest = CriticalGroups.preferredMus(run.cnf(), any, run.meter);
        return latest;
    }

    private int @Nullable [] nextHittingSet() {
        if (search == null) search = start(run.cnf());
        Selection selection = search.selection();
        if (latest != null) selection.exclude(latest);
        while (true) {
            for (int group : selection.takeFresh()) selection.solver.prefer(not(selection.selects(group)), 1 + group);
            if (!selection.solver.isSatisfiable()) return null;
            IntArrayList groups = selection.selected(selection.solver.trail()::isTrue);
            if (search.refuter().test(groups, Meter.UNLIMITED) == Outcome.NONE)
                return SortedInts.of(groups.toIntArray());
        }
    }

    private HittingSetSearch start(GroupedCnf formula) {
        Selection selection = new Selection(formula, run.filter, run.meter);
        return new HittingSetSearch(
                selection, new Refuter(formula, selection, group -> formula.groups() - group, run.meter));
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return any;
    }
}
