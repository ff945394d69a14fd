package org.muster.prover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.muster.solver.linear.Inequality;

/** Sums that leave in the reverse order of their coming, each known by its height, and where each literal occurs. */
final class SumStack {
    private static final int[] EMPTY = {};

    /** By literal, the sums that hold it. The hot loop reads these in place. */
    int[][] lists = {};

    int[] sizes = EMPTY;

    private final List<Inequality> sums = new ArrayList<>();
    private final IntArrayList owners = new IntArrayList();

    SumStack copy() {
        SumStack copy = new SumStack();
        copy.sizes = sizes.clone();
        copy.lists = new int[lists.length][];
        Arrays.setAll(copy.lists, literal -> sizes[literal] == 0 ? EMPTY : lists[literal].clone());
        copy.sums.addAll(sums);
        copy.owners.addAll(owners);
        return copy;
    }

    void grow(int variables) {
        int old = sizes.length;
        lists = Arrays.copyOf(lists, 2 * variables);
        sizes = Arrays.copyOf(sizes, 2 * variables);
        Arrays.fill(lists, old, lists.length, EMPTY);
    }

    int push(Inequality sum, int owner) {
        for (int literal : sum.literals()) {
            int size = sizes[literal]++;
            if (size == lists[literal].length) lists[literal] = Arrays.copyOf(lists[literal], 2 * size + 2);
            lists[literal][size] = sums.size();
        }
        sums.add(sum);
        owners.add(owner);
        return sums.size() - 1;
    }

    /** Removes the sums of the owners from this one on, which are the last. */
    void popOwners(int first) {
        while (!owners.isEmpty() && owners.topInt() >= first) {
            owners.popInt();
            for (int literal : sums.remove(sums.size() - 1).literals()) sizes[literal]--;
        }
    }

    Inequality get(int sum) {
        return sums.get(sum);
    }

    int owner(int sum) {
        return owners.getInt(sum);
    }

    int size() {
        return sums.size();
    }
}
