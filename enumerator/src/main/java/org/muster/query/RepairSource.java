package org.muster.query;

import static org.muster.enumerator.EnumeratorTuning.EARLY_REPAIR_QUANTA;
import static org.muster.enumerator.EnumeratorTuning.EARLY_REPAIR_WORK_PER_SIZE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Expansion;
import org.muster.formula.subsets.CorrectionSets;
import org.muster.query.repair.RepairFamilies;
import org.muster.run.Run;
import org.muster.run.State;
import org.muster.solver.work.Outcome;

/** All MCSes. The empty one, of a satisfiable formula, is told by the state instead. */
public final class RepairSource implements SetSource {
    private final Run run;
    private boolean hasBegun;
    private boolean foundAny;
    private @Nullable Products products;

    /** The repair that was listed ahead of the kernel, until it comes again. */
    private int @Nullable [] early;

    private record Products(RepairFamilies families, Expansion expansion) {
        boolean advance() {
            if (expansion.advance()) return true;
            if (!families.advance()) return false;
            expansion.restart(families.factors());
            return true;
        }
    }

    public RepairSource(Run run) {
        this.run = run;
    }

    @Override
    public int next(int[] positions) {
        if (!hasBegun) {
            hasBegun = true;
            early = quickRepair();
            if (early != null) return give(SetSource.copy(early, positions));
        }
        if (products == null) {
            RepairFamilies families = new RepairFamilies(run, false);
            products = new Products(families, new Expansion(families.nodes()));
        }
        while (products.advance()) {
            int size = products.expansion().copyTo(positions);
            run.meter.spend(8 + size / 4);
            if (early == null || !Arrays.equals(early, 0, early.length, positions, 0, size)) return give(size);
            early = null;
        }
        Ending.ofRepairs(run, foundAny);
        return END;
    }

    private int @Nullable [] quickRepair() {
        CorrectionSets corrections = run.filter.correctionSets(run.cnf(), group -> 1, run.meter);

        long budget = EARLY_REPAIR_QUANTA * run.settings.quantum
                + EARLY_REPAIR_WORK_PER_SIZE * run.cnf().size();
        return corrections.next(budget) == Outcome.FOUND ? corrections.current() : null;
    }

    private int give(int size) {
        foundAny = true;
        if (size > 0) return size;
        run.end(State.SATISFIABLE);
        return END;
    }
}
