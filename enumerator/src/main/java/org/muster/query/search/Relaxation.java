package org.muster.query.search;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/** A solver for "each group holds or is dropped". */
public final class Relaxation {
    public final Solver solver;

    private final GroupedCnf formula;
    private final Meter meter;

    public Relaxation(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        solver = CorrectionSets.relaxed(formula, meter);
    }

    public int drops(int group) {
        return positive(formula.variables() + group);
    }

    /** Says, as far as that is plain, that a dropped group is violated. Minimal sets stay, and their proofs are short. */
    void dropOnlyViolated() {
        IntArrayList violation = new IntArrayList();
        for (int group = 0; group < formula.groups(); group++) {
            violation.clear();
            formula.addViolation(group, violation);
            for (int i = 0; i < violation.size(); i++) solver.addClause(not(drops(group)), violation.getInt(i));
        }
    }

    /** A new literal that implies that the group is violated. */
    public int violates(int group) {
        int violates = positive(solver.addVariable());
        IntArrayList ways = IntArrayList.of(not(violates));
        for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
            ways.add(positive(solver.addVariable()));
            for (int literal : formula.clauses()[clause]) solver.addClause(not(ways.topInt()), not(literal));
        }
        solver.addClause(ways);
        return violates;
    }

    /** Excludes the models that drop all of these groups. */
    public void block(int[] groups) {
        IntArrayList clause = new IntArrayList(groups.length);
        for (int group : groups) clause.add(not(drops(group)));
        solver.addClause(clause);
    }

    /** The groups, ascending, that a model drops, which is given by its true literals. */
    public int[] dropped(IntPredicate model) {
        meter.spend(formula.groups() / 4);
        IntArrayList groups = new IntArrayList();
        for (int group = 0; group < formula.groups(); group++) {
            if (model.test(drops(group))) groups.add(group);
        }
        return groups.toIntArray();
    }
}
