package org.muster.steps;

import static org.muster.solver.cdcl.Literals.not;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.muster.solver.cdcl.Literals;

/** For a rule that is one clause, unit propagation says it all. */
final class ClauseInference implements Inference {
    private final int[] clause;

    ClauseInference(int[] clause) {
        this.clause = clause;
    }

    @Override
    public @Nullable IntList consequences(IntPredicate known) {
        int open = Literals.NONE;
        for (int literal : clause) {
            if (known.test(not(literal))) continue;
            if (open != Literals.NONE || known.test(literal)) return IntList.of();
            open = literal;
        }
        return open == Literals.NONE ? null : IntList.of(open);
    }

    @Override
    public IntList premises(int conclusion, IntList known) {
        return known;
    }
}
