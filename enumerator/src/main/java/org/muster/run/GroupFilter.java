package org.muster.run;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * Which sets a question is about: all, or those that hold one group.
 *
 * @param group -1 if all sets pass
 */
public record GroupFilter(int group) {
    public static final GroupFilter NONE = new GroupFilter(-1);

    public boolean passesAll() {
        return group < 0;
    }

    /** The set is ascending. */
    public boolean passes(int[] set) {
        return passesAll() || SortedInts.contains(set, group);
    }

    /** For a formula of just these groups, which are ascending. If it lacks the group, all its sets pass. */
    public GroupFilter restrictedTo(int[] groups) {
        return new GroupFilter(Math.max(NONE.group, Arrays.binarySearch(groups, group)));
    }

    /** The MCSes that pass, as by {@link CorrectionSets#byPriority}. */
    public CorrectionSets correctionSets(GroupedCnf formula, IntUnaryOperator priorities, Meter meter) {
        CorrectionSets sets = CorrectionSets.byPriority(formula, priorities, meter);
        if (!passesAll()) sets.require(group);
        return sets;
    }

    /** The relaxed formula, with only those models that violate the group. */
    public FormulaSolver relax(GroupedCnf formula, Meter meter) {
        FormulaSolver relaxed = FormulaSolver.relaxed(formula, meter);
        if (!passesAll()) relaxed.solver.addClause(relaxed.violates(group));
        return relaxed;
    }
}
