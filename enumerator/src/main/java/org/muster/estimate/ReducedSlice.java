package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Derivations;
import org.muster.formula.kernel.Part;
import org.muster.formula.kernel.Reducer;
import org.muster.solver.work.Meter;

/**
 * A slice after the kernel's resolution. A slice is little more than a MUS, so most of its literals occur once, and what
 * remains makes a far smaller diagram. Each group that remains stands for any one of some sets of the slice's groups.
 */
final class ReducedSlice {
    final GroupedCnf formula;

    /** By group of the formula: the derivations that it stands for. */
    private final List<IntArrayList> alternatives = new ArrayList<>();

    private final Derivations derivations;
    private final int[] slice;

    ReducedSlice(GroupedCnf whole, int[] slice, boolean sharing, Meter meter) {
        this.slice = slice;
        derivations = new Derivations(slice.length);
        Part part = Reducer.withoutMerging(Part.of(whole.restrictedTo(slice, meter)), derivations, sharing, meter);
        formula = part.formula().restrictedTo(distinctGroups(part), meter);
    }

    private int[] distinctGroups(Part part) {
        GroupedCnf reduced = part.formula();
        Object2IntOpenCustomHashMap<int[]> places = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
        places.defaultReturnValue(-1);
        IntArrayList distinct = new IntArrayList();
        for (int group = 0; group < reduced.groups(); group++) {
            int twin = reduced.clauseCount(group) == 1
                    ? places.putIfAbsent(reduced.clauses()[reduced.firstClause(group)], distinct.size())
                    : -1;
            if (twin < 0) {
                distinct.add(group);
                alternatives.add(IntArrayList.of(part.nodes()[group]));
            } else {
                alternatives.get(twin).add(part.nodes()[group]);
            }
        }
        return distinct.toIntArray();
    }

    /** The sets that a group of the formula stands for, as ascending places in the slice. */
    int[][] sets(int group) {
        int[][] sets = new int[alternatives.get(group).size()][];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = derivations.expand(new int[] {alternatives.get(group).getInt(i)}, node -> true);
        }
        return sets;
    }

    int[] slice() {
        return slice;
    }
}
