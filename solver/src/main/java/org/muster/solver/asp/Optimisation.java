package org.muster.solver.asp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/** Finds ever cheaper answer sets, one priority after the other, and leaves the generator with the optimal ones. */
public final class Optimisation {
    private final Generator generator;
    private final Solver solver;
    private final List<CostSum> objectives;
    private final boolean byCores;
    private final boolean byBound;
    private final Meter meter;
    private int settled;
    private @Nullable Descent current;

    /** Of the best answer set, if there is one yet. */
    private long[] costs = {};

    /** At least one of the two ways must be taken. */
    public Optimisation(Generator generator, List<CostSum> objectives, boolean byCores, boolean byBound, Meter meter) {
        this.generator = generator;
        this.objectives = objectives;
        this.byCores = byCores;
        this.byBound = byBound;
        this.meter = meter;
        solver = generator.solver();
    }

    /** The atoms of an answer set that is cheaper than all before it, or null if there is none. */
    public @Nullable BitSet improve() {
        if (costs.length == 0) return first();
        while (settled < objectives.size()) {
            if (current == null) current = descent(objectives.get(settled));
            for (BitSet found = current.next(costs[settled]); found != null; found = current.next(costs[settled])) {
                if (offer(found) != null) return found;
            }
            current.fix(costs[settled]);
            current = null;
            settled++;
        }
        return null;
    }

    private Descent descent(CostSum sum) {
        return new Descent(generator, sum, costs[settled], byCores, byBound, meter);
    }

    private @Nullable BitSet first() {
        for (int i = objectives.size() - 1; i >= 0; i--) {
            for (int literal : objectives.get(i).literals())
                solver.setPhase(Literals.not(generator.literalOf(literal)));
        }
        return solver.isSatisfiable() ? offer(generator.trueAtoms()) : null;
    }

    private @Nullable BitSet offer(BitSet atoms) {
        long[] offered = new long[objectives.size()];
        for (int i = 0; i < offered.length; i++) {
            meter.spend(objectives.get(i).literals().length);
            offered[i] = objectives.get(i).of(atoms);
        }
        if (costs.length > 0 && Arrays.compare(offered, costs) >= 0) return null;
        costs = offered;
        return atoms;
    }
}
