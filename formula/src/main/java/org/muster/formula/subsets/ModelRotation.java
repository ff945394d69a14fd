package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.linear.LocalSearch;
import org.muster.solver.work.Meter;

/**
 * Recursive model rotation (Belov and Marques-Silva 2011). An assignment that violates one group alone proves that
 * group critical; flipping a variable of the violated clause often proves another, with no SAT call.
 *
 * <p>With sums one flip seldom does, as mending a day of a roster takes a chain of swaps. There a {@link LocalSearch} does the
 * flipping, and passes many such assignments on its way.
 */
public final class ModelRotation {
    private static final int NO_CLAUSE = -1;

    private final GroupedCnf formula;
    private final boolean[] discarded;
    private final Assignment assignment;
    /** By group: the last round that found it, 0 if none has, and -1 if it was known before. */
    private final int[] visitedIn;
    /** The path of the search: pairs of a violated clause and the index of its literal that is being flipped. */
    private final IntArrayList path = new IntArrayList();

    private final @Nullable LocalSearch search;
    private final Meter meter;
    private int round;

    /** The caller keeps {@code discarded}, by group, up to date. */
    public ModelRotation(GroupedCnf formula, boolean[] discarded, Meter meter) {
        this.formula = formula;
        this.discarded = discarded;
        assignment = new Assignment(formula.variables(), formula.clauses(), formula.weights(), meter);
        visitedIn = new int[formula.groups()];
        this.meter = meter;
        search = formula.hasSums() ? new LocalSearch(assignment, formula.variables(), formula.clauses(), meter) : null;
    }

    /** Reports the groups that the model and its rotations prove critical, known ones too: the way leads past them. */
    public void rotate(Trail model, IntConsumer critical) {
        assignment.copy(model);
        rotate(critical);
    }

    void rotate(boolean[] model, IntConsumer critical) {
        assignment.copy(model);
        rotate(critical);
    }

    /** Starts from the last assignment, which need not be a model of anything. */
    void rotate(IntConsumer critical) {
        round++;
        if (search == null) flipEachLiteral(critical);
        else wander(search, critical);
    }

    /** Goes on for as long as it keeps finding groups that are new to it. It is driven away from each that it has found. */
    private void wander(LocalSearch walker, IntConsumer critical) {
        for (int clause = formula.endClause(GroupedCnf.HARD); clause < formula.clauses().length; clause++) {
            if (discarded[formula.owner(clause)]) assignment.waive(clause);
        }
        int unmet = 0;
        for (int group = 0; group < discarded.length; group++)
            unmet += !discarded[group] && visitedIn[group] == 0 ? 1 : 0;
        walker.restart();
        long patience = FormulaTuning.ROTATION_PATIENCE_PER_SIZE * formula.size();
        for (long end = meter.after(patience); assignment.violatedCount() > 0 && !meter.reached(end); walker.step()) {
            int clause = soleViolation();
            if (clause == NO_CLAUSE) continue;
            int group = formula.owner(clause);
            if (visitedIn[group] == 0) {
                end = meter.after(patience);
                unmet--;
            }
            if (visitedIn[group] != round) critical.accept(group);
            visitedIn[group] = round;
            if (unmet == 0) return;
            walker.raisePrice(clause, FormulaTuning.ROTATION_PUSH);
        }
    }

    private void flipEachLiteral(IntConsumer critical) {
        visit(critical);
        while (!path.isEmpty()) {
            int index = path.popInt();
            int[] clause = formula.clauses()[path.topInt()];
            if (index >= 0) assignment.flip(Literals.variable(clause[index]));
            if (index + 1 == clause.length) {
                path.popInt();
                continue;
            }
            path.push(index + 1);
            assignment.flip(Literals.variable(clause[index + 1]));
            visit(critical);
        }
    }

    /** Says that a group is known to be critical, so that the local search does not look for it. */
    void markKnown(int group) {
        visitedIn[group] = -1;
    }

    /** The discarded groups that the assignment which is being reported violates. */
    int[] violatedAmongDiscarded() {
        IntArrayList groups = new IntArrayList();
        for (int clause = formula.endClause(GroupedCnf.HARD); clause < formula.clauses().length; clause++) {
            if (discarded[formula.owner(clause)] && assignment.lacksWeight(clause)) groups.add(formula.owner(clause));
        }
        meter.spend(formula.clauses().length / 2);
        return groups.toIntArray();
    }

    /** The assignment that proves the group critical which is being reported. */
    public BitSet trueVariables() {
        BitSet values = new BitSet(formula.variables());
        for (int variable = 0; variable < formula.variables(); variable++) {
            if (assignment.isTrue(Literals.positive(variable))) values.set(variable);
        }
        return values;
    }

    private void visit(IntConsumer critical) {
        int clause = soleViolation();
        if (clause == NO_CLAUSE || visitedIn[formula.owner(clause)] == round) return;
        visitedIn[formula.owner(clause)] = round;
        critical.accept(formula.owner(clause));
        path.push(clause);
        path.push(-1);
    }

    /** A violated clause, if all that are violated and still count belong to one soft group. */
    private int soleViolation() {
        int found = NO_CLAUSE;
        for (int i = assignment.violatedCount() - 1; i >= 0; i--) {
            int clause = assignment.violatedAt(i);
            int owner = formula.owner(clause);
            if (owner == GroupedCnf.HARD) return NO_CLAUSE;
            if (discarded[owner]) continue;
            if (found != NO_CLAUSE && formula.owner(found) != owner) return NO_CLAUSE;
            found = clause;
        }
        return found;
    }
}
