package org.muster.solver.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.cdcl.Trail;
import org.muster.solver.work.Meter;

class GuardsTest {
    @Test
    void takeNoRoomForTheRestOfTheProgram() {
        Trail trail = new Solver(0, Meter.unstoppable()).trail();
        GuardedFormula formula = new GuardedFormula(trail);
        int beyondAnyArray = Integer.MAX_VALUE - 1;
        formula.clauses.add(new GuardedFormula.Clause(new int[] {formula.newLiteral()}, beyondAnyArray));
        Guards guards = new Guards(formula, trail);
        assertEquals(0, guards.waivedBy(beyondAnyArray));
        assertEquals(Guards.NONE, guards.waivedBy(0));
    }
}
