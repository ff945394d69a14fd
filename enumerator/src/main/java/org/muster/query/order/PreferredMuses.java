package org.muster.query.order;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.query.search.Refuter;
import org.muster.query.search.Selection;
import org.muster.run.Precheck;
import org.muster.run.Run;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * The MUSes by ascending sum of 2^position, as the least hitting sets in that order that are unsatisfiable. Correction
 * sets lie as late as they can, so that each one settles a further member of the first MUS, as in QuickXplain.
 */
public final class PreferredMuses implements Ordered {
    private final Selection selection;
    private final Refuter refuter;
    private final int @Nullable [] any;

    public PreferredMuses(Run run) {
        GroupedCnf formula = run.cnf();
        int required = run.settings.required;
        selection = new Selection(formula, required, run.meter);
        refuter = new Refuter(formula, selection, group -> formula.groups() - group, run.meter);
        any = Precheck.quick(run)
                .mus()
                .filter(mus -> required < 0 || SortedInts.contains(mus, required))
                .orElse(null);
    }

    @Override
    public int @Nullable [] next() {
        while (true) {
            for (int group : selection.takeFresh()) selection.solver.prefer(not(selection.selects(group)), 1 + group);
            if (!selection.solver.isSatisfiable()) return null;
            IntArrayList groups = selection.selected(selection.solver.trail()::isTrue);
            if (refuter.test(groups, Meter.UNLIMITED) == Outcome.NONE) {
                int[] mus = SortedInts.of(groups.toIntArray());
                selection.exclude(mus);
                return mus;
            }
        }
    }

    @Override
    public int @Nullable [] bestSoFar() {
        return any;
    }
}
