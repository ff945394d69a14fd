package org.muster.query.search;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.FormulaSolver;
import org.muster.run.GroupFilter;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/**
 * A solver whose models select the sets of groups that may hold a new MUS: they hit every known correction set, and
 * hold no excluded MUS. A group gets its variable when it is first named, as most never are.
 *
 * <p>With a required group, the solver also holds the formula, and a model must satisfy all else that it selects and
 * violate that group. Then every MUS within a selection holds it.
 */
public final class Selection {
    public final Solver solver;

    private final @Nullable FormulaSolver witness;
    private final int required;
    private final int[] literals;
    private final IntArrayList named = new IntArrayList();
    private final IntArrayList fresh = new IntArrayList();

    public Selection(GroupedCnf formula, GroupFilter filter, Meter meter) {
        required = filter.group();
        literals = new int[formula.groups()];
        Arrays.fill(literals, Literals.NONE);
        witness = filter.passesAll() ? null : filter.relax(formula, meter);
        solver = witness == null ? new Solver(0, meter) : witness.solver;
        if (witness != null) hit(required);
    }

    /** The literal that selects a group. */
    public int selects(int group) {
        if (literals[group] != Literals.NONE) return literals[group];
        named.add(group);
        fresh.add(group);
        literals[group] = witness != null && group != required ? witness.keeps(group) : positive(solver.addVariable());
        return literals[group];
    }

    /** The groups that were first named since the last call. */
    public int[] takeFresh() {
        int[] groups = fresh.toIntArray();
        fresh.clear();
        return groups;
    }

    public void hit(int... correction) {
        solver.addClause(Arrays.stream(correction).map(this::selects).toArray());
    }

    public void exclude(int[] mus) {
        solver.addClause(Arrays.stream(mus).map(group -> not(selects(group))).toArray());
    }

    /** The groups that a model selects, which is given by its true literals, in the order in which they were named. */
    public IntArrayList selected(IntPredicate model) {
        IntArrayList groups = new IntArrayList();
        for (int i = 0; i < named.size(); i++) {
            if (model.test(literals[named.getInt(i)])) groups.add(named.getInt(i));
        }
        return groups;
    }
}
