package org.muster.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The groups in classes of those that lie in the same correction sets. A class acts as one group, which is selected if
 * any member is, so a diagram is built over the classes and widened last. Groups in no correction set are in no class.
 */
final class Twins {
    private static final int NO_CLASS = -1;

    /** By class, its groups. */
    private final int[][] members;
    /** By group, its class if it is the first member. */
    private final int[] classLed;

    Twins(List<int[]> corrections, int groups, Meter meter) {
        int[][] holders = Adjacency.invert(corrections.size(), corrections::get, groups);
        Object2IntOpenCustomHashMap<int[]> classes = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
        int[][] classOf = new int[groups][0];
        classLed = new int[groups];
        Arrays.fill(classLed, NO_CLASS);
        for (int group = 0; group < groups; group++) {
            meter.spend(4 + holders[group].length);
            if (holders[group].length == 0) continue;
            int fresh = classes.size();
            classes.putIfAbsent(holders[group], fresh);
            if (classes.size() > fresh) classLed[group] = fresh;
            classOf[group] = new int[] {classes.getInt(holders[group])};
        }
        members = Adjacency.invert(classOf, classes.size());
    }

    int classes() {
        return members.length;
    }

    /** The classes of one of the correction sets. */
    int[] merge(int[] correction) {
        int[] merged = new int[correction.length];
        int size = 0;
        for (int group : correction) {
            if (classLed[group] != NO_CLASS) merged[size++] = classLed[group];
        }
        return Arrays.copyOf(merged, size);
    }

    /** The groups by level, given the classes by level. */
    int[] widen(int[] order) {
        return Arrays.stream(order)
                .flatMap(each -> Arrays.stream(members[each]))
                .toArray();
    }

    /** Turns a BDD over the classes into one over the groups. Other diagrams of the table may be lost. */
    int widen(int bdd, int[] order, Diagrams diagrams) {
        int[] starts = new int[order.length + 1];
        for (int level = 0; level < order.length; level++)
            starts[level + 1] = starts[level] + members[order[level]].length;
        if (starts[order.length] == order.length) return bdd;
        IntArrayList root = IntArrayList.of(bdd);
        diagrams.collect(root);
        NodeTable table = diagrams.table;
        int[] images = SortedInts.range(root.getInt(0) + 1);
        for (int node = NodeTable.ONE + 1; node < images.length; node++) {
            int level = table.level(node);
            images[node] = images[table.low(node)];
            for (int member = starts[level + 1] - 1; member >= starts[level]; member--)
                images[node] = table.bdd(member, images[node], images[table.high(node)]);
            diagrams.meter.spend(4L * members[order[level]].length);
        }
        return images[images.length - 1];
    }
}
