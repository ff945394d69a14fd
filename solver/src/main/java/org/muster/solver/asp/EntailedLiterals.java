package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;

/**
 * Tells which of some literals hold in all models. Each call of the solver proves one, or finds a model that refutes it
 * and, as the others are tried false too, often many more. So a search that is cut short has bounds from both sides.
 */
public final class EntailedLiterals {
    private final Solver solver;
    private final int[] literals;
    private final BitSet proven;
    private final BitSet refuted;
    private final Meter meter;
    private final IntArrayList open;

    /** Enters the place of each literal in one of the two sets, as soon as it knows which. */
    public EntailedLiterals(Solver solver, int[] literals, BitSet proven, BitSet refuted, Meter meter) {
        this.solver = solver;
        this.literals = literals;
        this.proven = proven;
        this.refuted = refuted;
        this.meter = meter;
        open = IntArrayList.wrap(SortedInts.range(literals.length));
    }

    /** The solver must stand at a model. */
    public void find() {
        siftByModel();
        while (!open.isEmpty()) {
            int literal = literals[open.topInt()];
            if (solver.solve(IntList.of(not(literal)), Meter.UNLIMITED) == Outcome.FOUND) {
                siftByModel();
            } else {
                proven.set(open.popInt());
                solver.addClause(literal);
            }
        }
    }

    private void siftByModel() {
        meter.spend(2L * open.size());
        int kept = 0;
        for (int i = 0; i < open.size(); i++) {
            int place = open.getInt(i);
            if (solver.trail().isFalse(literals[place])) refuted.set(place);
            else if (solver.trail().isFact(literals[place])) proven.set(place);
            else open.set(kept++, place);
        }
        open.size(kept);
        // Taking the model back saves its phases, so that comes first.
        solver.propagateFacts();
        for (int i = 0; i < kept; i++) solver.setPhase(not(literals[open.getInt(i)]));
    }
}
