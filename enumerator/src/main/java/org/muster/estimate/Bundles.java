package org.muster.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Divides the members of some sets into bundles, each of which lies in the same sets. A set then is one bundle of its own,
 * which may be empty, and some that it shares with others. The shared ones are numbered first.
 */
final class Bundles {
    /** The number of shared bundles. */
    final int shared;

    private final List<int[]> sets;

    /** By member, its bundle, or -1. */
    private final int[] bundleOf;

    Bundles(List<int[]> sets, int members) {
        this.sets = sets;
        int[] holders = new int[members];
        for (int[] set : sets) {
            for (int member : set) holders[member]++;
        }
        int[] classes = classes(members);
        int[] numbers = new int[Arrays.stream(classes).max().orElse(0) + 1];
        bundleOf = new int[members];
        int count = 0;
        for (int member = 0; member < members; member++) {
            if (holders[member] > 1 && numbers[classes[member]] == 0) numbers[classes[member]] = ++count;
            bundleOf[member] = numbers[classes[member]] - 1;
        }
        shared = count;
        for (int set = 0; set < sets.size(); set++) {
            for (int member : sets.get(set)) {
                if (holders[member] == 1) bundleOf[member] = own(set);
            }
        }
    }

    /** Partition refinement: each set splits its members off the classes that they were in. */
    private int[] classes(int members) {
        int[] classes = new int[members];
        IntArrayList successors = IntArrayList.of(0);
        for (int[] set : sets) {
            int firstNew = successors.size();
            for (int member : set) {
                if (successors.getInt(classes[member]) < firstNew) {
                    successors.set(classes[member], successors.size());
                    successors.add(0);
                }
                classes[member] = successors.getInt(classes[member]);
            }
        }
        return classes;
    }

    int own(int set) {
        return shared + set;
    }

    /** A set's shared bundles as bits, provided that there are at most 64. */
    long sharedBy(int set) {
        long bits = 0;
        for (int member : sets.get(set)) {
            if (bundleOf[member] < shared) bits |= 1L << bundleOf[member];
        }
        return bits;
    }

    /** By bundle, the labels of its members. */
    int[][] labelled(int[] labels) {
        int[] sizes = new int[shared + sets.size()];
        for (int bundle : bundleOf) {
            if (bundle >= 0) sizes[bundle]++;
        }
        int[][] bundles = new int[sizes.length][];
        Arrays.setAll(bundles, bundle -> new int[sizes[bundle]]);
        for (int member = 0; member < bundleOf.length; member++) {
            if (bundleOf[member] >= 0) bundles[bundleOf[member]][--sizes[bundleOf[member]]] = labels[member];
        }
        return bundles;
    }
}
