package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Assignment;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;

/**
 * Recursive model rotation (Belov and Marques-Silva 2011). An assignment that violates one group alone proves that
 * group critical; flipping a variable of the violated clause often proves another, with no SAT call.
 */
public final class ModelRotation {
    private static final int NO_CLAUSE = -1;

    private final GroupedCnf formula;
    private final boolean[] discarded;
    private final Assignment assignment;
    private final int[] visitedIn;
    /** The path of the search: pairs of a violated clause and the index of its literal that is being flipped. */
    private final IntArrayList path = new IntArrayList();

    private int round;

    /** The caller keeps {@code discarded}, by group, up to date. */
    public ModelRotation(GroupedCnf formula, boolean[] discarded, Meter meter) {
        this.formula = formula;
        this.discarded = discarded;
        assignment = new Assignment(formula.variables(), formula.clauses(), formula.weights(), meter);
        visitedIn = new int[formula.groups()];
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

    private void rotate(IntConsumer critical) {
        round++;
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
