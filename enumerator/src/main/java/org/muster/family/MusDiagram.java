package org.muster.family;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.work.SortedInts;

/** The MUSes within some groups, as a ZDD that still lives in its table. */
public final class MusDiagram {
    private final Diagrams diagrams;
    private int[] groups;
    private final int firstLevel;

    /** By node of the BDD, as far as it is done: its minimal falsifying sets. */
    private final IntArrayList minimal = IntArrayList.of(ONE, ZERO);

    private final int satisfiable;

    /**
     * Takes over a table, whose other diagrams are lost.
     *
     * @param bdd says that the selected groups are satisfiable
     * @param groups by level, counted from {@code firstLevel}
     */
    public MusDiagram(Diagrams diagrams, int bdd, int[] groups, int firstLevel) {
        this.diagrams = diagrams;
        this.groups = groups;
        this.firstLevel = firstLevel;
        IntArrayList root = IntArrayList.of(bdd);
        diagrams.collect(root);
        satisfiable = root.getInt(0);
    }

    /**
     * Finds the minimal falsifying sets (Rauzy 1993). As the function is monotone, a set needs the top group exactly if
     * it is minimal with that group and not minimal without it. Returns whether it is done.
     */
    public boolean minimise(long budget) {
        return diagrams.within(budget, this::minimiseRest);
    }

    private void minimiseRest() {
        NodeTable table = diagrams.table;
        for (int node = minimal.size(); node <= satisfiable; node++) {
            int without = minimal.getInt(table.low(node));
            int with = diagrams.minus(minimal.getInt(table.high(node)), without);
            minimal.add(table.zdd(table.level(node), without, with));
        }
    }

    /** For the diagram of a formula that was restricted to these groups: speaks of them by their own numbers. */
    public MusDiagram within(int[] subset) {
        groups = Arrays.stream(groups).map(group -> subset[group]).toArray();
        return this;
    }

    public Family all() {
        return outside(List.of());
    }

    /** The MUSes that lie within none of some ascending sets of groups. With any, this is the last use of the diagram. */
    public Family outside(List<int[]> excluded) {
        IntArrayList root = IntArrayList.of(minimal.getInt(satisfiable));
        for (int[] set : excluded) {
            diagrams.tidy(root);
            root.set(0, diagrams.minus(root.getInt(0), subsetsOf(set)));
        }
        diagrams.meter.spend(diagrams.table.size());
        return Family.of(diagrams.table, root.getInt(0), level -> groups[level - firstLevel]);
    }

    private int subsetsOf(int[] set) {
        diagrams.meter.spend(4L * groups.length);
        int subsets = ONE;
        for (int i = groups.length - 1; i >= 0; i--) {
            if (SortedInts.contains(set, groups[i])) subsets = diagrams.table.zdd(firstLevel + i, subsets, subsets);
        }
        return subsets;
    }
}
