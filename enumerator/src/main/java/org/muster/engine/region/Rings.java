package org.muster.engine.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** The groups outside a region that are not avoided, by the number of their variables that it lacks: none, one, and more. */
final class Rings {
    static final int FAR = 2;

    private Rings() {}

    static int[][] around(int[] region, BitSet avoided, GroupedCnf formula, Meter meter) {
        boolean[] inside = new boolean[formula.groups()];
        boolean[] used = new boolean[formula.variables()];
        for (int group : region) {
            inside[group] = true;
            for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
                for (int literal : formula.clauses()[clause]) used[Literals.variable(literal)] = true;
            }
        }
        IntArrayList[] rings = {new IntArrayList(), new IntArrayList(), new IntArrayList()};
        for (int group = 0; group < inside.length; group++) {
            if (inside[group] || avoided.get(group)) continue;
            int strangers = 0;
            for (int clause = formula.firstClause(group); clause < formula.endClause(group); clause++) {
                for (int literal : formula.clauses()[clause]) strangers += used[Literals.variable(literal)] ? 0 : 1;
            }
            rings[Math.min(strangers, FAR)].add(group);
        }
        meter.spend(formula.size() / 2);
        return Arrays.stream(rings).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }
}
