package org.muster.encoder;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.formula.GroupedCnf;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * H5: a clause with a literal whose negation is in no selected or hard clause can be satisfied for free. So a selected
 * group needs a clause without such a literal; its other clauses may be spare.
 */
final class H5CoverLiterals {
    private static final int UNKNOWN = -1;
    private static final int ALWAYS = -2;

    private final SaturationProgram program;
    private final GroupedCnf formula;
    private final int[][] occurrences;
    /** By literal: the atom for "a selected clause holds it", shared so that the rules stay linear in size. */
    private final int[] present;

    private H5CoverLiterals(SaturationProgram program, GroupedCnf formula) {
        this.program = program;
        this.formula = formula;
        occurrences = Adjacency.invert(formula.clauses(), 2 * formula.variables());
        present = new int[occurrences.length];
        Arrays.fill(present, UNKNOWN);
    }

    static void add(SaturationProgram program, GroupedCnf formula, Meter meter) {
        H5CoverLiterals cover = new H5CoverLiterals(program, formula);
        for (int group : program.selectors()) {
            meter.spend(40L * formula.clauseCount(group));
            cover.constrain(group);
        }
    }

    private void constrain(int group) {
        if (formula.clauseCount(group) == 1) {
            for (int atom : needs(formula.firstClause(group))) {
                program.add(GroundRule.constraint(positive(group), negative(atom)));
            }
            return;
        }
        int covered = program.newAtom("covered");
        for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
            program.add(GroundRule.normal(
                    covered,
                    Arrays.stream(needs(clause)).map(atom -> positive(atom)).toArray()));
        }
        program.add(GroundRule.constraint(positive(group), negative(covered)));
    }

    /** The atoms that must hold for the clause to have no pure literal. */
    private int[] needs(int clause) {
        IntArrayList atoms = new IntArrayList();
        for (int literal : formula.clauses()[clause]) {
            if (present[not(literal)] == UNKNOWN) present[not(literal)] = define(occurrences[not(literal)]);
            if (present[not(literal)] != ALWAYS) atoms.add(present[not(literal)]);
        }
        return atoms.toIntArray();
    }

    private int define(int[] holders) {
        if (holders.length > 0 && formula.owner(holders[0]) == GroupedCnf.HARD) return ALWAYS;
        if (holders.length == 1) return formula.owner(holders[0]);
        int atom = program.newAtom("present");
        for (int clause : holders) program.add(GroundRule.normal(atom, positive(formula.owner(clause))));
        return atom;
    }
}
