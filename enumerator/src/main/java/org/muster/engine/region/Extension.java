package org.muster.engine.region;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.subsets.HardPart;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/**
 * The formula of a region with more groups appended, to which the region's witnesses are carried over. The hard clauses
 * that come with those groups hold once their variables are false, but for those that the region has positively: see
 * {@link HardPart#restrictedTo}.
 */
final class Extension {
    final int[] groups;
    final GroupedCnf formula;
    private final int firstNew;

    /** The variables that the new hard clauses may need to be false. */
    private final BitSet pinned = new BitSet();

    Extension(Region region, int[] appended, Meter meter) {
        groups = new int[region.groups().length + appended.length];
        System.arraycopy(region.groups(), 0, groups, 0, region.groups().length);
        System.arraycopy(appended, 0, groups, region.groups().length, appended.length);
        formula = region.hardPart.restrictedTo(groups, meter);
        firstNew = region.formula.variables();
        for (int clause = region.formula.endClause(GroupedCnf.HARD);
                clause < formula.endClause(GroupedCnf.HARD);
                clause++) {
            for (int literal : formula.clauses()[clause]) {
                if (!Literals.isPositive(literal)) pinned.set(Literals.variable(literal));
            }
        }
        for (int[] clause : region.formula.clauses()) {
            for (int literal : clause) {
                if (Literals.isPositive(literal)) pinned.clear(Literals.variable(literal));
            }
        }
    }

    /** A witness of the region, made to satisfy the hard clauses and some appended groups; null unless that is easy. */
    @Nullable
    BitSet carry(BitSet witness, int[] added) {
        BitSet values = (BitSet) witness.clone();
        values.andNot(pinned);
        BitSet settled = (BitSet) pinned.clone();
        for (int group : added) {
            for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
                if (!satisfy(clause, values, settled)) return null;
            }
        }
        return values;
    }

    /** Sets new variables as far as the clause needs them. */
    private boolean satisfy(int clause, BitSet values, BitSet settled) {
        int[] literals = formula.clauses()[clause];
        long lacking = formula.degree(clause);
        for (int i = 0; i < literals.length && lacking > 0; i++) {
            int variable = Literals.variable(literals[i]);
            if (!isFree(variable, settled) && values.get(variable) == Literals.isPositive(literals[i]))
                lacking -= formula.weight(clause, i);
        }
        for (int i = literals.length - 1; i >= 0 && lacking > 0; i--) {
            int variable = Literals.variable(literals[i]);
            if (!isFree(variable, settled)) continue;
            settled.set(variable);
            values.set(variable, Literals.isPositive(literals[i]));
            lacking -= formula.weight(clause, i);
        }
        return lacking <= 0;
    }

    private boolean isFree(int variable, BitSet settled) {
        return variable >= firstNew && !settled.get(variable);
    }
}
