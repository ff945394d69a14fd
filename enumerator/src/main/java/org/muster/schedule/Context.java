package org.muster.schedule;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.SumEncoder;
import org.muster.solver.work.Meter;

/**
 * One part of a kernel, as the engines on one thread see it.
 *
 * @param hint groups that are likely to be a MUS, ascending, or empty
 */
public record Context(GroupedCnf formula, int[] hint, Ledger ledger, Plan plan, SplittableRandom random, Meter meter) {
    /** For an engine that knows only plain clauses. The groups stay the same. */
    public Context withoutSums() {
        return new Context(SumEncoder.withoutSums(formula, meter), hint, ledger, plan, random, meter);
    }

    /** Permutes an array in place. */
    public int[] shuffled(int[] values) {
        for (int i = values.length - 1; i > 0; i--) IntArrays.swap(values, i, random.nextInt(i + 1));
        meter.spend(values.length);
        return values;
    }
}
