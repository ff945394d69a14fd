package org.muster.run;

import java.util.Random;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/** Problems for the tests of this module. */
public final class Problems {
    private Problems() {}

    public static Problem of(GroupedCnf formula) {
        return new Problem(meter -> formula, formula.clauses().length, group -> 1);
    }

    /** Too large for brute force. Clauses have one to three literals, and some are hard or in one group if asked. */
    public static Problem random(int seed, int variables, int clauses, boolean grouped) {
        Random random = new Random(seed * 104_729L);
        GroupedCnf.Builder builder = new GroupedCnf.Builder(Meter.unstoppable());
        for (int i = 0; i < clauses; i++) {
            int[] clause = random.ints(1 + (random.nextInt(8) + 3) / 4, 1, variables + 1)
                    .map(v -> random.nextBoolean() ? v : -v)
                    .toArray();
            if (grouped && clause.length > 1 && random.nextInt(10) == 0) builder.addDimacs(GroupedCnf.HARD, clause);
            else builder.addDimacs(grouped && i > 0 && random.nextInt(5) == 0 ? random.nextInt(i) : i, clause);
        }
        return of(builder.build(clauses));
    }
}
