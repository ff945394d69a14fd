package org.muster.formula.subsets;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * A formula in a {@link Solver}. The formula's variables keep their numbers. After them comes one for each group, which
 * guards it. Sums are native constraints there, and a {@code CountingPartner} joins the search if that gets stuck.
 */
public final class FormulaSolver {
    public final Solver solver;

    private final GroupedCnf formula;
    private final Meter meter;
    /** Whether a true guard drops its group. Otherwise it selects it. */
    private final boolean guardsDrop;

    private final int guards;
    private @Nullable Counted counted;
    private @Nullable CountingPartner partner;
    /** What {@link #violates} has added. */
    private final List<Inequality> violations = new ArrayList<>();

    private FormulaSolver(GroupedCnf formula, int guards, boolean guardsDrop, Meter meter) {
        this.formula = formula;
        this.meter = meter;
        this.guardsDrop = guardsDrop;
        this.guards = guards;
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
        IntUnaryOperator dropping = clause -> {
            int owner = formula.owner(clause);
            return owner != GroupedCnf.HARD && isSoft.test(owner) ? drops(owner) : Literals.NONE;
        };
        for (int clause = 0; clause < endClause; clause++) {
            int guard = dropping.applyAsInt(clause);
            if (formula.sum(clause) != null) add(Inequalities.guarded(formula, clause, guard), solver);
            else
                solver.addClause(
                        guard == Literals.NONE ? formula.clauses()[clause] : formula.guarded(clause, guardsDrop));
        }
        counted = new Counted(endClause, dropping);
        partner = CountingPartner.attach(solver, counted, formula.size(), formula.needsCounting(), meter);
        return this;
    }

    /** For tests: turns as short as can be, from the start. */
    void countAtOnce() {
        CountingPartner.attach(solver, Objects.requireNonNull(counted), 0, true, meter);
    }

    public static void add(Inequality inequality, Solver solver) {
        if (inequality.isClause()) solver.addClause(inequality.literals());
        else solver.addAtLeast(inequality.literals(), inequality.weights(), inequality.degree());
    }

    /** The formula as the partner that counts sees it. */
    private final class Counted implements CountingPartner.Subject {
        private final int endClause;
        private final IntUnaryOperator dropping;

        Counted(int endClause, IntUnaryOperator dropping) {
            this.endClause = endClause;
            this.dropping = dropping;
        }

        @Override
        public List<Inequality> inequalities() {
            List<Inequality> rows = Inequalities.of(formula, endClause, dropping, meter);
            if (!rows.isEmpty()) rows.addAll(violations);
            return rows;
        }

        @Override
        public int[] keepers() {
            return IntStream.range(0, guards).map(FormulaSolver.this::keeps).toArray();
        }
    }

    /** Makes the next search start from an assignment, given by its true variables. */
    void startFrom(BitSet assignment) {
        solver.propagateFacts();
        for (int variable = 0; variable < formula.variables(); variable++)
            solver.setPhase(assignment.get(variable) ? positive(variable) : negative(variable));
        Objects.requireNonNull(partner).startFrom(assignment);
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
        int first = violations.size();
        for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
            ways.add(positive(solver.addVariable()));
            Inequality sum = formula.sum(clause);
            if (sum != null) violations.add(sum.negated().or(not(ways.topInt())));
            else
                for (int literal : formula.clauses()[clause])
                    violations.add(Inequality.ofClause(not(ways.topInt()), not(literal)));
        }
        violations.add(Inequality.ofClause(ways.toIntArray()));
        for (Inequality row : violations.subList(first, violations.size())) add(row, solver);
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
        Inequality sum = formula.sum(clause);
        if (sum != null) return sum.holds(solver.trail()::isTrue);
        for (int literal : formula.clauses()[clause]) {
            if (solver.trail().isTrue(literal)) return true;
        }
        return false;
    }
}
