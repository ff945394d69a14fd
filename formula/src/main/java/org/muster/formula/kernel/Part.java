package org.muster.formula.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.formula.Components;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * One independent component of a kernel.
 *
 * @param nodes by group of this formula, its node in the kernel's {@link Derivations}. In a {@link Kernel#hardened}
 *     kernel more may follow, which belong to each MUS of the part although its formula has no group for them
 */
public record Part(GroupedCnf formula, int[] nodes) {
    /** The formula's groups, standing for themselves. */
    public static Part of(GroupedCnf formula) {
        return new Part(formula, SortedInts.range(formula.groups()));
    }

    /** A part without groups, whose one MUS is empty. */
    static Part contradiction(Meter meter) {
        GroupedCnf.Builder contradiction = new GroupedCnf.Builder(meter);
        contradiction.add(GroupedCnf.HARD, new int[0]);
        return of(contradiction.build(0));
    }

    Part with(int[] common) {
        return new Part(
                formula,
                IntStream.concat(Arrays.stream(nodes), Arrays.stream(common)).toArray());
    }

    /** The groups whose nodes are among these, ascending. */
    public int[] groupsAmong(BitSet someNodes) {
        return IntStream.range(0, formula.groups())
                .filter(group -> someNodes.get(nodes[group]))
                .toArray();
    }

    /** Its {@link Components}, smallest first. Some may have no group. */
    public List<Part> components(Meter meter) {
        int[][] components = Components.of(formula, meter);
        List<Part> parts = new ArrayList<>();
        for (int[] clauses : components) {
            int[] groups = Components.groupsOf(formula, clauses);
            GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
            int place = 0;
            for (int clause : clauses) {
                int owner = formula.owner(clause);
                if (owner != GroupedCnf.HARD && owner != groups[place]) place++;
                builder.add(owner == GroupedCnf.HARD ? owner : place, formula, clause);
            }
            parts.add(new Part(
                    builder.build(groups.length),
                    Arrays.stream(groups).map(group -> nodes[group]).toArray()));
        }
        parts.sort(Comparator.comparingLong(part -> part.formula().size()));
        return parts;
    }
}
