package org.muster.query;

import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.solver.check.Oracle;
import org.muster.solver.work.Meter;

/** Holds a set of groups to the definition of a MUS, with a fresh Sat4j and none of our own search. */
public final class Verification {
    private final GroupedCnf formula;
    private final Oracle oracle;

    /** The formula has just the groups in question. */
    public Verification(GroupedCnf formula, Meter meter) {
        this.formula = formula;
        oracle = Oracle.of(formula.variables() + formula.groups(), meter);
        for (int clause = 0; clause < formula.clauses().length; clause++) {
            oracle.addClause(formula.guarded(clause, false));
        }
    }

    public boolean isSatisfiable() {
        return isSatisfiableWithout(GroupedCnf.HARD);
    }

    public boolean needsEveryGroup() {
        return IntStream.range(0, formula.groups()).allMatch(this::isSatisfiableWithout);
    }

    private boolean isSatisfiableWithout(int dropped) {
        IntArrayList assumptions = new IntArrayList();
        for (int group = 0; group < formula.groups(); group++) {
            if (group != dropped) assumptions.add(positive(formula.variables() + group));
        }
        return oracle.isSatisfiable(assumptions);
    }
}
