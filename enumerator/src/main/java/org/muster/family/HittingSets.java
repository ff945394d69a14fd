package org.muster.family;

import static org.muster.family.NodeTable.ONE;
import static org.muster.family.NodeTable.ZERO;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Turns all the MCSes of some groups into all their MUSes, which are the minimal hitting sets. A set is satisfiable
 * exactly when it misses some MCS, and that is a BDD (Toda 2013). Independent parts and groups that go together, which
 * make a search for hitting sets slow, only add to its size.
 */
public final class HittingSets {
    private HittingSets() {}

    /** The members of the correction sets are places in {@code groups}. Gives null if the budget does not suffice. */
    public static @Nullable MusDiagram of(List<int[]> corrections, int[] groups, Diagrams diagrams, long budget) {
        long end = diagrams.meter.after(budget);
        Twins twins = new Twins(corrections, groups.length, diagrams.meter);
        List<int[]> merged = corrections.stream().map(twins::merge).toList();
        int[] order = order(merged, twins.classes(), diagrams.meter);
        int[][] sets = byLevel(merged, order, diagrams.meter);
        int[] satisfiable = {ZERO};
        if (!diagrams.within(budget, () -> satisfiable[0] = missesOne(sets, diagrams))) return null;
        int[] levels =
                Arrays.stream(twins.widen(order)).map(place -> groups[place]).toArray();
        MusDiagram muses = new MusDiagram(diagrams, twins.widen(satisfiable[0], order, diagrams), levels, 0);
        return muses.minimise(diagrams.meter.until(end)) ? muses : null;
    }

    /** The sets as ascending levels, in lexicographic order. */
    private static int[][] byLevel(List<int[]> corrections, int[] order, Meter meter) {
        int[] levels = new int[order.length];
        for (int level = 0; level < order.length; level++) levels[order[level]] = level;
        int[][] sets = new int[corrections.size()][];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = corrections.get(i).clone();
            for (int j = 0; j < sets[i].length; j++) sets[i][j] = levels[sets[i][j]];
            Arrays.sort(sets[i]);
            meter.spend(30 + 4L * sets[i].length);
        }
        Arrays.sort(sets, Arrays::compare);
        return sets;
    }

    /** Folds the trie of the sorted sets from the back; {@code tails[d]} joins the branches seen so far at depth d. */
    private static int missesOne(int[][] sets, Diagrams diagrams) {
        int[] tails =
                new int[Arrays.stream(sets).mapToInt(set -> set.length).max().orElse(0) + 1];
        for (int i = sets.length - 1; i >= 0; i--) {
            int shared = i == 0 ? 0 : Arrays.mismatch(sets[i - 1], sets[i]);
            tails[sets[i].length] = ONE;
            for (int depth = sets[i].length - 1; depth >= shared; depth--) {
                int without = diagrams.or(tails[depth], tails[depth + 1]);
                tails[depth] = diagrams.table.bdd(sets[i][depth], without, tails[depth]);
                tails[depth + 1] = ZERO;
            }
        }
        return tails[0];
    }

    /**
     * Groups that are in every MUS come first, so that a walk passes them once. Each next group is the one that has most
     * to do with those placed, and most of all with the latest, which keeps related groups together.
     */
    private static int[] order(List<int[]> corrections, int groups, Meter meter) {
        int[][] holders = Adjacency.invert(corrections.size(), corrections::get, groups);
        IntArrayList order = new IntArrayList(groups);
        IntArrayList open = new IntArrayList();
        for (int group = 0; group < groups; group++) {
            boolean alone = corrections.get(holders[group][0]).length == 1;
            (alone ? order : open).add(group);
        }
        int[] placed = new int[corrections.size()];
        double[] pull = new double[groups];
        while (!open.isEmpty()) {
            int best = 0;
            for (int i = 0; i < open.size(); i++) {
                pull[open.getInt(i)] *= 0.9;
                if (pull[open.getInt(i)] > pull[open.getInt(best)]) best = i;
            }
            int group = open.removeInt(best);
            order.add(group);
            for (int index : holders[group]) {
                int[] set = corrections.get(index);
                double share = ++placed[index] / (double) (set.length * set.length);
                for (int member : set) pull[member] += share / holders[member].length;
            }
            meter.spend(open.size() + 4L * holders[group].length);
        }
        return order.toIntArray();
    }
}
