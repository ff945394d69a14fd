package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * A formula in a {@link Solver}, and the only class that puts one there. The formula's variables keep their numbers.
 * After them comes one for each group, which guards it.
 */
public final class FormulaSolver {
    public final Solver solver;

    private final GroupedCnf formula;
    private final Meter meter;
    /** Whether a true guard drops its group. Otherwise it selects it. */
    private final boolean guardsDrop;

    private FormulaSolver(GroupedCnf formula, int guards, boolean guardsDrop, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        this.guardsDrop = guardsDrop;
        solver = new Solver(0, meter);
        solver.reserve(formula.variables() + guards);
        for (int variable = 0; variable < formula.variables(); variable++) solver.addVariable();
        for (int group = 0; group < guards; group++) {
            if (guardsDrop) solver.addVariable();
            else solver.addSelector();
        }
    }

    /** Each group holds or is dropped, and the search decides which. */
    public static FormulaSolver relaxed(GroupedCnf formula, Meter meter) {
        return new FormulaSolver(formula, formula.groups(), true, meter).load(formula.clauses().length, group -> true);
    }

    /** A soft group holds only where {@link #keeps} is assumed. The others are hard. */
    static FormulaSolver withSelectors(GroupedCnf formula, IntPredicate isSoft, Meter meter) {
        return new FormulaSolver(formula, formula.groups(), false, meter).load(formula.clauses().length, isSoft);
    }

    /** No group is loaded. */
    static FormulaSolver ofHardClauses(GroupedCnf formula, Meter meter) {
        return new FormulaSolver(formula, 0, false, meter).load(formula.endClause(GroupedCnf.HARD), group -> false);
    }

    private FormulaSolver load(int endClause, IntPredicate isSoft) {
        for (int clause = 0; clause < endClause; clause++) {
            int owner = formula.owner(clause);
            boolean isGuarded = owner != GroupedCnf.HARD && isSoft.test(owner);
            solver.addClause(isGuarded ? formula.guarded(clause, guardsDrop) : formula.clauses()[clause]);
        }
        return this;
    }

    /** The literal that makes a group hold. */
    public int keeps(int group) {
        int guard = formula.variables() + group;
        return guardsDrop ? negative(guard) : positive(guard);
    }

    /** The literal that lets a group be violated. */
    public int drops(int group) {
        return not(keeps(group));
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

    /** Says, as far as that is plain, that a dropped group is violated. Minimal sets stay, and their proofs are short. */
    void dropOnlyViolated() {
        IntArrayList violation = new IntArrayList();
        for (int group = 0; group < formula.groups(); group++) {
            violation.clear();
            formula.addViolation(group, violation);
            for (int i = 0; i < violation.size(); i++) solver.addClause(keeps(group), violation.getInt(i));
        }
    }

    /** Excludes the models of a relaxed formula that drop all of these groups. */
    public void block(int[] groups) {
        IntArrayList clause = new IntArrayList(groups.length);
        for (int group : groups) clause.add(keeps(group));
        solver.addClause(clause);
    }

    /** The groups, ascending, that a model of a relaxed formula drops. It is given by its true literals. */
    public int[] dropped(IntPredicate model) {
        meter.spend(formula.groups() / 4);
        IntArrayList groups = new IntArrayList();
        for (int group = 0; group < formula.groups(); group++) {
            if (model.test(drops(group))) groups.add(group);
        }
        return groups.toIntArray();
    }

    /** After a call that found no model: the groups whose guards are in the core, ascending. */
    int[] core() {
        IntArrayList groups = new IntArrayList();
        for (int i = 0; i < solver.core().size(); i++) {
            int group = Literals.variable(solver.core().getInt(i)) - formula.variables();
            if (group >= 0 && group < formula.groups()) groups.add(group);
        }
        return SortedInts.of(groups.toIntArray());
    }

    /** After a call that found a model: the groups that it violates, ascending. */
    int[] violated() {
        IntArrayList groups = new IntArrayList();
        for (int clause = formula.endClause(GroupedCnf.HARD); clause < formula.clauses().length; clause++) {
            int owner = formula.owner(clause);
            if ((groups.isEmpty() || groups.topInt() != owner) && !isSatisfied(clause)) groups.add(owner);
        }
        meter.spend(formula.clauses().length);
        return groups.toIntArray();
    }

    private boolean isSatisfied(int clause) {
        for (int literal : formula.clauses()[clause]) {
            if (solver.trail().isTrue(literal)) return true;
        }
        return false;
    }
}
